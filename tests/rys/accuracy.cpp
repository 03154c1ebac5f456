// Every root and weight of the Rys rules.
#include "support/rys_rules.hpp"
#include "support/sweep.hpp"

using namespace support;

namespace {

void sweep_rules(const std::vector<rule_case>& cases) {
  const auto& all = registered<rys_functions>();
  std::vector<worst_case> worst(all.size());
  for (const rule_case c : cases) {
    const std::vector<exact_point> want = oracle_rule(c);
    for (std::size_t i = 0; i < all.size(); ++i) {
      computed_rule got = compute(all[i], c);
      const auto kind = static_cast<std::size_t>(c.kind);
      worst[i].add(rule_error(got, want), rule_bound(c), "rule", c.n, kind, c.x, c.s);
      if (c.kind == range::plain) {
        worst[i].add(rule_error(compute_in_batch(all[i], c), want), rule_bound(c), "rys_batch", c.n,
                     kind, c.x);
      }
      if (c.kind == range::plain && c.n <= 10) {
        got = {};
        all[i].known[c.n - 1](c.x, got.roots.data(), got.weights.data());
        worst[i].add(rule_error(got, want), rule_bound(c), "rule<N>", c.n, kind, c.x, c.s);
      }
    }
  }
  for (std::size_t i = 0; i < all.size(); ++i) {
    worst[i].check(all[i].subject);
  }
}

} // namespace

TEST_CASE("The oracle and the library give rules that were found at 700 digits", "[rys]") {
  const std::pair<rule_case, std::array<double, 4>> known[] = {
      {{range::plain, 2, 1.5, 1},
       {8.7221215942352646e-2, 0.67015466900562641, 0.51087730526004311, 0.15247364058029169}},
      {{range::plain, 5, 60, 1},
       {1.9596886701963005e-3, 0.19678649149952872, 7.8862026909243898e-2, 9.8637564020441034e-7}},
      {{range::short_part, 4, 100, 0.25},
       {0.25317083404155674, 0.34257584079175864, 8.2286059479415668e-14, 7.2481991693235274e-17}},
      {{range::short_part, 13, 1e-8, 0.9801},
       {0.98025732021483518, 0.99984256354667154, 2.0335115153725928e-4, 2.0149723086142683e-4}},
      {{range::short_part, 8, 1000, 0.25},
       {0.25016995065375398, 0.27282082438143692, 9.8352073004351959e-113,
        2.7885327363094045e-121}}};
  for (const auto& [c, ends] : known) {
    const std::vector<exact_point> rule = oracle_rule(c);
    const long double found[] = {rule.front().root, rule.back().root, rule.front().weight,
                                 rule.back().weight};
    for (std::size_t k = 0; k < 4; ++k) {
      CHECK(std::abs(found[k] / ends.at(k) - 1) < 3e-16L);
    }
    sweep_rules({c});
  }
}

TEST_CASE("Rules that defeat other codes are within the bounds", "[rys]") {
  sweep_rules({{range::short_part, 17, 1, 0.01},
               {range::short_part, 18, 1, 0.01},
               {range::short_part, 25, 1, 0.01}});
}

TEST_CASE("Rules of every kind and size are within the bounds", "[rys]") {
  dice draw(19);
  std::vector<rule_case> cases;
  for (const range kind : {range::plain, range::long_part, range::short_part}) {
    for (std::size_t i = 0; i < sample_size(400); ++i) {
      cases.push_back(i % 10 == 9  ? any_rule(draw, kind, 14, 32)
                      : i % 2 == 0 ? any_rule(draw, kind, 1, 5)
                                   : any_rule(draw, kind, 6, 13));
    }
  }
  sweep_rules(cases);
}

TEST_CASE("Both sides of every seam and cell edge of the rules are within the bounds", "[rys]") {
  std::vector<rule_case> cases;
  for (int n = 1; n <= boys::max_roots; ++n) {
    std::vector<double> edges = {0x1p-24, 0x1p-21, 35.0 + 5 * n};
    for (int half = 1; n <= 5 && half <= 132; half += half < 32 ? 1 : half < 96 ? 2 : 4) {
      edges.push_back(half / 2.0);
    }
    for (int x = 2; n > 5 && n <= 9 && x <= 80; x += x < 64 ? 2 : 4) {
      edges.push_back(x);
    }
    for (const double edge : edges) {
      cases.push_back({range::plain, n, edge, 1});
      cases.push_back({range::plain, n, std::nextafter(edge, 0.0), 1});
    }
  }
  sweep_rules(thinned(cases));
}

TEST_CASE("One short-range point is within the bound at the seams of its differences", "[rys]") {
  dice draw(5);
  std::vector<rule_case> cases;
  for (std::size_t i = 0; i < sample_size(1200); ++i) {
    const long double fractions[] = {draw.uniform(0.45L, 0.51L), draw.log_uniform(1e-9L, 0.5L),
                                     draw.log_uniform(1e-280L, 0.5L)};
    const long double exponents[] = {draw.uniform(1.8L, 2.2L), draw.log_uniform(2, 800),
                                     draw.uniform(790, 810)};
    const long double s = fractions[i % 3];
    cases.push_back({range::short_part, 1, static_cast<double>(exponents[i / 3 % 3] / s),
                     static_cast<double>(s)});
  }
  sweep_rules(cases);
}

TEST_CASE("Rules at the ends of the domain are within the bounds", "[rys]") {
  std::vector<rule_case> cases;
  const double least = fast_math ? 1e-200 : 5e-324;
  for (const int n : {1, 4, 7, 14}) {
    for (const double x : {0.0, least, 700.0, 1e17, 1e300, 1.7e308}) {
      cases.push_back({range::plain, n, x, 1});
      for (const double s : {least, 1 - 0x1p-53}) {
        cases.push_back({range::long_part, n, x, s});
        cases.push_back({range::short_part, n, x, s});
      }
      cases.push_back({range::long_part, n, x, 1});
      cases.push_back({range::short_part, n, x, 0});
    }
  }
  sweep_rules(thinned(cases));
}

TEST_CASE("The moments of a rule are the library's own integrals", "[rys]") {
  const auto own = screened_subjects<double>(screening::long_range, screening::short_range);
  for (const rys_functions& f : registered<rys_functions>()) {
    dice draw(2);
    worst_case worst;
    for (std::size_t i = 0; i < sample_size(9000); ++i) {
      const rule_case c = any_rule(draw, static_cast<range>(i % 3), 1, i % 10 == 0 ? 32 : 13);
      std::array<double, 2 * boys::max_roots> want{};
      if (c.kind == range::plain) {
        subjects<double>().front().F_all(2 * c.n - 1, c.x, want.data());
      } else {
        own[c.kind == range::short_part ? 1 : 0].F_all(2 * c.n - 1, c.x, c.s, want.data());
      }
      computed_rule rule = compute(f, c);
      for (std::size_t m = 0; m < 2 * static_cast<std::size_t>(c.n) && want[m] > 1e-280; ++m) {
        double sum = 0;
        for (std::size_t k = 0; k < rule.roots.size(); ++k) {
          sum += rule.weights[k];
          rule.weights[k] *= rule.roots[k];
        }
        worst.add(std::abs(sum / want[m] - 1), 3e-13, "moment", c.n, m, c.x, c.s);
      }
    }
    worst.check(f.subject);
  }
}
