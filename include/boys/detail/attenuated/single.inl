// The range-separated integrals of one argument, and the map of which way serves where.
#ifndef BOYS_DETAIL_FILE
#include "../real/single.inl"
#include "kernels.inl"
#define BOYS_DETAIL_FILE "../attenuated/single.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// The interval is so narrow that every difference cancels.
template <class V> BOYS_DETAIL_INLINE auto is_narrow(V x, V s) {
  return s >= 0.6 && magnitude(x) * (1.0 - s) <= 8;
}

// Otherwise, below this y, F_m(x) is at most 9 times I_m. Above it that holds for m > x.
inline constexpr double subtraction_limit = 0.75;

// 0 <= s <= 1 and a finite x > -1, by integer tests, which -ffast-math leaves alone.
template <class V> BOYS_DETAIL_INLINE auto is_ordinary(V x, V s) {
  return to_bits(s) <= power_bits(0) &&
         (to_bits(x) < power_bits(1024) || (to_bits(x) ^ sign_bit) < power_bits(0));
}

// False unless 0 <= s <= 1, y is on the grid, and so is n. The grid takes y in its two parts.
template <class T> BOYS_DETAIL_INLINE bool long_on_grid(int n, double x, double s, T* out) {
  const double y = s * x;
  const std::uint64_t key = grid_key(y);
  if (!BOYS_DETAIL_LIKELY(to_bits(s) <= power_bits(0) && key < grid_end && n <= grid_top_order)) {
    return false;
  }
  const double* const row = grid_row(key);
  const double d = opaque(*row - y) - product_error(s, x, y);
  if (n == 0) {
    *out = static_cast<T>(root(s) * one_order::run<0>(0, d, row, T{}));
  } else {
    alignas(32) double values[grid_top_order + 1];
    grid_orders<T>(n, d, row, values);
    short_vectors::times_powers(n, s, values, out);
  }
  return true;
}

template <class T> BOYS_DETAIL_OUTLINE void long_orders(int n, double x, double s, T* out) {
  if (!long_on_grid(n, x, s, out)) {
    const range_argument<double> a = long_argument_of(x, s);
    real_all<false>(n, a.y, out);
    short_vectors::times_powers(n, a.s, out, out);
  }
}

template <class T> BOYS_DETAIL_INLINE void short_orders(int n, double x, double s, output<T> out) {
  if (is_narrow(x, s)) {
    narrow_quadrature(n, x, s, out);
    return;
  }
  int done = 0;
  if (s * x > subtraction_limit && out.first <= x) {
    const int last = static_cast<int>(opaque(smaller(x, n)));
    auto tails = tail_recursion<double>::start(x, range_argument_of(x, s));
    for (; done <= last; tails.step(done++)) {
      out.put(done, tails.result());
    }
  }
  if (done <= n) {
    alignas(32) double whole[max_order + 1];
    real_all<false>(n, x, whole);
    double part[max_order + 1];
    if (!long_on_grid(n, x, s, part)) {
      long_orders(n, x, s, part);
    }
    for (int m = done; m <= n; ++m) {
      out.put(m, whole[m] - part[m]);
    }
  }
}

// For x <= -1, from the scaled function, with the exponents of the other factors kept apart.
template <bool Short, class T>
BOYS_DETAIL_OUTLINE void negative_orders(int n, double x, double s, output<T> out) {
  if (Short && is_narrow(x, s)) {
    narrow_quadrature(n, x, s, out);
    return;
  }
  // Every result overflows long before this.
  constexpr double floor = -0x1p20;
  if ((Short ? x : s * x) < floor) {
    x = Short ? floor : floor / opaque(larger(s, 0x1p-1003));
  }
  const range_argument<double> a = range_argument_of(x, s);
  double part[max_order + 1];
  double whole[max_order + 1];
  real_all<true>(n, a.y, part);
  int exponent = 0;
  double mantissa = std::frexp(s, &exponent);
  if (exponent % 2 != 0) {
    mantissa /= 2;
    ++exponent;
  }
  if (Short) {
    real_all<true>(n, x, whole);
  }
  const auto growth = portable::unbounded_exp(Short ? -x : -a.y);
  double power = root(mantissa) * (Short ? exponential_or_zero(x * (1 - s)) : 1 - a.lost);
  for (int m = 0; m <= n; ++m, power *= mantissa) {
    const int shift = exponent / 2 * (2 * m + 1);
    const double value =
        Short ? whole[m] - portable::times_power_of_two(power * part[m], shift) : power * part[m];
    if (m >= out.first) {
      out.put(m, portable::times_power_of_two(growth.mantissa * value,
                                              growth.exponent + (Short ? 0 : shift)));
    }
  }
}

template <bool Short, class T>
BOYS_DETAIL_OUTLINE void range_orders(int n, double x, double s, output<T> out) {
  if (BOYS_DETAIL_LIKELY(is_ordinary(x, s))) {
    if constexpr (Short) {
      short_orders(n, x, s, out);
    } else {
      double part[max_order + 1];
      long_orders(n, x, s, part);
      for (int m = out.first; m <= n; ++m) {
        out.put(m, part[m]);
      }
    }
    return;
  }
  const bool bad_s = to_bits(s) > power_bits(0) && to_bits(s) != sign_bit;
  if (!bad_s && portable::classify(x) == portable::kind::finite) {
    if (x > -1) {
      range_orders<Short>(n, x, 0, out); // s was -0.
    } else {
      negative_orders<Short>(n, x, magnitude(s), out);
    }
    return;
  }
  double limit = portable::not_a_number<double>;
  if (!bad_s && portable::classify(x) == portable::kind::infinite) {
    limit = s == (Short ? 1 : 0) ? 0 : portable::limit_at<false>(x);
  }
  for (int m = out.first; m <= n; ++m) {
    out.put(m, limit);
  }
}

// The same, without the copy where the results can go straight to their place.
template <bool Short, class T>
BOYS_DETAIL_ENTRY void range_single(int first, int n, double x, double s, T* out) {
  if (Short || first > 0 || !long_on_grid(n, x, s, out)) {
    range_orders<Short>(n, x, s, output<T>{out, 1, first});
  }
}

BOYS_DETAIL_END_TARGET
