// The map of the complex Rys rules: which kernel serves where, for Im z >= 0. The first match wins.
//
//   any n    a part is not finite                       the limit, or NaN
//   any n    Re z >= 35 + 5n, and Re z >= Im z          Hermite's limit
//   n <= 9   Re z >= -1/64, and Im z <= 1/16            the real rules' polynomials
//   n <= 7   Re z > -100 to -10, by n, and Im z < 48      Chebyshev's algorithm, if its check holds
//   any n    |z| <= 2^30                                the sampled weight
//   any n    the rest                                   a cluster of roots at each end
#ifndef BOYS_DETAIL_FILE
#include "../gauss/from_complex_moments.inl"
#include "../rys/regions.inl"
#include "kernels/contours.inl"
#include "kernels/ends.inl"
#include "kernels/strip.inl"
#define BOYS_DETAIL_FILE "../complex_rys/regions.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// Up to here no size of z troubles the first rows. It is an integer test, which NaN fails.
template <bool Scaled, class V> BOYS_DETAIL_INLINE auto is_moderate(cx<V> z) {
  constexpr double limit = Scaled ? exp_limit : 0x1p100;
  return (to_bits(z.re) & ~sign_bit) <= to_bits(limit) &&
         (to_bits(z.im) & ~sign_bit) <= to_bits(limit);
}

// The limit neglects terms in e^(-z), whose size is that on the real axis. Beyond the diagonal, the
// terms that it keeps fall with |z| and those do not.
template <class V> BOYS_DETAIL_INLINE auto uses_hermite(int n, cx<V> z) {
  return z.re >= larger(z.im, broadcast<V>(hermite_from(n)));
}

// The narrowest cells are 1/2 wide. This far from one, the error of a fit of degree 10 grows up to
// 160-fold, by Bernstein's ellipse, which the bound can still afford.
template <class V> BOYS_DETAIL_INLINE auto uses_strip(double table_end, cx<V> z) {
  return z.im <= 1.0 / 16 && z.re >= -1.0 / 64 && z.re < table_end;
}

// To the left the roots crowd beside 1, and higher up beside both ends, until moments in double no
// longer tell them apart. These limits only spare an attempt that would mostly fail its check.
template <class V> BOYS_DETAIL_INLINE auto uses_moments(int n, cx<V> z) {
  const double leftmost = (n <= 5 ? -100.0 : -72.0) / n;
  return z.re > leftmost && z.re < hermite_from(n) && z.im < 48.0;
}

// It leaves room in the bound for the error of the moments, and for the check's rough sizes.
BOYS_DETAIL_INLINE double moment_tolerance(int n) { return n <= 5 ? 4e-14 : 4e-13; }

// The two paths give F_m as Gamma(m + 1/2)/(2 z^(m + 1/2)) less a tail, which cancel until |z| is
// well above the top order 2n. The arc's samples cancel more as Im z grows. The two heights were
// measured where the errors cross: the lower is for a Re z that is above 2n by itself. Laguerre's
// rule of the path from 1 converges only if that path stays away from r = 0, and so outside the
// parabola |z| + Re z = 8.
BOYS_DETAIL_INLINE bool uses_paths(int n, cx<double> z) {
  const double radius = root(norm(z));
  const double height = 8 + (z.re >= 2 * n ? 0.9 : 1.6) * n;
  return radius >= longest_arc(n) || (z.im >= height && radius + z.re >= 8);
}

static_assert(sizeof tables::laguerre_rules.node ==
              sizeof(double[first_point(max_complex_roots + 1)]));

template <bool Scaled>
BOYS_DETAIL_OUTLINE void complex_sampled_rule(int n, cx<double> z, const complex_rule_output& out) {
  BOYS_DETAIL_FALLBACK("rules: samples");
  contour_samples<vec> samples;
  // From there on the weight at 0 is under 1e-8 of that at 1, and the roots crowd beside 1.
  samples.origin = z.re < -20 ? 1 : 0;
  if (uses_paths(n, z)) {
    samples.along_paths(n, z);
  } else {
    samples.along_arc(n, z);
  }
  cx<double> zero[max_complex_roots];
  cx<double> weight[max_complex_roots];
  auto factor = unbounded_factor::exp(((Scaled ? 1 : 0) - samples.origin) * z);
  factor.exponent -= weight_bias;
  // A weight must not underflow, before or after it is scaled.
  const double least_weight =
      portable::power_of_two(-1000 - (factor.exponent < 0 ? factor.exponent : 0));
  orthogonal_solver<vec>{n, samples}.find_rule(least_weight, zero, weight);
  for (int k = 0; k < n; ++k) {
    out.put(k, zero[k] + samples.origin, factor.mantissa * weight[k], factor.exponent);
  }
}

// On a line to the right the rule shrinks to 0, and on one to the left to 1. There the weights
// vanish, unless they grow and turn without end.
template <bool Scaled>
BOYS_DETAIL_OUTLINE void rule_at_infinity(int n, double x, double y, const rule_layout& to) {
  const auto nan = not_a_number<double>();
  const bool has_limit = portable::classify(y) == portable::kind::finite &&
                         portable::classify(x) == portable::kind::infinite;
  const bool left = to_bits(x) > sign_bit;
  const bool is_real_axis = (to_bits(y) & ~sign_bit) == 0;
  const cx<double> root = has_limit ? cx<double>{left ? 1.0 : 0.0, 0} : cx<double>{nan, nan};
  const cx<double> weight = has_limit && left == Scaled ? cx<double>{}
                            : has_limit && is_real_axis ? cx<double>{infinity<double>(), 0}
                                                        : cx<double>{nan, nan};
  for (int k = 0; k < n; ++k) {
    complex_rule_output{to, 1}.put(k, root, weight);
  }
}

// The first row and the last two.
template <bool Scaled>
BOYS_DETAIL_OUTLINE void rare_complex_rule(int n, double x, double y, const rule_layout& to) {
  if (portable::classify(x) != portable::kind::finite ||
      portable::classify(y) != portable::kind::finite) {
    rule_at_infinity<Scaled>(n, x, y, to);
    return;
  }
  const cx<double> z{opaque(x), upper_imag(opaque(y))};
  const complex_rule_output out{to, imag_factor(smaller(larger(opaque(y), -1), 1))};
  // Up to there, samples that are 1/|z| apart beside 1 keep 22 bits of their distance.
  if (larger(magnitude(z.re), z.im) <= 0x1p30) {
    complex_sampled_rule<Scaled>(n, z, out);
  } else {
    rule_at_both_ends<Scaled>(n, z, out);
  }
}

BOYS_DETAIL_END_TARGET
