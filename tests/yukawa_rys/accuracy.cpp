// The moments of the Yukawa and Slater rules, and their special inputs.
#include "support/sweep.hpp"
#include "support/tenno_rules.hpp"

#include <cfenv>
#ifdef __SSE2__
#include <xmmintrin.h>
#endif

using namespace support;

namespace {

void sweep_tenno_rules(const std::vector<tenno_case>& cases) {
  const auto& all = registered<tenno_rys_functions>();
  std::vector<worst_case> worst(all.size());
  for (const tenno_case c : cases) {
    const auto want = tenno_moments(c);
    for (std::size_t i = 0; i < all.size(); ++i) {
      for (std::size_t kind = 0; kind < want.size(); ++kind) {
        worst[i].add(tenno_rule_error(compute(all[i], kind, c), want.at(kind)), tenno_rule_bound,
                     tenno_rule_names[kind], c.n, 0, c.x, c.u);
      }
    }
  }
  for (std::size_t i = 0; i < all.size(); ++i) {
    worst[i].check(all[i].subject);
  }
}

} // namespace

TEST_CASE("Yukawa and Slater rules of every size are within the bound", "[yukawa_rys]") {
  dice draw(25);
  std::vector<tenno_case> cases;
  for (std::size_t i = 0; i < sample_size(700); ++i) {
    cases.push_back(i % 10 == 9 ? any_tenno_rule(draw, 14, 32)
                                : any_tenno_rule(draw, 1, i % 2 == 0 ? 7 : 13));
  }
  for (std::size_t i = 0; i < sample_size(60) && !fast_math; ++i) {
    cases.push_back(any_tenno_rule(draw, 1, 13, true));
  }
  sweep_tenno_rules(cases);
}

TEST_CASE("They are within it at the corners, and where libcint is wrong", "[yukawa_rys]") {
  std::vector<tenno_case> cases;
  for (const int n : {1, 3, 7, 13}) {
    for (const double x : {0.0, 600.0, 3e4, 1e8}) {
      for (const double u : {1e-12, 1e-9, 2e3, 1e6}) {
        cases.push_back({n, x, u});
      }
    }
  }
  sweep_tenno_rules(thinned(cases));
}

TEST_CASE("They are within it where rounding decides the last root", "[yukawa_rys]") {
  dice draw(37);
  std::vector<tenno_case> cases;
  for (std::size_t i = 0; i < sample_size(30); ++i) {
    const long double reach = draw.log_uniform(100, 310); // sqrt(u x)
    const long double u = draw.log_uniform(1e-4L, 100);
    cases.push_back(
        {reach < 220 ? 7 : 6, static_cast<double>(reach * reach / u), static_cast<double>(u)});
  }
  sweep_tenno_rules(cases);
}

TEST_CASE("They are within it for a huge x and a tiny u", "[yukawa_rys]") {
  std::vector<tenno_case> cases = {{3, 2.231093412919603e62, 1.3530164891814053e-88}};
  // Here e^(-2 sqrt(u x)) underflows, and the factor 1/sqrt(u) brings libcint's weight back.
  // The oracle's moments need the range of a wide long double for that.
  const bool has_range = !fast_math && std::numeric_limits<long double>::min_exponent < -2000;
  for (const double x :
       {0x1p410, 0x1.5888p517, 0x1p600, 0x1p700, 0x1p899, 0x1p950, 0x1p1000, 0x1p1004}) {
    for (const double exponent : {750, 839, 840, 845, 900, 975}) {
      if (has_range) {
        cases.push_back({exponent < 900 ? 2 : 8, x, exponent * exponent / 4 / x});
      }
    }
  }
  dice draw(31);
  for (std::size_t i = 0; i < sample_size(40) && !fast_math; ++i) {
    // The top moment is close to underflow, or the least u that the samples take would be.
    const int n = 1 + draw.order(6);
    const long double x = i % 2 == 0
                              ? std::pow(draw.log_uniform(1e200L, 1e280L), 1 / (2 * n - 1.0L))
                              : draw.log_uniform(1e260L, 1e290L);
    const long double u = draw.log_uniform(std::max(1e-60L, 1e-322L * x), 1e3L) / x;
    cases.push_back({n, static_cast<double>(x), static_cast<double>(u)});
  }
  sweep_tenno_rules(cases);
  for (const tenno_rys_functions& f : registered<tenno_rys_functions>()) {
    for (const int n : {1, 2, 13}) {
      for (const double x : {1e280, 1e300, 1.7976931348623157e308}) {
        CAPTURE(f.subject, n, x);
        std::vector<long double> plain(2 * static_cast<std::size_t>(n));
        plain[0] = std::sqrt(pi / x) / 2;
        CHECK(tenno_rule_error(compute(f, 0, {n, x, 0}), plain) <= tenno_rule_bound);
      }
    }
  }
}

