// The orthogonal polynomials of a Rys weight, by Stieltjes' procedure on a Gauss-Legendre sampling.
//
// The variable v runs over [0, 1] in proportion to t, and y runs over it in proportion to t^2. So
//
//   y = v (linear + square v),   with the weight e^(-decay y) dv,
//
// for the plain rule and the short range alike. All sums have positive terms, so nothing cancels.
#ifndef BOYS_DETAIL_FILE
#include "../../math/exp.inl"
#include "../../tables/rys.hpp"
#include "../../types/status.hpp"
#define BOYS_DETAIL_FILE "../rys/kernels/stieltjes.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

struct weight_shape {
  double linear, square; // Their sum is 1.
  double decay;
};

// Beyond this exponent the weight adds nothing to a rule of n points, so the interval ends there.
BOYS_DETAIL_INLINE constexpr double longest_decay(int n) { return 42 + 5.25 * n; }

// p_(k+1) = (y - centre_k) p_k - ratio_k p_(k-1), and the integral of p_k^2 is 1/inverse_norm_k.
struct recurrence {
  double centre[max_roots], ratio[max_roots], inverse_norm[max_roots];
  double mass; // the integral of the weight
};

// About 2n nodes integrate the polynomials, and the others are for the exponential. The line was
// fitted above the counts that keep the sampling's error under 1e-14.
BOYS_DETAIL_INLINE rule_span sampling_for(int n, double decay) {
  const double needed = 1.8 * n + 5.5 + 3 * root(decay);
  return table<tables::sampling_spans>().at[static_cast<int>(needed / 4)];
}

BOYS_DETAIL_INLINE void find_recurrence(int n, weight_shape shape, recurrence& found) {
  constexpr int most = tables::sampling_spans.at[tables::sampling_spans.size - 1].count / lanes;
  const rule_span span = sampling_for(n, shape.decay);
  const int size = span.count / lanes;
  const auto& rules = table<tables::sampling_rules>();
  // At each node: y, and p_k and p_(k-1) times the square root of the weight.
  vec y[most];
  vec now[most];
  vec before[most];
  vec norm{};
  vec moment{};
  for (int j = 0; j < size; ++j) {
    const vec v = load<vec>(rules.node + span.first + j * lanes);
    y[j] = v * mul_add(v, broadcast<vec>(shape.square), broadcast<vec>(shape.linear));
    now[j] =
        load<vec>(rules.weight + span.first + j * lanes) * exponential(-0.5 * shape.decay * y[j]);
    before[j] = now[j]; // Its first factor is 0.
    norm = mul_add(now[j], now[j], norm);
    moment = mul_add(now[j] * y[j], now[j], moment);
  }
  found.mass = lane_sum(norm);
  double inverse_before = 0;
  for (int k = 0;; ++k) {
    const double total = lane_sum(norm);
    const double centre = found.centre[k] = lane_sum(moment) / total;
    const double ratio = found.ratio[k] = total * inverse_before;
    inverse_before = found.inverse_norm[k] = 1 / total;
    if (k + 1 == n) {
      return;
    }
    norm = moment = vec{};
    for (int j = 0; j < size; ++j) {
      const vec next = mul_add(y[j] - centre, now[j], -ratio * before[j]);
      before[j] = now[j];
      now[j] = next;
      norm = mul_add(next, next, norm);
      moment = mul_add(next * y[j], next, moment);
    }
  }
}

BOYS_DETAIL_END_TARGET
