// What the ways to build a Gauss rule (DLMF 3.5(v)) share. A family gives one of them the moments
// of its weight, or point masses that stand for it.
//
//   File                   Starts from               Serves
//   from_positive_moments  2n real moments           n <= 7, at once; what fails its check goes on
//   from_complex_moments   2n complex moments        the same; both begin with from_moments
//   two_from_masses        positive masses           n <= 2, in closed form
//   from_masses            positive masses           any n: it gives the recurrence, for
//   from_recurrence        a three-term recurrence   the zeros and the weights
//   from_complex_masses    complex masses            n <= 13, with no recurrence; it uses
//   from_pivots            values at n points        for the zeros
#ifndef BOYS_DETAIL_FILE
#include "../simd/simd.inl"
#include "../tables/rys.hpp"
#include "../types/status.hpp"
#define BOYS_DETAIL_FILE "../gauss/rule.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// In a list that holds the rules of 1, 2, ... points in turn.
BOYS_DETAIL_INLINE constexpr int first_point(int n) { return n * (n - 1) / 2; }

// A rule on the unit interval.
struct unit_rule {
  alignas(64) double zero[max_roots], weight[max_roots];
};

// Positive masses come as a type Samples, whose at(j) gives those from j on, one in each lane.
// There are `count` of them, and at most Samples::most.
struct sample {
  vec y;
  vec amplitude; // the square root of the mass
};

// The nodes of the longest Gauss-Legendre rule.
inline constexpr int most_samples =
    tables::sampling_spans.at[tables::sampling_spans.size - 1].count;

// The shortest one that is stored and has about that many.
BOYS_DETAIL_INLINE rule_span sampling_with(double needed) {
  return table<tables::sampling_spans>().at[static_cast<int>(needed / 4)];
}

// Whether that may be asked for base + factor sqrt(size).
BOYS_DETAIL_INLINE constexpr bool can_sample(double base, double factor, double size) {
  const double room = 4 * tables::sampling_spans.size - base;
  return room > 0 && room * room > factor * factor * size;
}

BOYS_DETAIL_END_TARGET
