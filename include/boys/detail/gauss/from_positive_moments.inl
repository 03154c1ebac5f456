// One Gauss rule of a few points from the moments of a positive weight on (0, 1).
//
// The caller waits for it, so what counts is the length of its chain. Two roots have a closed form.
// More lie one in each lane, and take Householder's iteration, whose error falls as its fourth
// power.
//
// Region: n <= 7, with moments from 2^-960 to 2^100. Error: the caller's tolerance, in each moment.
#ifndef BOYS_DETAIL_FILE
#include "from_moments.inl"
#define BOYS_DETAIL_FILE "../gauss/from_positive_moments.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// Each step is exact for moments within a few eps of the true ones, so this rule needs no check.
// Each root is a shift from its centre, so that a tiny one keeps its digits.
BOYS_DETAIL_INLINE bool two_roots_from_moments(const double* moment, double* roots,
                                               double* weights) {
  short_recurrence<2, double> p;
  p.find(moment);
  if (BOYS_DETAIL_UNLIKELY(p.ratio[1] < 0x1p-1000)) { // The variance is all rounding.
    return false;
  }
  const double half_gap = 0.5 * opaque(p.centre[0] - p.centre[1]);
  const double radius = root(opaque(mul_add(half_gap, half_gap, p.ratio[1])));
  const double reach = magnitude(half_gap) + radius;
  const double shift = p.ratio[1] / reach;
  const double share = 0.5 * moment[0] / radius;
  const double low = smaller(p.centre[0], p.centre[1]) - shift;
  const double high = larger(p.centre[0], p.centre[1]) + shift;
  const int heavier = half_gap > 0 ? 1 : 0;
  roots[0] = low;
  roots[1] = high;
  weights[heavier] = share * reach;
  weights[1 - heavier] = share * shift;
  return low > 0 && low < high && high < 1;
}

// The step from r towards a zero of p_Size, from four terms of its Taylor series.
template <int Size>
BOYS_DETAIL_INLINE vec householder_step(const short_recurrence<Size, vec>& p, vec r) {
  const vec one = broadcast<vec>(1);
  vec before[4] = {r - p.centre[0], one, vec{}, vec{}};
  const vec second = r - p.centre[1];
  vec now[4] = {mul_add(second, before[0], -p.ratio[1]), second + before[0], one, vec{}};
  BOYS_DETAIL_UNROLL
  for (int k = 2; k < Size; ++k) {
    const vec factor = r - p.centre[k];
    BOYS_DETAIL_UNROLL
    for (int j = 3; j >= 0; --j) {
      const vec next = j > k    ? one
                       : j == k ? factor + now[j - 1]
                       : j == 0
                           ? mul_add(factor, now[0], -(p.ratio[k] * before[0]))
                           : mul_add(factor, now[j], mul_add(-p.ratio[k], before[j], now[j - 1]));
      before[j] = now[j];
      now[j] = next;
    }
  }
  const vec bend = now[0] * now[2];
  const vec halley = mul_add(now[1], now[1], -bend);
  return bounded_quotient(now[0] * halley,
                          mul_add(halley - bend, now[1], now[0] * now[0] * now[3]));
}

// For a narrow peak, the moments' rounding decides the last centre. Where that leaps away, one root
// follows it, and the others lie near those of the rule before. No pattern has that shape.
template <int Size>
BOYS_DETAIL_INLINE bool last_centre_leaps(const short_recurrence<Size, double>& p) {
  const double leap = p.centre[Size - 1] - p.centre[Size - 2];
  return leap * leap > 4 * p.ratio[Size - 2];
}

template <int Size>
BOYS_DETAIL_INLINE void guess_beside_leap(const short_recurrence<Size, double>& p, double* guess) {
  const root_shape<double> shape = p.template shape<Size - 1>();
  const auto& [even, leaning] = table<tables::root_patterns>().at[Size - 4];
  const double last = p.centre[Size - 1];
  const int first = last < shape.mean ? 1 : 0;
  guess[0] = guess[Size - 1] = last + bounded_quotient(p.ratio[Size - 1], last - shape.mean);
  for (int k = 0; k < Size - 1; ++k) {
    guess[first + k] = shape.guess(even[k], leaning[k]);
  }
}

