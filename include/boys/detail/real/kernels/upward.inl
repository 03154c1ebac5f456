// The forward recursion for real x, with about ten bits more than the working precision:
//
//   F_(m+1) = ((m + 1/2) F_m - e^(-x)/2)/x.
//
// With 1/x = w (1 + g), where w has few bits, (m + 1/2) w is exact. Its running product is kept
// without error in `high`. The small g, the roundings and the terms in e^(-x) all go to `low`.
//
// Region: m <= x. Error: 0.6 ulp where e^(-x) is negligible, and up to 5 ulp at m = x.
#ifndef BOYS_DETAIL_FILE
#include "../../math/compensated.inl"
#include "../../tables/elementary.hpp"
#define BOYS_DETAIL_FILE "../real/kernels/upward.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

template <class V> struct upward_recursion {
  V w, g;
  V factor; // (m + 1/2) w
  V high, low;

  // From F_m in two parts. Without FMA, the high one must have at most short_bits.
  BOYS_DETAIL_INLINE static upward_recursion from(int m, V x, compensated<V> value) {
    const V w = leading_bits(inverse(x));
    const V defect = one_minus_product(w, x);
    return {w, defect / (1 - defect), broadcast<V>(m + 0.5) * w, value.high, value.low};
  }

  BOYS_DETAIL_INLINE V value() const { return high + low; }

  // To the next order. `source` is -e^(-x)/(2x).
  template <class... Source> BOYS_DETAIL_INLINE void step(Source... source) {
    const V product = opaque(high * factor);
    V rest;
    if constexpr (fused && !is_long_double<V>) {
      rest = (mul_add(high, factor, -product) + ... + source);
      high = product;
    } else {
      high = leading_bits(product);
      rest = ((product - high) + ... + source);
    }
    low = mul_add(low, mul_add(factor, g, factor), mul_add(product, g, rest));
    factor += w;
  }
};

#ifdef BOYS_DETAIL_FILE // that is, for the vector targets

// The same from F_0 = sqrt(pi/x)/2, for vectors of x in float's range and orders up to 15.
// The processor's estimate y of x^(-1/2) gives w = y^2, with no table, division or root.
BOYS_DETAIL_INLINE upward_recursion<vec> leading_term_in_lanes(vec x) {
  const vec y = estimate_inverse_root(x);
  const vec w = y * y; // exact
  const vec h = mul_add(-x, w, broadcast<vec>(1));
  // (1 - h)^(-1/2) - 1, for |h| < 1/1300.
  const vec square = h * h;
  vec excess = mul_add(h, broadcast<vec>(63.0 / 256), broadcast<vec>(35.0 / 128));
  excess = mul_add(excess, square, mul_add(h, broadcast<vec>(5.0 / 16), broadcast<vec>(0.375)));
  excess = mul_add(excess, square, 0.5 * h);
  const vec correction = mul_add(excess, broadcast<vec>(tables::half_root_pi<double>),
                                 broadcast<vec>(tables::half_root_pi_low));
  return {w, mul_add(excess, excess, excess + excess), 0.5 * w, tables::half_root_pi_high * y,
          opaque(correction * y)};
}

#endif

BOYS_DETAIL_END_TARGET
