// The map of the Yukawa and Slater rules: which kernel serves where. The first match wins.
//
//   NaN, x < 0 or u < 0                    NaN
//   n <= 7, and a lowered weight of 0      any roots: libcint only multiplies by the weights;
//                                          but not below magnifying_u
//   n <= 7, and no moment underflows       Chebyshev's algorithm, if its check holds
//   u max(x, 1) < 2^-104                   the rule at that limit, scaled
//   the rest                               the sampled weight
#ifndef BOYS_DETAIL_FILE
#include "../gauss/from_positive_moments.inl"
#include "../rys/regions.inl"
#include "../yukawa/single.inl"
#include "kernels/panels.inl"
#define BOYS_DETAIL_FILE "../yukawa_rys/regions.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// It leaves room in the bound for the error of the moments.
inline constexpr double tenno_tolerance = 3e-13;
// Below this u max(x, 1), the terms in its square root do not count.
inline constexpr double least_screening = 0x1p-104;

// Below this u, the lowered weight's mass e^(-a) sqrt(pi/u)/2 can count where e^(-a) has
// underflowed: from a = 840 on, only there is it a normal number.
inline constexpr double magnifying_u = 0x1p-380;

// Returns whether the rule has the moments, roots that rise within (0, 1), and no negative weight.
BOYS_DETAIL_INLINE bool try_tenno_moments(int n, double* moment, double* roots, double* weights) {
  // A tiny or huge mass is brought close to 1. The usual one is not, so that no step waits for
  // that. The check cannot see a moment that underflows, before or after.
  std::uint64_t size = power_bits(0);
  if (BOYS_DETAIL_UNLIKELY(to_bits(moment[0]) - power_bits(-300) >
                           power_bits(100) - power_bits(-300))) {
    size = to_bits(moment[0]) & infinity_bits;
  }
  const std::uint64_t lost = size > power_bits(0) ? size - power_bits(0) : 0;
  if (to_bits(moment[2 * n - 1]) < power_bits(-960) + lost) {
    return false;
  }
  for (int m = 0; size != power_bits(0) && m < 2 * n; ++m) {
    moment[m] *= bit_cast<double>(2 * power_bits(0) - size);
  }
  const bool right = rule_from_moments(n, moment, tenno_tolerance, roots, weights);
  for (int k = 0; size != power_bits(0) && right && k < n; ++k) {
    weights[k] *= bit_cast<double>(size);
  }
  return right;
}

// Roots that have rounded to each other, or to an end, are set an ulp apart.
BOYS_DETAIL_INLINE void keep_roots_apart(int n, double* roots) {
  std::uint64_t least = power_bits(-1022);
  for (int k = 0; k < n; ++k, ++least) {
    const std::uint64_t greatest = power_bits(0) - static_cast<unsigned>(n - k);
    const std::uint64_t bits = to_bits(roots[k]);
    least = bits > greatest ? greatest : bits > least ? bits : least;
    roots[k] = bit_cast<double>(least);
  }
}

// The last two rows. As u goes to 0, Yukawa's rule has a limit. In the other two the first root
// goes as sqrt(u), and the first weight has a factor 1/sqrt(u) beside the others.
template <tenno_weight Weight>
BOYS_DETAIL_OUTLINE void rare_tenno_rule(int n, double x, double true_u, double* roots,
                                         double* weights) {
  constexpr double largest = 0x1.fffffffffffffp1023;
  BOYS_DETAIL_FALLBACK("rules: samples");
  const bool vanishes = to_bits(x) == infinity_bits || to_bits(true_u) == infinity_bits;
  // The least u would be subnormal. But where it is so small, the rule in x r depends on u x alone.
  const double shrink = x > 0x1p900 && true_u < 0x1p-900 ? 0x1p-200 : 1;
  x = opaque(smaller(x, largest) * shrink);
  true_u = shrink < 1 ? opaque(true_u) / shrink : true_u; // Dividing by 1 can flush it to 0.
  const double u = smaller(larger(true_u, least_screening / larger(x, 1)), largest);
  sampled_tenno_rule<Weight>(n, x, u, roots, weights);
  double moment[2] = {};
  if (!vanishes) {
    tenno_all<Weight>(1, x, u, moment);
  }
  double mass = Weight == tenno_weight::yukawa   ? moment[0] * root(shrink)
                : Weight == tenno_weight::slater ? moment[0]
                                                 : moment[0] / root(shrink);
  if (Weight == tenno_weight::lowered && !vanishes && moment[0] < 0x1p-1000 && u < magnifying_u) {
    tenno_all<Weight>(1, opaque(x / 4), u, moment); // This has half the exponent a.
    mass = opaque(moment[0] / root(shrink)) * opaque(moment[0] * root(u)) /
           tables::half_root_pi<double>;
  }
  for (int k = 0; k < n; ++k) {
    roots[k] *= shrink;
    weights[k] *= magnitude(mass); // Rounded down, a mass that vanishes is -0.
  }
  if (Weight != tenno_weight::yukawa && true_u < u) {
    const double factor = root(true_u) / root(u);
    roots[0] *= factor;
    if constexpr (Weight == tenno_weight::lowered) {
      weights[0] /= factor;
    } else {
      for (int k = 1; k < n; ++k) {
        weights[k] *= factor;
      }
    }
  }
  keep_roots_apart(n, roots);
}

template <tenno_weight Weight>
BOYS_DETAIL_OUTLINE void tenno_rule(int n, double x, double u, double* roots, double* weights) {
  x = without_minus_zero(x);
  u = as_it_counts(u);
  // At u = 0 the lowered weight has no finite mass.
  const bool diverges = Weight == tenno_weight::lowered && to_bits(u) == 0;
  if (to_bits(x) > infinity_bits || to_bits(u) > infinity_bits || diverges) {
    rule_outside_domain(n, not_a_number<double>(), rule_output<as_roots>{roots, weights});
    return;
  }
  if (BOYS_DETAIL_LIKELY(n <= top_chebyshev_roots)) {
    double moment[2 * top_chebyshev_roots];
    tenno_all<Weight>(2 * n - 1, opaque(x), opaque(u), moment);
    if (Weight == tenno_weight::lowered && to_bits(moment[0]) == 0 && u >= magnifying_u) {
      for (int k = 0; k < n; ++k) {
        roots[k] = (k + 1) * (0.5 / top_chebyshev_roots);
        weights[k] = 0;
      }
      return;
    }
    if (BOYS_DETAIL_LIKELY(try_tenno_moments(n, moment, roots, weights))) {
      return;
    }
  }
  rare_tenno_rule<Weight>(n, x, u, roots, weights);
}

BOYS_DETAIL_END_TARGET
