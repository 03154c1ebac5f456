// The leading term of the asymptotic series with an argument in each lane: F_0 = sqrt(pi/x)/2, as
// the start of the forward recursion. It refines the processor's estimate y of x^(-1/2), and
// y^2 is the recursion's short 1/x. So it needs no table, division or root.
//
// Region: asymptotic_from(n) <= x < 2^65, and orders up to 15. Error: 0.6 ulp.
#ifndef BOYS_DETAIL_FILE
#include "../../math/real_forward.inl"
#include "../../tables/elementary.hpp"
#define BOYS_DETAIL_FILE "../real/kernels/asymptotic_lanes.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

#if BOYS_DETAIL_HAS_VECTORS

BOYS_DETAIL_INLINE real_forward_recursion<vec> leading_term_in_lanes(vec x) {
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
