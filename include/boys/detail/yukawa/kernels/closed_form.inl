// Ten-no's integrals of orders -1 and 0 in closed form. With kappa, lambda = sqrt(u) -+ sqrt(x),
//
//   G_(-1) = sqrt(pi/u) e^(-x) (erfcx kappa + erfcx lambda)/4,
//   G_0    = sqrt(pi/x) e^(-x) (erfcx kappa - erfcx lambda)/4.
//
// For x > u, e^(-x) erfcx kappa = 2 e^(-a) - e^(-x) erfcx |kappa|, with the exponent
// a = 2 sqrt(ux) - u. That reaches 750, so its rounding error is kept and corrected for.
//
// Region: x >= 0, 0 < u <= 1024 and a finite ux. G_0 cancels unless x > 3/4 + 3u/2. Error: 3 eps.
#ifndef BOYS_DETAIL_FILE
#include "../../math/compensated.inl"
#include "../../math/erfcx.inl"
#include "../../math/tabulated_exp.inl"
#include "../../tables/elementary.hpp"
#define BOYS_DETAIL_FILE "../yukawa/kernels/closed_form.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// All but root_u are multiplied by 2^underflow_bias, so that they keep their digits near underflow.
template <class V> struct tenno_start {
  V root_u;
  V decay; // e^(-x)
  V below; // sqrt(u) G_(-1), which stays finite as u goes to 0
  V zeroth;
};

// For the orders up to n. The terms in e^(-x) are dropped where x > u and kappa^2 is so large that
// they do not count. Beyond says that x > u is known.
template <bool Beyond = false, class V>
BOYS_DETAIL_INLINE tenno_start<V> closed_form(V x, V u, int n) {
  using decay_of = std::conditional_t<is_vector<V>, biased_decay, tabulated_decay<underflow_bias>>;
  const V root_x = root(x);
  const V root_u = root(u);
  const V mean = opaque(root_x * root_u);
  const V mean_inverse = inverse(larger(mean, broadcast<V>(0x1p-600)));
  const V exponent = opaque(mean + mean - u);
  // What rounding took from the exponent. Twice the mean lacks (ux - mean^2)/mean.
  const V product = opaque(u * x);
  const V lost = mul_add(root_defect(product, mean) + product_error(u, x, product), mean_inverse,
                         opaque(opaque(mean + mean - exponent) - u));
  const V quarter_root_pi = broadcast<V>(tables::half_root_pi<double> / 2);
  // sqrt(pi)/2 times e^(-lost), to first order. That is negative only where e^(-a) is 0,
  // and the magnitude keeps that zero positive.
  const V weight = magnitude(mul_add(-lost, 2 * quarter_root_pi, 2 * quarter_root_pi));

  // Whether sqrt(x) - sqrt(u) is under the root of the limit. The test does not wait for the roots.
  const V excess = smaller(x, broadcast<V>(0x1p20)) - (u + asymptotic_from(n));
  const auto has_decay = excess * magnitude(excess) < 4 * asymptotic_from(n) * u;
  if (!any(has_decay)) {
    const V leading = weight * decay_of::at(exponent);
    return {root_u, V{}, leading, leading * (root_u * mean_inverse)};
  }
  const V distance = root_x - root_u; // -kappa
  const auto [power, any_decay] =
      evaluate_twice<decay_of>(Beyond ? exponent : larger(exponent, V{}), x);
  const auto [at_kappa, at_lambda] =
      evaluate_twice<erfcx>(Beyond ? distance : magnitude(distance), root_x + root_u);
  const V decay = select(has_decay, any_decay, V{});
  const V leading = Beyond ? weight * power : select(distance > 0, weight * power, V{});
  const V signed_kappa = Beyond ? -at_kappa : select(distance > 0, -at_kappa, at_kappa);
  const V scale = quarter_root_pi * decay;
  return {root_u, decay, mul_add(scale, signed_kappa + at_lambda, leading),
          mul_add(scale, signed_kappa - at_lambda, leading) * (root_u * mean_inverse)};
}

BOYS_DETAIL_END_TARGET
