// A Rys weight at the nodes of a Gauss-Legendre rule, one in each lane.
//
// The variable v runs over [0, 1] in proportion to t, and y runs over it in proportion to t^2. So
//
//   y = v (linear + square v),   with the weight e^(-decay y) dv,
//
// for the plain rule and the short range alike.
#ifndef BOYS_DETAIL_FILE
#include "../../math/exp.inl"
#include "../../tables/rys.hpp"
#include "../../types/status.hpp"
#define BOYS_DETAIL_FILE "../rys/kernels/samples.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

struct weight_shape {
  double linear, square; // Their sum is 1.
  double decay;
};

// The Gauss rule of such a weight, in y.
struct unit_rule {
  alignas(64) double zero[max_roots], weight[max_roots];
};

// Beyond this exponent the weight adds nothing to a rule of n points, so the interval ends there.
BOYS_DETAIL_INLINE constexpr double longest_decay(int n) { return 42 + 5.25 * n; }

// About 2n nodes integrate the polynomials, and the others are for the exponential. The line was
// fitted above the counts that keep the sampling's error under 1e-14.
BOYS_DETAIL_INLINE rule_span sampling_for(int n, double decay) {
  const double needed = 1.8 * n + 5.5 + 3 * root(decay);
  return table<tables::sampling_spans>().at[static_cast<int>(needed / 4)];
}

struct sample {
  vec y;
  vec amplitude; // the square root of the node's share of the weight

  BOYS_DETAIL_INLINE static sample at(int node, weight_shape shape) {
    const auto& rules = table<tables::sampling_rules>();
    const vec v = load<vec>(rules.node + node);
    const vec y = v * mul_add(v, broadcast<vec>(shape.square), broadcast<vec>(shape.linear));
    return {y, load<vec>(rules.weight + node) * exponential(-0.5 * shape.decay * y)};
  }
};

inline constexpr int most_samples =
    tables::sampling_spans.at[tables::sampling_spans.size - 1].count;

struct shape_samples {
  static constexpr int most = most_samples;
  weight_shape shape;
  int first, count;

  BOYS_DETAIL_INLINE sample at(int j) const { return sample::at(first + j, shape); }
};

BOYS_DETAIL_END_TARGET
