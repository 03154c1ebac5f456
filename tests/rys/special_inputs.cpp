// What the Rys rules do outside their domain, and that they write nothing else and raise nothing.
#include "support/rys_rules.hpp"
#include "support/sweep.hpp"

#include <cfenv>

using namespace support;

TEST_CASE("Special inputs have their documented rules", "[special_inputs]") {
  constexpr double inf = std::numeric_limits<double>::infinity();
  const double nan = std::nan("");
  for (const rys_functions& f : registered<rys_functions>()) {
    for (const int n : {1, 2, 3, 5, 6, 9, 13, 32}) {
      const auto is_all = [&](range kind, double x, double s, double root, double weight) {
        const computed_rule got = compute(f, {kind, n, x, s});
        const auto are = [n](const auto& values, double want) {
          return std::all_of(values.begin(), values.begin() + n, [want](double v) {
            return std::isnan(want) ? std::isnan(v) : v == want && !std::signbit(v);
          });
        };
        const computed_rule batched =
            kind == range::plain ? compute_in_batch(f, {kind, n, x, s}) : got;
        return are(got.roots, root) && are(got.weights, weight) && are(batched.roots, root) &&
               are(batched.weights, weight);
      };
      CAPTURE(f.subject, n);
      for (const range kind : {range::plain, range::long_part, range::short_part}) {
        for (const double x : {nan, -nan, -5e-324, -1.0, -inf}) {
          CHECK(is_all(kind, x, 0.5, nan, nan));
          CHECK(is_all(kind, x, 0, nan, nan));
        }
        const double below = compute(f, {kind, n, -0.0, 0.5}).weights[0];
        CHECK(std::abs(below / compute(f, {kind, n, 0, 0.5}).weights[0] - 1) < 1e-15);
      }
      CHECK(compute_in_batch(f, {range::plain, n, -0.0, 1}).weights ==
            compute_in_batch(f, {range::plain, n, 0, 1}).weights);
      for (const double s : {nan, -5e-324, 1 + 0x1p-52, inf}) {
        CHECK(is_all(range::long_part, 1, s, nan, nan));
        CHECK(is_all(range::short_part, 1, s, nan, nan));
      }
      CHECK(is_all(range::plain, inf, 1, 0, 0));
      CHECK(is_all(range::long_part, inf, 0.5, 0, 0));
      CHECK(is_all(range::short_part, inf, 0.5, 0.5, 0));
      CHECK(is_all(range::short_part, inf, -0.0, 0, 0));
      CHECK(is_all(range::short_part, 1e300, 0.5, 0.5, 0));
      for (const double x : {0.0, 3.0, inf}) {
        CHECK(is_all(range::long_part, x, -0.0, 0, 0));
        CHECK(is_all(range::short_part, x, 1, 1, 0));
      }
    }
  }
}

TEST_CASE("A bad number of roots is reported", "[special_inputs]") {
  for (const rys_functions& f : registered<rys_functions>()) {
    for (const int n : {std::numeric_limits<int>::min(), -1, 0, 33, 1 << 30}) {
      std::array<double, 4> out = {7, 7, 7, 7};
      CHECK(f.plain(n, 1, out.data(), &out[2]) == boys::status::bad_order);
      CHECK(f.of_range[0](n, 1, 0.5, out.data(), &out[2]) == boys::status::bad_order);
      CHECK(f.of_range[1](n, 1, 0.5, out.data(), &out[2]) == boys::status::bad_order);
      CHECK((n > 0 ? std::isnan(out[0]) && std::isnan(out[2]) : out[0] == 7 && out[2] == 7));
      CHECK((out[1] == 7 && out[3] == 7));
    }
  }
}

TEST_CASE("Rules are in order, fill exactly n places and raise no exception", "[exceptions]") {
  for (const rys_functions& f : registered<rys_functions>()) {
    dice draw(3);
    worst_case worst;
    for (std::size_t i = 0; i < sample_size(30000); ++i) {
      const rule_case c = any_rule(draw, static_cast<range>(i % 3), 1, i % 10 == 0 ? 32 : 13);
      std::feclearexcept(FE_ALL_EXCEPT);
      const computed_rule got = compute(f, c);
      bool right = std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0 &&
                   std::is_sorted(got.roots.begin(), got.roots.begin() + c.n);
      for (std::size_t k = 0; k < got.roots.size(); ++k) {
        right = right &&
                (k < static_cast<std::size_t>(c.n)
                     ? !std::signbit(got.weights[k]) && got.weights[k] <= 1 && got.roots[k] <= 1
                     : got.roots[k] == 0 && got.weights[k] == 0);
      }
      worst.expect(right, "a rule", c.n, i % 3, c.x, c.s);
    }
    worst.check(f.subject);
  }
}
