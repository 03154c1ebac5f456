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
#include "../../real/kernels/grid_sums.inl"
#define BOYS_DETAIL_FILE "../complex/kernels/grid.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// Within these limits, as in a weak magnetic field, a shorter series will do.
inline constexpr double thin_strip_width = 1.0 / 32;
inline constexpr int thin_strip_top_order = 8;
inline constexpr int thin_strip_degree = 9;

BOYS_DETAIL_INLINE constexpr double inverse_factorial(int k) {
  double product = 1;
  for (; k > 1; --k) {
    product *= k;
  }
  return 1 / product;
}

// One series while it is being divided. `terms` is a source for term<K>().
template <class V, class Terms> struct divided_series {
  Terms terms;
  V last{}, before{};

  template <int Degree, int K> BOYS_DETAIL_INLINE void take_power(cx<V> d) {
    constexpr double factor = inverse_factorial(K);
    V next = factor * term<K>(terms);
    if constexpr (K < Degree - 1) {
      next = mul_add(-norm(d), before, next);
    }
    if constexpr (K < Degree) {
      next = mul_add(d.re + d.re, last, next);
    }
    before = last;
    last = next;
  }

  BOYS_DETAIL_INLINE cx<V> value(cx<V> d) const {
    return {term<0>(terms) + mul_add(d.re, last, -(norm(d) * before)), d.im * last};
  }
};

// Divides down from the power K. Several series take turns, so that none waits for its last step.
template <int Degree, int K = Degree, class V, class... Series>
BOYS_DETAIL_INLINE void divide(cx<V> d, Series&... series) {
  (series.template take_power<Degree, K>(d), ...);
  if constexpr (K > 1) {
    divide<Degree, K - 1>(d, series...);
  }
}

template <int Degree, class V, class Terms>
BOYS_DETAIL_INLINE cx<V> series_at(cx<V> d, Terms terms) {
  divided_series<V, Terms> series{terms};
  divide<Degree>(d, series);
  return series.value(d);
}

// Each lane sums one order.
template <int Degree, class Out>
BOYS_DETAIL_INLINE void strip_sums(int first, int n, grid_place at, cx<double> d, Out out) {
  const cx<vec> spread_d{broadcast<vec>(d.re), broadcast<vec>(d.im)};
  int m = first / lanes * lanes;
  for (; lanes > 1 && m < n; m += lanes) {
    const cx<vec> sum =
        unfolding_factors(at.folds, m) * series_at<Degree>(spread_d, along_row{at.row + m});
    BOYS_DETAIL_UNROLL
    for (int lane = 0; lane < lanes; ++lane) {
      if (lane < 2 || m + lane <= n) {
        out.put(m + lane, cx<double>{lane_of(sum.re, lane), lane_of(sum.im, lane)});
      }
    }
  }
  for (; m <= n; ++m) {
    out.put(m, bit_cast<double>(unfolding(power_bits(0), at.folds, m)) *
                   series_at<Degree>(d, at.row + 1 + m));
  }
}

// Gives out.put() the orders from `first`, or a few below it, to n.
template <class Out> BOYS_DETAIL_INLINE void grid_strip(int first, int n, cx<double> z, Out out) {
  const grid_place at = place_on_grid<with_folds>(z.re);
  const cx<double> d{at.d, -z.im * bit_cast<double>(power_bits(0) - at.folds)};
  if (n <= thin_strip_top_order && magnitude(z.im) < thin_strip_width) {
    strip_sums<thin_strip_degree>(first, n, at, d, out);
  } else {
    strip_sums<13>(first, n, at, d, out);
  }
}

// The same with an argument in each lane, for the thin strip and the orders from 0.
template <class Out> BOYS_DETAIL_INLINE void grid_strip_in_lanes(int n, cx<vec> z, Out out) {
  constexpr int degree = thin_strip_degree;
  const vec_bits key = grid_key(z.re);
  const vec_bits folds = grid_folds(key);
  const double* row[lanes];
  row_pointers(grid_rows(key - folds), row);
  vec column[(thin_strip_top_order + degree + 2 + 3) / 4 * 4];
  for (int k = 0; k < n + degree + 2; k += 4) {
    load_columns(row, k, column + k);
  }
  const auto one = integer_constant<vec_bits>(power_bits(0));
  const cx<vec> d{column[0] - bit_cast<vec>(to_bits(z.re) - folds),
                  -z.im * bit_cast<vec>(one - folds)};
  vec_bits factor = unfolding(one, folds, 0);
  int m = 0;
  for (; m + 2 <= n; m += 3, factor -= 3 * folds) {
    divided_series<vec, const vec*> a{column + 1 + m}, b{a.terms + 1}, c{a.terms + 2};
    divide<degree>(d, a, b, c);
    out.put(m, bit_cast<vec>(factor) * a.value(d));
    out.put(m + 1, bit_cast<vec>(factor - folds) * b.value(d));
    out.put(m + 2, bit_cast<vec>(factor - 2 * folds) * c.value(d));
  }
  for (; m <= n; ++m, factor -= folds) {
    out.put(m,
            bit_cast<vec>(factor) * series_at<degree>(d, static_cast<const vec*>(column + 1 + m)));
  }
}

BOYS_DETAIL_END_TARGET
