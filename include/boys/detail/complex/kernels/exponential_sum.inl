// The exponential sum (the paper's section III). If (1 - s)^(N - 1/2) = sum_j w_j e^(eta_j s) on
// [0, 1], then
//
//   F_N(z) = sum_j w_j (e^eta_j - e^(-z))/(2 (z + eta_j)),
//
// and the backward recursion leads to any order n <= N.
// Region: |z| < N and Re z <= 4; further right the terms cancel. Fit error under 1 eps.
#ifndef BOYS_DETAIL_FILE
#include "pole_sum.inl"
#define BOYS_DETAIL_FILE "../complex/kernels/exponential_sum.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

template <class V, class Table>
BOYS_DETAIL_INLINE cx<V> exponential_sum(int n, cx<V> z, factors<cx<V>> f, const Table& fit,
                                         int fit_order) {
  return unpack(descend(fit_order, n, pack(z), pack(f.decay), pack(quotient_sum(z, f, fit))));
}

BOYS_DETAIL_END_TARGET
