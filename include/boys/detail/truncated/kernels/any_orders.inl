// The closed form at any order. Each result is checked against the size of the terms that made it,
// and those that cancel too much are found again in double words.
//
// That happens beside the points where G_m and G_(m+1) vanish together, and above order 20 at a
// moderate x.
#ifndef BOYS_DETAIL_FILE
#include "../../types/status.hpp"
#include "closed_form.inl"
#define BOYS_DETAIL_FILE "../truncated/kernels/any_orders.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// The terms may be this many times the scale of the error bound. Up to order 8 the error is at most
// 1.7 eps of them, up to 24 about 2 eps, and above that 4.
BOYS_DETAIL_INLINE double allowed_cancellation(int m) {
  return m <= 8 ? 170 : m <= 24 ? 10000 : 4000;
}

// Gives out.put() the orders up to n, times `unit`. Returns the lanes that cancel too much.
template <class V, class Out>
BOYS_DETAIL_INLINE unsigned checked_orders(int n, V s, three_points<V> points, double unit,
                                           const Out& out) {
  bessel_sums<max_truncated_order + 1, V> sums;
  bessel_sums<max_truncated_order + 1, V> sizes;
  sums.s_inverse = sizes.s_inverse = inverse(s);
  const V step = 0.5 * sums.s_inverse;
  V power = step;
  V u = sums.next(0, points.next(0));
  unsigned doubtful = 0;
  for (int m = 0; m <= n; ++m, power *= step) {
    out.put(m, power * opaque(unit * u));
    const V size = sizes.next(m, points.size);
    const V above = sums.next(m + 1, points.next(m + 1));
    // The scale is the larger of |u(m, 0)| and |u(m + 1, 0)|/(2 sqrt(m + 1)). This line is above
    // that divisor.
    const double divisor = 3.4 + m * 0.33;
    const V scale = larger(divisor * magnitude(u), magnitude(above));
    doubtful |= lane_flags(allowed_cancellation(m) * scale < divisor * size);
    u = above;
  }
  return doubtful;
}

template <class Out>
BOYS_DETAIL_OUTLINE void orders_in_words(int n, double x, double r, const Out& out) {
  BOYS_DETAIL_FALLBACK("truncated: double words");
  const double_word s = word_root(x);
  auto points =
      three_points<double_word>::of(word_gaussian(s + -r), word_gaussian(s), word_gaussian(s + r));
  bessel_sums<max_truncated_order, double_word> sums;
  sums.s_inverse = inverse(s);
  double power = 1;
  for (int m = 0; m <= n; ++m) {
    power *= 0.5 * sums.s_inverse.high;
    out.put(m, power * sums.next(m, points.next(m)).high);
  }
}

BOYS_DETAIL_END_TARGET
