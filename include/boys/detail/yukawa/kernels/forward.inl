// The forward recursion from the closed forms:
//
//   x G_(m+1) = (m + 1/2) G_m + u G_(m-1) - e^(-x)/2.
//
// Region: x >= forward_from(n, u). There G_m is under 4/5 of G_(m-1), so Slater's difference
// cancels by at most 9. Error: up to 40 ulp, at order 40.
#ifndef BOYS_DETAIL_FILE
#include "closed_form.inl"
#define BOYS_DETAIL_FILE "../yukawa/kernels/forward.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

inline constexpr double forward_x_per_order = 1.25;

// The least x from which the recursion serves the orders up to n.
template <class V> BOYS_DETAIL_INLINE V forward_from(int n, V u) {
  return mul_add(broadcast<V>(1.56), u, broadcast<V>(forward_x_per_order * n + 0.75));
}

template <bool Slater, class V, class Out>
BOYS_DETAIL_INLINE void tenno_forward(int n, V x, V u, const tenno_start<V>& start, Out out) {
  const V slater_factor = unbias * start.root_u;
  V value = start.zeroth;
  out.put(0, unbias * (Slater ? mul_add(-start.root_u, value, start.below) : value));
  V rest = mul_add(start.root_u, start.below, -0.5 * start.decay);
  V half_odd = broadcast<V>(0.5);
  const V x_inverse = inverse(x);
  for (int m = 1; m <= n; ++m, half_odd += 1.0) {
    // A product with 1/x has the same error at every step, so only the first few take it.
    const V sum = mul_add(half_odd, value, rest);
    const V next = m <= 6 ? sum * x_inverse : sum / x;
    out.put(m, Slater ? slater_factor * (value - next) : unbias * next);
    rest = mul_add(u, value, -0.5 * start.decay);
    value = next;
  }
}

BOYS_DETAIL_END_TARGET