TEST_CASE("Where the weights of a Yukawa rule underflow, its roots are still right",
          "[yukawa_rys]") {
  // For a large u x the weight is a Gaussian about r = sqrt(u/x), of the variance r^2/(2 sqrt(u
  // x)).
  for (const tenno_rys_functions& f : registered<tenno_rys_functions>()) {
    for (const std::size_t kind : {0U, 1U}) {
      const computed_rule rule = compute(f, kind, {2, 2e12, 2e4});
      CAPTURE(f.subject, kind, rule.roots[0], rule.roots[1]);
      CHECK((rule.weights[0] == 0 && rule.weights[1] == 0));
      CHECK(std::abs(rule.roots[0] / (1e-4 - 5e-9) - 1) < 2e-8);
      CHECK(std::abs(rule.roots[1] / (1e-4 + 5e-9) - 1) < 2e-8);
    }
  }
}

TEST_CASE("Any x and u have a well-formed rule, and raise nothing", "[exceptions]") {
  constexpr double inf = std::numeric_limits<double>::infinity();
  for (const tenno_rys_functions& f : registered<tenno_rys_functions>()) {
    dice draw(8);
    const auto any = [&draw] {
      const long double sizes[] = {0,
                                   -0.0,
                                   5e-324,
                                   1.7976931348623157e308,
                                   std::numeric_limits<long double>::infinity(),
                                   1e38,
                                   draw.log_uniform(1e-320L, 1e308L),
                                   draw.log_uniform(1e-40L, 1e40L),
                                   draw.log_uniform(1e-4L, 1e4L),
                                   draw.log_uniform(1e-4L, 1e4L)};
      return static_cast<double>(sizes[draw.index(10)]);
    };
    worst_case worst;
    for (std::size_t i = 0; i < sample_size(9000); ++i) {
      const tenno_case c{1 + draw.order(i % 4 == 0 ? 31 : 7), any(), any()};
      const std::size_t kind = i % (c.u > 0 ? 3 : 2);
      std::feclearexcept(FE_ALL_EXCEPT);
      const computed_rule rule = compute(f, kind, c);
      worst.expect(std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0, "an exception",
                   c.n, kind, c.x, c.u);
      worst.expect(is_well_formed(rule, c.n), "the form", c.n, kind, c.x, c.u);
      worst.expect((c.x < inf && c.u < inf) || rule.weights == computed_rule{}.weights, "the limit",
                   c.n, kind, c.x, c.u);
      worst.expect(c.n == boys::max_roots || rule.roots.at(static_cast<std::size_t>(c.n)) == 0,
                   "the end", c.n, kind, c.x, c.u);
    }
    worst.check(f.subject);
  }
}

TEST_CASE("Special inputs have their documented Yukawa and Slater rules", "[special_inputs]") {
  const double nan = std::nan("");
  for (const tenno_rys_functions& f : registered<tenno_rys_functions>()) {
    for (const int n : {1, 2, 7, 20}) {
      CAPTURE(f.subject, n);
      const auto last = static_cast<std::size_t>(n - 1);
      for (const std::size_t kind : {0U, 1U, 2U}) {
        for (const auto& [x, u] :
             {std::pair{nan, 1.0}, {1.0, nan}, {-5e-324, 1.0}, {1.0, -5e-324}}) {
          const computed_rule rule = compute(f, kind, {n, x, u});
          CHECK((std::isnan(rule.roots[0]) && std::isnan(rule.weights.at(last))));
        }
      }
      // Without screening, Yukawa's is the plain rule, and Slater's has a single mass at 0.
      std::vector<long double> plain;
      for (const exact& moment : oracle(2 * n - 1, 2.5L)) {
        plain.push_back(moment.value().real());
      }
      CHECK(tenno_rule_error(compute(f, 0, {n, 2.5, 0}), plain) <= tenno_rule_bound);
      std::vector<long double> single(plain.size());
      single[0] = std::sqrt(pi) / 2;
      CHECK(tenno_rule_error(compute(f, 1, {n, 2.5, 0}), single) <= tenno_rule_bound);
    }
    std::array<double, 2> out = {7, 7};
    CHECK((f.rule[0](0, 1, 1, out.data(), &out[1]) == boys::status::bad_order && out[0] == 7));
    CHECK((f.rule[1](33, 1, 1, out.data(), &out[1]) == boys::status::bad_order &&
           std::isnan(out[1])));
  }
}

#ifdef __SSE2__
TEST_CASE("A subnormal u has its lowered mass where only results are flushed", "[yukawa_rys]") {
  const double u = fast_math ? 0x1p-1022 : 0x1p-1030;
  const long double mass = std::sqrt(pi) / 2 / std::sqrt(static_cast<long double>(u));
  for (const tenno_rys_functions& f : registered<tenno_rys_functions>()) {
    const unsigned before = _MM_GET_FLUSH_ZERO_MODE();
    _MM_SET_FLUSH_ZERO_MODE(_MM_FLUSH_ZERO_ON);
    const computed_rule rule = compute(f, 2, {8, 1e150, u});
    _MM_SET_FLUSH_ZERO_MODE(before);
    CAPTURE(f.subject);
    CHECK(std::abs(rule.weights[0] / mass - 1) < 1e-12);
  }
}
#endif
