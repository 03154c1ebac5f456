// erf and the Fresnel integrals.
#include "support/arguments.hpp"
#include "support/sweep.hpp"

#include <boys/special.hpp>

using namespace support;
using complex = std::complex<double>;

TEMPLATE_TEST_CASE("erf is within 16 eps", "[special]", float, double, long double) {
  using number = std::complex<TestType>;
  const auto any = [](dice& draw) {
    if (draw.index(3) != 0) {
      return std::sqrt(any_complex(draw)) * (draw.index(2) == 0 ? 1.0L : -1.0L);
    }
    // Along the diagonal, erf oscillates without end.
    const long double x = draw.log_uniform(1, 1e19L);
    return wide_complex(x, -x - draw.uniform(-20, 20) / x);
  };
  std::vector<number> z = drawn<number>(sample_size(2000), 1, any);
  z.insert(z.end(),
           {0, {1e-30F, 0}, {0, 26}, {0, 27}, {30, 0}, {1e30F, 1}, {1, 1e30F}, {3e38F, 3e38F}});
  worst_case worst;
  for (const number argument : z) {
    if (std::abs(argument) < 1e20F || argument.real() > argument.imag()) {
      worst.add(error(boys::erf(argument), oracle_erf(wide_complex(argument))), 16, "erf", 0, 0,
                argument);
    } else {
      CHECK((argument.real() == argument.imag() ? boys::erf(argument) == number(1)
                                                : std::isinf(std::abs(boys::erf(argument)))));
    }
  }
  worst.check("erf");
}

TEMPLATE_TEST_CASE("C and S are each within 16 eps", "[special]", float, double, long double) {
  const auto any = [](dice& draw) {
    return draw.index(2) == 0 ? draw.uniform(-25, 25) : draw.log_uniform(1e-10L, 1e22L);
  };
  worst_case worst;
  for (const TestType y : drawn<TestType>(sample_size(2000), 2, any)) {
    const auto [C, S] = boys::fresnel(y);
    const exact_fresnel want = oracle_fresnel(y);
    worst.add(error(std::complex<TestType>(C), want.C), 16, "C", 0, 0, y);
    worst.add(error(std::complex<TestType>(S), want.S), 16, "S", 0, 0, y);
  }
  worst.check("fresnel");
}

TEST_CASE("erf and fresnel have their symmetries and limits", "[special]") {
  const double inf = std::numeric_limits<double>::infinity();
  CHECK(boys::erf(complex(-1, 2)) == -std::conj(boys::erf(complex(1, 2))));
  CHECK(boys::erf(complex(0, 3)).real() == 0);
  CHECK(boys::erf(complex(3, 0)).imag() == 0);
  CHECK(boys::erf(complex(-inf, 2)) == complex(-1));
  CHECK(std::isnan(boys::erf(complex(1, inf - inf)).real()));
  CHECK(boys::fresnel(-inf).C == -0.5);
  CHECK(boys::fresnel(inf).S == 0.5);
  CHECK(boys::fresnel(0).C == 0);
  CHECK(std::isnan(boys::fresnel(inf - inf).S));
}
