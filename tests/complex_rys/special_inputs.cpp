// The symmetries of the complex Rys rules, and what they do at the ends of their domain.
#include "support/complex_rules.hpp"
#include "support/sweep.hpp"

#include <cfenv>

using namespace support;

namespace {

bool is_not_a_number(complex z) { return std::isnan(z.real()) && std::isnan(z.imag()); }
bool has_no_nan(complex z) { return !std::isnan(z.real()) && !std::isnan(z.imag()); }

complex any_finite(dice& draw, int n) {
  const auto part = [&draw] {
    const long double sizes[] = {0, draw.log_uniform(5e-324L, 1.7e308L), draw.log_uniform(1, 1e12L),
                                 draw.uniform(550, 760), 1.7976931348623157e308L};
    return static_cast<double>(sizes[draw.index(5)]) * (draw.index(2) == 0 ? 1 : -1);
  };
  return draw.index(2) == 0 ? any_rule_argument(draw, n) : complex{part(), part()};
}

} // namespace

TEST_CASE("A finite z has a finite, ordered and symmetric rule, and raises nothing",
          "[exceptions]") {
  for (const complex_rys_functions& f : registered<complex_rys_functions>()) {
    dice draw(7);
    worst_case worst;
    for (std::size_t i = 0; i < sample_size(3000); ++i) {
      const int n = 1 + draw.order(i % 4 == 0 ? 12 : 4);
      const complex z =
          i == 0 ? complex(-1.433659316761953, 5.457052636324901) : any_finite(draw, n);
      for (const auto rule_of : {single_rule, batched_rule}) {
        std::feclearexcept(FE_ALL_EXCEPT);
        const complex_rule rule = rule_of(f, n, z);
        const complex_rule mirror = rule_of(f, n, std::conj(z));
        const complex_rule on_axis = rule_of(f, n, z.real());
        worst.expect(std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0,
                     "an exception", n, 0, z);
        for (std::size_t k = 0; k < static_cast<std::size_t>(n); ++k) {
          const complex root = rule.roots[k];
          worst.expect(std::isfinite(std::abs(root)) && has_no_nan(rule.weights[k]), "a number", n,
                       k, z);
          worst.expect(k == 0 || rule.roots[k - 1].real() <= root.real(), "the order", n, k, z);
          worst.expect(root == std::conj(mirror.roots[k]) &&
                           rule.weights[k] == std::conj(mirror.weights[k]),
                       "the conjugate", n, k, z);
          worst.expect(on_axis.roots[k].imag() == 0 && on_axis.weights[k].imag() == 0, "the axis",
                       n, k, z);
        }
      }
    }
    worst.check(name_of(f));
  }
}

TEST_CASE("Arguments that are not finite have their documented complex rules", "[special_inputs]") {
  constexpr double inf = std::numeric_limits<double>::infinity();
  const double nan = std::nan("");
  const complex none(nan, nan);
  for (const complex_rys_functions& f : registered<complex_rys_functions>()) {
    const std::array<complex, 3> cases[] = {{{{nan, 1}, none, none}},
                                            {{{1, -nan}, none, none}},
                                            {{{1, inf}, none, none}},
                                            {{{inf, -inf}, none, none}},
                                            {{{inf, 2}, 0, f.scaled ? none : 0}},
                                            {{inf, 0, f.scaled ? inf : 0}},
                                            {{{-inf, 2}, 1, f.scaled ? 0 : none}},
                                            {{-inf, 1, f.scaled ? 0 : inf}}};
    const auto is = [](complex got, complex want) {
      return is_not_a_number(want) ? is_not_a_number(got) : got == want;
    };
    worst_case worst;
    for (const auto& [z, root, weight] : cases) {
      for (const int n : {1, 3, 13}) {
        for (const complex_rule& got : {single_rule(f, n, z), batched_rule(f, n, z)}) {
          for (std::size_t k = 0; k < static_cast<std::size_t>(n); ++k) {
            worst.expect(is(got.roots[k], root) && is(got.weights[k], weight), "a rule", n, k, z);
          }
        }
      }
    }
    worst.check(name_of(f));
  }
}

TEST_CASE("A bad number of complex roots is reported", "[special_inputs]") {
  for (const complex_rys_functions& f : registered<complex_rys_functions>()) {
    for (const int n : {std::numeric_limits<int>::min(), 0, 14, 1 << 30}) {
      std::array<complex, 4> out = {7, 7, 7, 7};
      CHECK(f.single(n, 1, out.data(), &out[2]) == boys::status::bad_order);
      CHECK((n > 0 ? is_not_a_number(out[0]) && is_not_a_number(out[2])
                   : out[0] == 7.0 && out[2] == 7.0));
      CHECK((out[1] == 7.0 && out[3] == 7.0));
    }
  }
}
