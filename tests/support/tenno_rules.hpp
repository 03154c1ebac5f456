// What the tests and the hunt of the Yukawa and Slater rules share.
#pragma once

#include "rys_rules.hpp"

namespace support {

inline constexpr const char* tenno_rule_names[] = {"Yukawa", "Slater", "libcint's"};

struct tenno_case {
  int n;
  double x, u;
};

inline computed_rule compute(const tenno_rys_functions& f, std::size_t kind, tenno_case c) {
  computed_rule rule{};
  f.rule[kind](c.n, c.x, c.u, rule.roots.data(), rule.weights.data());
  return rule;
}

// The moments of each kind of rule.
inline std::array<std::vector<long double>, 3> tenno_moments(tenno_case c) {
  std::array<std::vector<long double>, 3> moments;
  for (const screening kind : {screening::yukawa, screening::slater}) {
    for (const exact& value : oracle(kind, 2 * c.n - 1, c.x, c.u)) {
      moments[kind == screening::slater ? 1 : 0].push_back(value.value().real());
    }
  }
  moments[2] = {moments[0][0] + moments[1][0] / std::sqrt(static_cast<long double>(c.u))};
  moments[2].insert(moments[2].end(), moments[0].begin(), moments[0].end() - 1);
  return moments;
}

inline bool is_well_formed(const computed_rule& rule, int n) {
  double below = 0;
  for (std::size_t k = 0; k < static_cast<std::size_t>(n); below = rule.roots[k++]) {
    if (!(rule.roots[k] > below && rule.roots[k] < 1 && std::isfinite(rule.weights[k])) ||
        std::signbit(rule.weights[k])) {
      return false;
    }
  }
  return true;
}

inline constexpr double tenno_rule_bound = 10 * thirteen_digits;

// The largest relative error of a moment, in eps. Below 1e-280 it is absolute.
inline double tenno_rule_error(const computed_rule& rule, const std::vector<long double>& want) {
  const std::size_t size = want.size() / 2;
  std::vector<long double> terms(rule.weights.begin(), rule.weights.end());
  double largest = is_well_formed(rule, static_cast<int>(size)) ? 0 : hopeless;
  for (const long double moment : want) {
    long double sum = 0;
    for (std::size_t k = 0; k < size; ++k) {
      sum += terms[k];
      terms[k] *= rule.roots[k];
    }
    largest = worse(
        largest, static_cast<double>(std::abs(sum - moment) / std::max(moment, 1e-280L)) / 0x1p-52);
  }
  return largest;
}

// With extra weight on what integral codes call, on x close to u, and on the way to underflow.
inline tenno_case any_tenno_rule(dice& draw, int fewest, int most, bool extreme = false) {
  const long double screenings[] = {draw.log_uniform(1e-12L, 1e6L), draw.log_uniform(1e-3L, 100),
                                    extreme ? draw.log_uniform(1e-300L, 1e300L)
                                            : draw.log_uniform(1e-12L, 1e-3L)};
  const long double u = screenings[extreme && draw.index(2) == 0 ? 2 : draw.index(3)];
  const long double arguments[] = {0,
                                   draw.log_uniform(1e-6L, extreme ? 1e300L : 1e8L),
                                   draw.uniform(0, 100),
                                   draw.log_uniform(0.1L, 700),
                                   u * (1 + draw.uniform(-1, 1) * draw.log_uniform(1e-9L, 1)),
                                   draw.log_uniform(1e-3L, 1.2e5L) / u};
  return {fewest + draw.order(most - fewest),
          static_cast<double>(std::min(arguments[draw.index(6)], extreme ? 1e300L : 1e8L)),
          static_cast<double>(u)};
}

} // namespace support
