// The erfc evaluator for libint, which takes omega and rho as exact.
#include "support/dice.hpp"
#include "support/sweep.hpp"

#include <boys/libint_evaluators.hpp>

TEST_CASE("The erfc evaluator keeps the screened bound at every omega", "[attenuated]") {
  const boys::libint_erfc_evaluator<> erfc;
  std::array<double, 41> got{};
  erfc.eval(got.data(), 0.1, 1.5, 0, 2e4);
  CHECK(std::abs(got[0] / 2.789127001855373e-11 - 1) < 1e-15);
  erfc.eval(got.data(), 1e200, 0, 0, 1e200);
  CHECK(std::abs(got[0] / 0.5e-200 - 1) < 1e-15);
  erfc.eval(got.data(), 1, 1, 0, std::numeric_limits<double>::infinity());
  CHECK(got[0] == 0);

  support::dice draw(5);
  support::worst_case worst;
  for (std::size_t i = 0; i < support::sample_size(600); ++i) {
    // The unit of length changes no value.
    const long double unit = i % 5 < 3 ? 1 : draw.log_uniform(1e-49L, 1e48L);
    const auto rho = static_cast<double>(unit * unit * draw.log_uniform(1e-2L, 1e3L));
    const auto omega =
        static_cast<double>(unit * draw.log_uniform(1e-2L, i % 2 == 0 ? 1e12L : 1e2L));
    const double s = omega * omega / (omega * omega + rho);
    const double x = static_cast<double>(draw.log_uniform(1e-2L, 600)) / s;
    const int n = draw.order(i % 3 == 0 ? 40 : 8);
    const auto want = support::oracle_from_omega(n, x, rho, omega);
    erfc.eval(got.data(), rho, x, n, omega);
    for (std::size_t m = 0; m < want.size(); ++m) {
      worst.add(support::error(got[m], want[m]), 64, "erfc", n, m, x, rho, omega);
    }
  }
  worst.check("from omega");
}