// Root k is in lane k % lanes of vector k / lanes. Spare lanes repeat the last root, with no
// weight.
template <int Size> struct rule_in_lanes {
  static constexpr int vectors = (Size + lanes - 1) / lanes;
  vec r[std::size_t{vectors}], w[std::size_t{vectors}];

  BOYS_DETAIL_INLINE static vec in_lanes(const double* of_root, int v, bool mirrored) {
    double at[std::size_t{lanes}];
    BOYS_DETAIL_UNROLL
    for (int lane = 0; lane < lanes; ++lane) {
      const int k = at_most(Size - 1, v * lanes + lane);
      at[lane] = of_root[mirrored ? Size - 1 - k : k];
    }
    return load<vec>(at);
  }

  BOYS_DETAIL_INLINE void find(const double* moment) {
    short_recurrence<Size, double> one;
    one.find(moment);
    short_recurrence<Size, vec> p{};
    BOYS_DETAIL_UNROLL
    for (int k = 0; k < Size; ++k) {
      p.centre[k] = broadcast<vec>(one.centre[k]);
      p.ratio[k] = broadcast<vec>(k == 0 ? 0 : one.ratio[k]);
    }
    const auto [mean, spread, lean] = one.shape();
    const root_shape<vec> shape{broadcast<vec>(mean), broadcast<vec>(spread), broadcast<vec>(lean)};
    const auto& [even, leaning] = table<tables::root_patterns>().at[Size - 3];
    BOYS_DETAIL_UNROLL
    for (int v = 0; v < vectors; ++v) {
      // The patterns are for roots that crowd towards 0. Nothing here keeps two lanes from the
      // same root, so roots that crowd towards 1 need the mirror image.
      r[v] = select(shape.lean < 0.0,
                    shape.guess(-in_lanes(even, v, true), in_lanes(leaning, v, true)),
                    shape.guess(in_lanes(even, v, false), in_lanes(leaning, v, false)));
    }
    if constexpr (Size >= 6) {
      if (BOYS_DETAIL_UNLIKELY(last_centre_leaps(one))) {
        double guess[std::size_t{Size}];
        guess_beside_leap(one, guess);
        for (int v = 0; v < vectors; ++v) {
          r[v] = in_lanes(guess, v, false);
        }
      }
    }
    // Two or three rounds do. After a step under 2^-16 of the spread, its fourth power does not
    // count. A tiny root needs more, until the step's own rounding is small beside it.
    constexpr int most_rounds = 8;
    constexpr unsigned all = (1U << vectors) - 1;
    unsigned unsettled = all;
    for (int round = 0; round < most_rounds && unsettled != 0; ++round) {
      // Vectors advance side by side. In scalar code each step costs time, so settled roots are
      // skipped.
      const each_flag moving{lanes > 1 ? all : unsettled};
      unsettled = 0;
      for (const int v : moving) {
        const vec step = householder_step(p, r[v]);
        r[v] -= step;
        unsettled |= lane_flags(any(magnitude(step) > smaller(0x1p-16 * shape.spread, r[v]))) << v;
      }
    }
    BOYS_DETAIL_UNROLL
    for (int v = 0; v < vectors; ++v) {
      w[v] = keep_flagged(((1U << Size) - 1) >> (v * lanes), moment[0] * p.share_at(r[v]));
    }
  }

  // It spends the weights.
  BOYS_DETAIL_INLINE bool has_moments(const double* moment, double tolerance) {
    BOYS_DETAIL_UNROLL
    for (int m = 0; m < 2 * Size; ++m) {
      vec sum = w[0];
      BOYS_DETAIL_UNROLL
      for (int v = 0; v < vectors; ++v) {
        sum = v == 0 ? sum : sum + w[v];
        w[v] *= r[v];
      }
      if (BOYS_DETAIL_UNLIKELY(magnitude(lane_sum(sum) - moment[m]) > tolerance * moment[m])) {
        return false;
      }
    }
    return true;
  }
};

template <int Size>
BOYS_DETAIL_OUTLINE bool more_roots_from_moments(const double* moment, double tolerance,
                                                 double* roots, double* weights) {
  rule_in_lanes<Size> rule;
  rule.find(moment);
  double last = 0;
  BOYS_DETAIL_UNROLL
  for (int k = 0; k < Size; ++k) {
    const double next = lane_of(rule.r[k / lanes], k % lanes);
    const double weight = lane_of(rule.w[k / lanes], k % lanes);
    if (BOYS_DETAIL_UNLIKELY(next <= last || weight <= 0)) {
      return false;
    }
    roots[k] = last = next;
    weights[k] = weight;
  }
  return last < 1 && rule.has_moments(moment, tolerance);
}

// Returns whether the rule has the moments, roots that rise within (0, 1), and no negative weight.
template <int Size = 1>
BOYS_DETAIL_INLINE bool rule_from_moments(int n, const double* moment, double tolerance,
                                          double* roots, double* weights) {
  if constexpr (Size < top_chebyshev_roots) {
    if (n > Size) {
      return rule_from_moments<Size + 1>(n, moment, tolerance, roots, weights);
    }
  }
  if constexpr (Size == 1) {
    const double mean = bounded_quotient(moment[1], moment[0]);
    roots[0] = mean;
    weights[0] = moment[0];
    return mean > 0 && mean < 1;
  } else if constexpr (Size == 2) {
    return two_roots_from_moments(moment, roots, weights);
  } else {
    return more_roots_from_moments<Size>(moment, tolerance, roots, weights);
  }
}

BOYS_DETAIL_END_TARGET
