// The short range as the difference of two upper tails, by forward recursion. With y = s x:
//
//   I_0 = sqrt(s) e^(-y) S(y) - e^(-x) S(x),
//   x I_(m+1) = (m + 1/2) I_m + (s^(m + 1/2) e^(-y) - e^(-x))/2,
//
// where e^(-x) S(x) is the integral of e^(-x t^2) from 1 to infinity.
// Region: y >= 3/4, and orders up to x. Error: up to 50 ulp, at high orders close to x.
#ifndef BOYS_DETAIL_FILE
#include "../../math/exp.inl"
#include "../../math/tail_ratio.inl"
#include "long_range.inl"
#define BOYS_DETAIL_FILE "../attenuated/kernels/tails.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// Holds I_m, with the underflow_bias.
template <class V> struct tail_recursion {
  V s;
  V x_inverse, x_inverse_lost; // The first is short, so that it multiplies exactly without FMA.
  V lower, upper;              // the two exponential terms, over 2x
  V value;

  // For the orders up to n.
  BOYS_DETAIL_INLINE static tail_recursion start(int n, V x, attenuated_argument<V> a) {
    const V root_s = root(a.s);
    const V factor = mul_add(-smaller(a.lost, broadcast<V>(0.5)), root_s, root_s);
    const V w = inverse(x);
    const V w_high = leading_bits(w);
    tail_recursion at{a.s, w_high, w * one_minus_product(w_high, x), V{}, V{}, V{}};
    // From this distance on, the tail at x is negligible beside that at y.
    if (!any(x - a.y < asymptotic_from(n))) {
      const V decay = factor * biased_decay::at(a.y);
      at.lower = 0.5 * w * decay;
      at.value = decay * tail_ratio::at(a.y);
    } else {
      const auto [decay_y, decay_x] = evaluate_twice<biased_decay>(a.y, x);
      const auto [ratio_y, ratio_x] = evaluate_twice<tail_ratio>(a.y, x);
      at.lower = 0.5 * w * factor * decay_y;
      at.upper = 0.5 * w * decay_x;
      at.value = mul_add(factor * ratio_y, decay_y, -(ratio_x * decay_x));
    }
    return at;
  }

  BOYS_DETAIL_INLINE V result() const { return value * unbias; }

  // From order m to the next.
  BOYS_DETAIL_INLINE void step(int m) {
    const V half_odd = broadcast<V>(m + 0.5);
    value = mul_add(mul_add(half_odd, x_inverse, half_odd * x_inverse_lost), value, lower - upper);
    lower *= s;
  }
};

BOYS_DETAIL_END_TARGET
