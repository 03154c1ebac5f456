// The forward recursion from the closed forms:
//
//   x G_(m+1) = (m + 1/2) G_m + u G_(m-1) - e^(-x)/2.
//
// Region: x >= forward_from(n, u). There G_m is under 4/5 of G_(m-1), so Slater's difference
// cancels by at most 9. Error: up to 35 ulp.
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

// The last order up to n that it serves, or -1.
BOYS_DETAIL_INLINE int last_forward_order(int n, double x, double u) {
  const double orders = (x - forward_from(0, u)) / forward_x_per_order;
  return orders < 0 ? -1 : static_cast<int>(smaller(orders, n));
}

// Above this u, the roundings of the recursion alternate in sign and hardly die out. Slater's
// difference would magnify them all, so it takes a recursion of its own. With D_m = G_(m-1) - G_m,
//
//   x D_m = (m - 3/2) D_(m-1) + u D_(m-2) - G_(m-1).
//
// That cancels at a small u.
inline constexpr double alternating_from = 16;

// A product with 1/x has the same error at every step, so only the first few take it.
inline constexpr int steps_by_inverse = 6;

template <bool Slater, class V, class Out>
BOYS_DETAIL_INLINE void tenno_forward(int n, V x, V u, const tenno_start<V>& start, Out out) {
  V value = start.zeroth;
  V slater = mul_add(-start.root_u, value, start.below);
  out.put(0, unbias * (Slater ? slater : value));
  const V source = -0.5 * start.decay;
  V rest = mul_add(start.root_u, start.below, source);
  const bool alternates = Slater && any(u > alternating_from);
  int m = 1;
  if (BOYS_DETAIL_LIKELY(!alternates)) {
    const V x_inverse = inverse(x);
    const V factor = opaque(unbias * start.root_u);
    BOYS_DETAIL_UNROLL
    for (; m <= steps_by_inverse; ++m) {
      if (m > n) {
        return;
      }
      const V next = mul_add(broadcast<V>(m - 0.5), value, rest) * x_inverse;
      out.put(m, Slater ? factor * (value - next) : unbias * next);
      rest = mul_add(u, value, source);
      value = next;
    }
  }
  V slater_before{};
  for (V half_odd = broadcast<V>(m - 0.5); m <= n; ++m, half_odd += 1.0) {
    const V next = mul_add(half_odd, value, rest) / x;
    if constexpr (Slater) {
      V fresh = opaque(start.root_u * (value - next));
      if (BOYS_DETAIL_UNLIKELY(alternates) && m > 1) {
        const V known = mul_add(u, slater_before, -(start.root_u * value));
        // Hidden, or Clang packs it with a product, and then divides by that product's factor too.
        const V own = opaque(mul_add(half_odd - 1.0, slater, known) / x);
        fresh = select(u > alternating_from, own, fresh);
      }
      slater_before = slater;
      slater = fresh;
    }
    out.put(m, unbias * (Slater ? slater : next));
    rest = mul_add(u, value, source);
    value = next;
  }
}

BOYS_DETAIL_END_TARGET
