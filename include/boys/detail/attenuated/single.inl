// The range-separated integrals of one argument.
#ifndef BOYS_DETAIL_FILE
#include "kernels/tabulated_tails.inl"
#include "kernels/tails.inl"
#include "negative.inl"
#include "omega.inl"
#define BOYS_DETAIL_FILE "../attenuated/single.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// Up to this order, the long range can afford the rounding of y and of plain powers of s.
inline constexpr int top_uncorrected_order = 7;

// Stores F_m(y) times s^(m + 1/2).
template <class T> struct store_times_powers {
  order_store<T> out;
  double s, root_s;

  template <class V> BOYS_DETAIL_INLINE void put(int m, V values, int count) const {
    out.put(m, values * half_odd_powers<V>(m, s, root_s), count);
  }
};

// A job for the map of the real axis. It returns false, and stores nothing, for a rare y.
template <class T> struct long_range_job {
  T* out;
  double s;

  template <class Kernel> BOYS_DETAIL_INLINE bool run(int n, double y) const {
    Kernel::template all<T>(n, y, store_times_powers<T>{{out, {}, 1}, s, root(s)});
    return true;
  }
  BOYS_DETAIL_INLINE bool other_rows(int n, double y) const {
    return leave_to_other_rows<as_defined, top_uncorrected_order>(n, y, *this);
  }
  BOYS_DETAIL_INLINE bool rare(int /*n*/, double /*y*/) const { return false; }
};

// L_0 to L_n without corrections. Returns false if n is too high for that, or y is rare.
template <class T> BOYS_DETAIL_INLINE bool try_low_long_range(int n, double x, double s, T* out) {
  return BOYS_DETAIL_LIKELY(n <= top_uncorrected_order) &&
         map_real_axis<as_defined>(n, s * x, long_range_job<T>{out, s});
}

// L_m at any order, where is_ordinary_pair.
template <class T>
BOYS_DETAIL_OUTLINE void any_long_range(int n, double x, double s, output<T> out) {
  const attenuated_argument<double> a = long_argument_of(x, s);
  alignas(32) double values[max_order + 1];
  real_all_orders<as_defined>(n, a.y, values);
  long_range_orders(n, a, values, 1, out);
}

// The orders from `first` on, as F_m(x) - L_m.
template <class T>
BOYS_DETAIL_OUTLINE void by_subtraction(int first, int n, double x, double s, output<T> out) {
  BOYS_DETAIL_FALLBACK("attenuated: through memory");
  alignas(32) double unscreened[max_order + 1];
  alignas(32) double long_values[max_order + 1];
  real_all_orders<as_defined>(n, x, unscreened);
  if (!try_low_long_range(n, x, s, long_values)) {
    any_long_range(n, x, s, output<double>{long_values, 1, 0});
  }
  for (int m = first; m <= n; ++m) {
    out.put(m, larger(unscreened[m] - long_values[m],
                      0)); // Subnormal terms may have rounded either way.
  }
}

// The same for a low order and a small y, without leaving the registers. It is a job for the map of
// the real axis at x, and the output of its kernel.
template <class T> struct subtraction_job {
  T* out;
  double s, y;

  template <class Kernel> BOYS_DETAIL_INLINE void run(int n, double x) const {
    Kernel::template all<T>(n, x, *this);
  }

  template <class V> BOYS_DETAIL_INLINE void put(int m, V unscreened, int count) const {
    const V at_y = short_vectors::piecewise_polynomial::orders<V>(m, y);
    order_store<T>{out, {}, 1}.put(m, unscreened - at_y * half_odd_powers<V>(m, s, root(s)), count);
  }
};

// The tails make up in their exponential for what s lacks, if its `source` knows that.
template <class Source>
BOYS_DETAIL_INLINE attenuated_argument<double> short_argument_of(double x, double s,
                                                                 Source source) {
  attenuated_argument<double> a = attenuated_argument_of(x, s);
  if constexpr (!std::is_same_v<Source, exact_fraction>) {
    a.lost += source.rest(s) * x;
  }
  return a;
}

