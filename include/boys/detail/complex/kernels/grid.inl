// The real axis's Taylor series about a centre c of the grid, at the complex distance d = c - z:
//
//   F_m(z) = sum_k F_(m+k)(c) d^k/k!.
//
// The sum is divided by the real quadratic that vanishes at d. The imaginary part is then Im d
// times a real number, and so has its own digits however small it is.
//
// Region: -1/32 < Re z <= 2^27, |Im z| <= 1/4, and orders up to 40. Error: 2 eps in each part.
#ifndef BOYS_DETAIL_FILE
#include "../../math/complex.inl"
#include "../../real/kernels/grid.inl"
#define BOYS_DETAIL_FILE "../complex/kernels/grid.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

BOYS_DETAIL_INLINE constexpr double inverse_factorial(int k) {
  double product = 1;
  for (; k > 1; --k) {
    product *= k;
  }
  return 1 / product;
}

// `terms` is a source for term<K>(). The division goes down from the power K.
template <int Degree, int K = Degree, class V, class Terms>
BOYS_DETAIL_INLINE cx<V> series_at(cx<V> d, V product, Terms terms, V last = V{}, V before = V{}) {
  if constexpr (K == 0) {
    return {term<0>(terms) + mul_add(d.re, last, -(product * before)), d.im * last};
  } else {
    constexpr double factor = inverse_factorial(K);
    V next = factor * term<K>(terms);
    if constexpr (K < Degree - 1) {
      next = mul_add(-product, before, next);
    }
    if constexpr (K < Degree) {
      next = mul_add(d.re + d.re, last, next);
    }
    return series_at<Degree, K - 1>(d, product, terms, next, last);
  }
}

// Each lane sums one order.
template <int Degree, class Out>
BOYS_DETAIL_INLINE void strip_sums(int first, int n, grid_place at, cx<double> d, Out out) {
  const cx<vec> spread_d{broadcast<vec>(d.re), broadcast<vec>(d.im)};
  int m = first / lanes * lanes;
  for (; lanes > 1 && m < n; m += lanes) {
    const cx<vec> sum = unfolding_factors(at.folds, m) *
                        series_at<Degree>(spread_d, norm(spread_d), along_row{at.row + m});
    BOYS_DETAIL_UNROLL
    for (int lane = 0; lane < lanes; ++lane) {
      if (lane < 2 || m + lane <= n) {
        out.put(m + lane, cx<double>{lane_of(sum.re, lane), lane_of(sum.im, lane)});
      }
    }
  }
  for (; m <= n; ++m) {
    out.put(m, bit_cast<double>(unfolding(power_bits(0), at.folds, m)) *
                   series_at<Degree>(d, norm(d), at.row + 1 + m));
  }
}

// Gives out.put() the orders from `first`, or a few below it, to n.
template <class Out> BOYS_DETAIL_INLINE void grid_strip(int first, int n, cx<double> z, Out out) {
  const grid_place at = place_on_grid<true>(z.re);
  const cx<double> d{at.d, -z.im * bit_cast<double>(power_bits(0) - at.folds)};
  if (n <= 8 && magnitude(z.im) < 1.0 / 32) { // as in a weak field
    strip_sums<9>(first, n, at, d, out);
  } else {
    strip_sums<13>(first, n, at, d, out);
  }
}

BOYS_DETAIL_END_TARGET
