// The parts of the complex code, in order of dependence.

#include "../kernels/pole_sum.inl"

#include "../kernels/asymptotic.inl"
#include "../kernels/exponential_sum.inl"
#include "../kernels/gauss_legendre.inl"
#include "../kernels/rational.inl"
#include "../kernels/taylor.inl"

#include "regions.inl"

#include "single.inl"
