// Gauss-Legendre quadrature up to t_max, and the rest in closed form (the paper's section II B):
//
//   F_0(z) = pi^(-1/2) integral_0^t_max (1 - e^(-z - t^2))/(z + t^2) dt
//            + arctan(sqrt(z)/t_max)/sqrt(pi z).
//
// Region: 2 <= |z| < 42, inside the parabola about the negative axis. Error 0.2 eps.
#ifndef BOYS_DETAIL_FILE
#include "../../tables/gauss_legendre.hpp"
#include "pole_sum.inl"
#define BOYS_DETAIL_FILE "../complex/kernels/gauss_legendre.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

template <class V, class Table>
BOYS_DETAIL_INLINE cx<V> gauss_legendre(cx<V> z, factors<cx<V>> f, const Table& rule,
                                        cx<V> arctan_term) {
  return mul_add(f.algebraic, arctan_term, quotient_sum(z, f, rule));
}

// The arctan term for t_max^2 = 45, by its power series. That converges slowly towards |z| = 42,
// but inside the parabola the term is by then e^(-|z|) times smaller than F_0.
template <class V> BOYS_DETAIL_INLINE cx<V> arctan_series(cx<V> z) {
  return polynomial<tables::arctan.size>(table<tables::arctan>().at, z);
}

BOYS_DETAIL_END_TARGET
