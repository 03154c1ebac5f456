// Ten-no's integrals of one argument. Calls arrive through screened<tenno_operator> in batch.inl.
#ifndef BOYS_DETAIL_FILE
#include "../real/single.inl"
#include "kernels/quadrature.inl"
#include "regions.inl"
#define BOYS_DETAIL_FILE "../yukawa/single.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// The first row of the map, and NaN for a negative u.
template <bool Slater, class T>
BOYS_DETAIL_OUTLINE void tenno_limit(int n, double x, double u, output<T> out) {
  using portable::kind;
  const bool negative_u = to_bits(u) >= sign_bit;
  const bool bad =
      negative_u || portable::classify(u) == kind::nan || portable::classify(x) == kind::nan;
  const bool vanishes = to_bits(u) == infinity_bits || to_bits(x) == infinity_bits;
  for (int m = out.first; m <= n; ++m) {
    if (bad || vanishes) {
      out.put(m, bad ? not_a_number<double>() : 0);
    } else if (to_bits(u) != 0) {
      out.put(m, infinity<double>()); // x is -infinity.
    } else if constexpr (Slater) {
      out.put(m, m == 0 ? tables::half_root_pi<double> : 0);
    } else {
      out.put(m, real_one_order<as_defined>(m, opaque(x)));
    }
  }
}

// The closed forms, and then one of the two recursions. The lowered weight has G_(-1) in front.
template <tenno_weight Weight, bool Forward, class T>
BOYS_DETAIL_INLINE void from_closed_form(int n, double x, double u, output<T> out) {
  constexpr bool Slater = Weight == tenno_weight::slater;
  // Elimination needs the terms in e^(-x) at every n, and max_order keeps them.
  const tenno_start<double> start = closed_form<Forward>(x, u, Forward ? n : max_order);
  if constexpr (Weight == tenno_weight::lowered) {
    *out.data++ = unbias * opaque(start.below / start.root_u);
  }
  if constexpr (!Forward) {
    tenno_elimination<Slater>(n, x, u, start, out);
    if (x < long_elimination) {
      return;
    }
    n = last_forward_order(n, x, u);
  }
  tenno_forward<Slater>(n, x, u, start, out);
}

template <tenno_weight Weight, class T>
BOYS_DETAIL_OUTLINE void by_elimination(int n, double x, double u, output<T> out) {
  from_closed_form<Weight, /*Forward=*/false>(n, x, u, out);
}

// The three middle rows, as far as G_n. Returns whether one served.
template <tenno_weight Weight, class T>
BOYS_DETAIL_INLINE bool try_tenno_rows(int n, double x, double u, output<T> out) {
  if (BOYS_DETAIL_UNLIKELY(!has_closed_form(x, u))) {
    return false;
  }
  const tenno_map<Weight == tenno_weight::slater, double> rows{n, x, opaque(u)};
  if (BOYS_DETAIL_LIKELY(rows.forward())) {
    from_closed_form<Weight, /*Forward=*/true>(n, x, u, out);
  } else if (rows.tabulated()) {
    tenno_tabulated<Weight>(Weight == tenno_weight::lowered ? n + 1 : n, x, u, out);
  } else if (rows.elimination()) {
    by_elimination<Weight>(n, x, u, out);
  } else {
    return false;
  }
  return true;
}

// The orders from out.first to n, for any x and u.
template <bool Slater, class T>
BOYS_DETAIL_OUTLINE void tenno_orders(int n, double x, double u, output<T> out) {
  u = as_it_counts(u);
  const bool finite_positive_u = to_bits(u) - 1 < infinity_bits - 1;
  if (!finite_positive_u || portable::classify(x) != portable::kind::finite) {
    tenno_limit<Slater>(n, x, u, out);
    return;
  }
  // An x that rounding has made negative counts as 0. Long before -2^20, every result overflows.
  x = x > -0x1p-48 ? larger(x, 0) : larger(x, -0x1p20);
  if (try_tenno_rows<weight_of<Slater>>(n, x, u, out)) {
    return;
  }
  const double bounded_u = opaque(forward_u(x, u));
  BOYS_DETAIL_FALLBACK("Yukawa: last row");
  const int last = last_forward_order(n, x, bounded_u);
  if (last >= out.first) {
    tenno_forward<Slater>(last, x, bounded_u, closed_form(x, bounded_u, last), out);
  }
  if (last < n) {
    tenno_quadrature<Slater>(last < out.first ? out.first : last + 1, n, x, u, out);
  }
}

// All orders of a weight, with the usual case in line. The lowered weight needs u > 0.
template <tenno_weight Weight, class T>
BOYS_DETAIL_INLINE void tenno_all(int n, double x, double u, T* out) {
  constexpr bool is_lowered = Weight == tenno_weight::lowered;
  if (try_tenno_rows<Weight>(is_lowered ? n - 1 : n, x, u, output<T>{out, 1, 0})) {
    return;
  }
  tenno_orders<Weight != tenno_weight::yukawa>(is_lowered ? 0 : n, x, u, output<T>{out, 1, 0});
  if constexpr (is_lowered) { // from Slater's order 0
    tenno_orders<of_yukawa>(n - 1, x, u, output<T>{out + 1, 1, 0});
    out[0] = out[0] / root(u) + out[1];
  }
}

BOYS_DETAIL_END_TARGET
