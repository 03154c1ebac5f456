// The forward recursion for real x, with about ten bits more than the working precision:
//
//   F_(m+1) = ((m + 1/2) F_m - e^(-x)/2)/x.
//
// With 1/x = w (1 + g), where w has few bits, (m + 1/2) w is exact. Its running product is kept
// without error in `high`. The small g, the roundings and the terms in e^(-x) all go to `low`.
//
// Region: m <= x. Error: 0.6 ulp where e^(-x) is negligible, and up to 5 ulp at m = x.
#ifndef BOYS_DETAIL_FILE
#include "compensated.inl"
#define BOYS_DETAIL_FILE "../math/real_forward.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

template <class V> struct real_forward_recursion {
  V w, g;
  V factor; // (m + 1/2) w
  V high, low;
  int unsplit_steps = 0;

  // From F_m.
  BOYS_DETAIL_INLINE static real_forward_recursion from(int m, V x, V value) {
    const V w = leading_bits(inverse(x));
    const V defect = one_minus_product(w, x);
    const V high = leading_bits(value);
    return {w, defect / (1 - defect), broadcast<V>(m + 0.5) * w, high, value - high};
  }

  BOYS_DETAIL_INLINE V value() const { return high + low; }

  struct no_source {};
  BOYS_DETAIL_INLINE static V plus(V sum, V source) { return sum + source; }
  BOYS_DETAIL_INLINE static V plus(V sum, no_source /*source*/) { return sum; }

  // To the next order. `source` is -e^(-x)/(2x), where that counts.
  template <class Source = no_source> BOYS_DETAIL_INLINE void step(Source source = {}) {
    const V product = opaque(high * factor);
    V rest;
    if constexpr (is_wide<V>) {
      // This form has the fewest operations, which is what counts when they are done in software.
      low = plus(factor * (low + g * value()), source);
      high = product;
      // A product has this many more bits than `high`, and must stay exact.
      constexpr int growth = short_bits + 8;
      if (++unsplit_steps == (digits<V> - short_bits) / growth) {
        unsplit_steps = 0;
        high = leading_bits(product);
        low += product - high;
      }
      factor += w;
      return;
    } else if constexpr (fused) {
      rest = plus(mul_add(high, factor, -product), source);
      high = product;
    } else {
      high = leading_bits(product);
      rest = plus(product - high, source);
    }
    low = mul_add(low, mul_add(factor, g, factor), mul_add(product, g, rest));
    factor += w;
  }
};

BOYS_DETAIL_END_TARGET