// I_m by the map in regions.inl, where is_ordinary_pair, but for the tabulated tails.
template <class T, class Source = exact_fraction>
BOYS_DETAIL_INLINE void ordinary_short_range(int n, double x, double s, output<T> out,
                                             Source source = {}) {
  if (BOYS_DETAIL_UNLIKELY(needs_quadrature(x, s))) {
    short_range_quadrature(n, x, s, out);
    return;
  }
  int done = 0;
  if (s * x > subtraction_limit && out.first <= x) {
    const int last = x >= n ? n : static_cast<int>(opaque(x));
    auto tails = tail_recursion<double>::start(n, x, short_argument_of(x, s, source));
    out.put(done++, tails.result());
    for (; done <= last; ++done) {
      tails.step(done - 1);
      out.put(done, tails.result());
    }
  }
  if (done <= n) {
    by_subtraction(done, n, x, s, out);
  }
}

// The same for all orders. It takes a pointer, since Clang loses a seventh to an unknown stride.
template <class T, class Source>
BOYS_DETAIL_OUTLINE void untabulated_short_range(int n, double x, double s, T* out, Source source) {
  BOYS_DETAIL_FALLBACK("attenuated: no table");
  ordinary_short_range(n, x, s, output<T>{out, 1, 0}, source);
}

// All orders, by the whole map.
template <class T, class Source = exact_fraction>
BOYS_DETAIL_INLINE void whole_short_range(int n, double x, double s, T* out, Source source = {}) {
  const double y = s * x;
  if (BOYS_DETAIL_LIKELY(n <= top_order_from_table && !needs_quadrature(x, s))) {
    if (y <= subtraction_limit) {
      if (try_first_rows<as_defined>(n, x, subtraction_job<T>{out, s, y})) {
        return;
      }
    } else if (BOYS_DETAIL_LIKELY(y < tabulated_tails_end && x >= n)) {
      tabulated_tails(n, x, short_argument_of(x, s, source), order_store<T>{out, {}, 1});
      return;
    }
  }
  untabulated_short_range(n, x, s, out, source);
}

template <class T>
BOYS_DETAIL_ENTRY void short_range_of_omega(int n, double x, double s, double omega, double rho,
                                            T* out) {
  whole_short_range(n, x, s, out, omega_and_rho{omega, rho});
}

// The orders from out.first to n, for any x and s.
template <bool Short, class T>
BOYS_DETAIL_OUTLINE void attenuated_orders(int n, double x, double s, output<T> out) {
  BOYS_DETAIL_FALLBACK("attenuated: any arguments");
  s = without_minus_zero(s);
  if (BOYS_DETAIL_LIKELY(is_ordinary_pair(x, s))) {
    if constexpr (Short) {
      ordinary_short_range(n, x, s, out);
    } else {
      any_long_range(n, x, s, out);
    }
    return;
  }
  const bool bad_s = to_bits(s) > power_bits(0);
  if (!bad_s && portable::classify(x) == portable::kind::finite) {
    negative_attenuated_orders<Short>(n, x, s, out);
    return;
  }
  auto limit = not_a_number<double>();
  if (!bad_s && portable::classify(x) == portable::kind::infinite) {
    limit = s == (Short ? 1 : 0) ? 0 : portable::limit_at<as_defined>(x);
  }
  for (int m = out.first; m <= n; ++m) {
    out.put(m, limit);
  }
}

// The same, with the usual cases in line.
template <bool Short, class T>
BOYS_DETAIL_INLINE void attenuated_all(int n, double x, double s, T* out) {
  if constexpr (Short) {
    if (BOYS_DETAIL_LIKELY(is_ordinary_pair(x, s))) {
      whole_short_range(n, x, s, out);
      return;
    }
  } else if (BOYS_DETAIL_LIKELY(to_bits(s) <= power_bits(0)) && try_low_long_range(n, x, s, out)) {
    return;
  }
  attenuated_orders<Short>(n, x, s, output<T>{out, 1, 0});
}

BOYS_DETAIL_END_TARGET
