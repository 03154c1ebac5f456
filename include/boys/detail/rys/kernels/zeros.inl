// The Gauss rule of a recurrence: the zeros of p_n, one in each lane, and their weights.
//
// The zeros start from a table, and are checked to be n distinct ones. Where there is no table, or
// that check fails, they start from bisection, which cannot miss one.
#ifndef BOYS_DETAIL_FILE
#include "stieltjes.inl"
#define BOYS_DETAIL_FILE "../rys/kernels/zeros.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// The table is bilinear in two coordinates along which the zeros move evenly.
BOYS_DETAIL_INLINE void first_guess(int n, weight_shape shape, unit_rule& rule) {
  const auto& guesses = table<tables::rys_guesses>();
  constexpr int decays = tables::rys_guesses.decays;
  constexpr int shapes = tables::rys_guesses.shapes;
  constexpr double inside = 1 - 0x1p-30; // keeps the far edge in the last cell
  const double scale = 4 * n + 1;
  const double along = inside * (decays - 1) * shape.decay * (scale + longest_decay(n)) /
                       ((scale + shape.decay) * longest_decay(n));
  const double bend = shape.linear * n * (scale + shape.decay);
  const double across = inside * (shapes - 1) * bend / mul_add(2 * scale, shape.square, bend);
  const int i = static_cast<int>(along);
  const int j = static_cast<int>(across);
  const int row = (n + 3) / 4 * 4;
  const float* const corner = guesses.zero + guesses.first[n - 1] + (i * shapes + j) * row;
  for (int k = 0; k < n; k += lanes) {
    vec side[2];
    BOYS_DETAIL_UNROLL
    for (int far = 0; far < 2; ++far) {
      const vec left = load_first(corner + far * shapes * row + k, lanes);
      const vec right = load_first(corner + (far * shapes + 1) * row + k, lanes);
      side[far] = mul_add(right - left, broadcast<vec>(across - j), left);
    }
    store(rule.zero + k, mul_add(side[1] - side[0], broadcast<vec>(along - i), side[0]));
  }
}

// Sturm: as many zeros lie above y as p_0(y) to p_n(y) change sign.
BOYS_DETAIL_INLINE void bisect(int n, const recurrence& p, unit_rule& rule) {
  constexpr int halvings = 17; // to a hundredth of the least gap
  for (int k = 0; k < n + lanes - 1 && k < max_roots; ++k) {
    rule.zero[k] = 0.5;
    rule.weight[k] = k < n ? n - 1 - k : 0; // for now, the zeros above this one
  }
  double step = 0.25;
  for (int round = 0; round < halvings; ++round, step /= 2) {
    for (int first = 0; first < n; first += lanes) {
      const vec y = load<vec>(rule.zero + first);
      vec before{};
      vec now = broadcast<vec>(1);
      vec changes{};
      for (int k = 0; k < n; ++k) {
        const vec next = mul_add(y - p.centre[k], now, -p.ratio[k] * before);
        changes += select((next < 0.0) != (now < 0.0), broadcast<vec>(1), vec{});
        before = now;
        now = next;
      }
      store(rule.zero + first,
            select(changes > load<vec>(rule.weight + first), y + step, y - step));
    }
  }
}

// The first Terms coefficients of Taylor's series of p_k about y, as k rises from 0.
template <int Terms> struct taylor_terms {
  vec now[std::size_t{Terms}], before[std::size_t{Terms}];

  BOYS_DETAIL_INLINE void step(vec y, const recurrence& p, int k) {
    BOYS_DETAIL_UNROLL
    for (int j = Terms - 1; j >= 0; --j) {
      const vec ratio = broadcast<vec>(-p.ratio[k]);
      const vec rest =
          j == 0 ? ratio * before[0] : mul_add(ratio, before[j], now[j > 0 ? j - 1 : 0]);
      before[j] = now[j];
      now[j] = mul_add(y - p.centre[k], now[j], rest);
    }
  }
};

// A step of Householder's method of order four.
BOYS_DETAIL_INLINE vec closer_zero(int n, const recurrence& p, vec y) {
  taylor_terms<4> series{{broadcast<vec>(1)}, {}};
  for (int k = 0; k < n; ++k) {
    series.step(y, p, k);
  }
  const auto& [a, b, c, d] = series.now;
  const vec minor = mul_add(b, b, -a * c);
  const vec step = a * minor / mul_add(b, minor, a * mul_add(a, d, -b * c));
  return smaller(larger(y - step, vec{}), broadcast<vec>(1));
}

// A last step by Newton's method, and the weights as 1/sum(p_k^2/norm_k), corrected for that step.
// Returns whether the step was so short that its square does not count.
BOYS_DETAIL_INLINE bool finish(int n, const recurrence& p, vec y, double* zero, double* weight) {
  taylor_terms<2> series{{broadcast<vec>(1)}, {}};
  vec sum{};
  vec half_slope{};
  for (int k = 0; k < n; ++k) {
    const vec term = series.now[0] * p.inverse_norm[k];
    sum = mul_add(term, series.now[0], sum);
    half_slope = mul_add(term, series.now[1], half_slope);
    series.step(y, p, k);
  }
  const auto& [value, slope] = series.now;
  store(zero, y - value / slope);
  store(weight, slope / mul_add(sum, slope, -2.0 * half_slope * value));
  return !any(magnitude(value) * n > 0x1p-25 * y * (1.0 - y) * magnitude(slope));
}

// Returns whether the rough zeros led to all n.
BOYS_DETAIL_INLINE bool refine(int n, const recurrence& p, unit_rule& rule) {
  constexpr int most_rounds = 4;
  bool converged = false;
  for (int round = 0; round < most_rounds && !converged; ++round) {
    converged = true;
    for (int k = 0; k < n; k += lanes) {
      const vec y = closer_zero(n, p, load<vec>(rule.zero + k));
      converged = finish(n, p, y, rule.zero + k, rule.weight + k) && converged;
    }
  }
  for (int k = 1; k < n; ++k) {
    converged = converged && rule.zero[k] > 1.0001 * rule.zero[k - 1];
  }
  return converged;
}

BOYS_DETAIL_INLINE void find_unit_rule(int n, weight_shape shape, unit_rule& rule) {
  recurrence p;
  bool guessed = n <= tables::rys_guesses.top;
  if (guessed) {
    first_guess(n, shape, rule);
  }
  const rule_span span = sampling_for(n, shape.decay);
  find_recurrence(n, shape_samples{shape, span.first, span.count}, p);
  for (;; guessed = false) {
    if (!guessed) {
      bisect(n, p, rule);
    }
    if (refine(n, p, rule) || !guessed) {
      return;
    }
  }
}

BOYS_DETAIL_END_TARGET
