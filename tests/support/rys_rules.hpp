// What the tests and the hunt of the Rys rules share.
#pragma once

#include "bounds.hpp"
#include "dice.hpp"
#include "rys_oracle.hpp"
#include "subject.hpp"

#include <array>

namespace support {

enum class range { plain, long_part, short_part };

struct rule_case {
  range kind;
  int n;
  double x, s;
};

struct computed_rule {
  std::array<double, boys::max_roots> roots, weights;
};

inline computed_rule compute(const rys_functions& f, rule_case c) {
  computed_rule rule{};
  if (c.kind == range::plain) {
    f.plain(c.n, c.x, rule.roots.data(), rule.weights.data());
  } else {
    f.of_range[c.kind == range::short_part ? 1 : 0](c.n, c.x, c.s, rule.roots.data(),
                                                    rule.weights.data());
  }
  return rule;
}

// A plain rule, from the middle of a batch that fills the widest vector.
inline computed_rule compute_in_batch(const rys_functions& f, rule_case c) {
  const std::array<double, 9> x = {1, 99, 1, 99, 1, c.x, 99, 1, 99};
  std::array<computed_rule, x.size()> rules{};
  f.batch(c.n, x.data(), x.size(), rules[0].roots.data(), rules[0].weights.data(), 1,
          sizeof(computed_rule) / sizeof(double));
  return rules[5];
}

inline std::vector<exact_point> oracle_rule(rule_case c) {
  return oracle_rule(c.n, c.x, c.kind == range::short_part ? c.s : 0,
                     c.kind == range::long_part ? c.s : 1);
}

// In eps.
inline double rule_bound(rule_case c) {
  const bool tabulated = c.kind == range::plain && c.n <= 5 && !fast_math;
  return tabulated ? 8 : c.n <= 13 ? thirteen_digits : 10 * thirteen_digits;
}

// The largest relative error of a root or a weight, in eps. Below 1e-290 the error is absolute.
inline double rule_error(const computed_rule& got, const std::vector<exact_point>& want) {
  double largest = 0;
  for (std::size_t k = 0; k < want.size(); ++k) {
    for (const auto& [mine, true_value] :
         {std::pair{got.roots[k], want[k].root}, std::pair{got.weights[k], want[k].weight}}) {
      const long double error = std::abs(mine - true_value) / std::max(true_value, 1e-290L);
      largest = std::max(largest, std::fmin(static_cast<double>(error) / 0x1p-52, hopeless));
    }
  }
  return largest;
}

// With extra weight on seams and cell edges, on s near 1, and on s x up to underflow.
inline rule_case any_rule(dice& draw, range kind, int fewest, int most) {
  const int n = fewest + draw.order(most - fewest);
  const long double fractions[] = {draw.uniform(0, 1), draw.log_uniform(1e-6L, 1),
                                   draw.log_uniform(1e-200L, 1), 1 - draw.log_uniform(2e-16L, 1)};
  const double s = kind == range::plain ? 1 : static_cast<double>(fractions[draw.index(4)]);
  // The exponent across the interval is x times this.
  const long double span = kind == range::short_part ? 1 - s : s;
  const long double beside = 1 + draw.uniform(-1, 1) * draw.log_uniform(1e-17L, 1e-2L);
  const long double arguments[] = {draw.uniform(0, 45 + 6 * n) / span,
                                   draw.uniform(0, 45 + 6 * n) / span,
                                   draw.log_uniform(1e-9L, 300),
                                   draw.log_uniform(1e-300L, 1e280L),
                                   draw.uniform(0, 760) / s,
                                   draw.order(140) * beside / 2 / span,
                                   (35 + 5 * n) * beside / span,
                                   (42 + 5.25L * n) * beside / span,
                                   0x1p-21L * beside / span};
  return {kind, n, static_cast<double>(arguments[draw.index(9)]), s};
}

} // namespace support
