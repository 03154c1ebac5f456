// The evaluators as plain classes, the way codes call libint's own, and included after its Engine.
#include <libint2/boys.h>
#include <libint2/engine.h>

#include <boys/libint_evaluators.hpp>

#include <array>
#include <cstdio>

static_assert(std::is_same_v<libint2::operator_traits<libint2::Operator::coulomb>::core_eval_type,
                             const libint2::FmEval_Chebyshev7<double>>);

int main() {
  int faults = 0;
  std::array<double, 9> ours{};
  std::array<double, 9> theirs{};
  const auto compare = [&](const char* what) {
    for (std::size_t m = 0; m < ours.size(); ++m) {
      if (!(std::abs(ours[m] / theirs[m] - 1) < 1e-11)) {
        std::printf("%s differs at order %zu\n", what, m);
        ++faults;
      }
    }
  };
  constexpr double rho = 1.7;
  constexpr double x = 2.3;
  constexpr double omega = 0.4;
  namespace stock = libint2::os_core_ints;

  const auto coulomb = boys::libint_evaluator<double>::instance(8, 1e-16);
  coulomb->eval(ours.data(), x, 8);
  libint2::FmEval_Chebyshev7<double>::instance(8)->eval(theirs.data(), x, 8);
  compare("Coulomb");

  boys::libint_erf_evaluator<>::instance(8)->eval(ours.data(), rho, x, 8, omega);
  libint2::GenericGmEval<stock::erf_coulomb_gm_eval<double>>::instance(8)->eval(theirs.data(), rho,
                                                                                x, 8, omega);
  compare("erf");

  // erf + erfc is 1.
  const boys::libint_erfc_evaluator<> erfc(8);
  coulomb->eval(ours.data(), x, 8);
  for (std::size_t m = 0; m < ours.size(); ++m) {
    theirs[m] = 0.65 * theirs[m] + 0.19 * (ours[m] - theirs[m]);
  }
  erfc.eval(ours.data(), rho, x, 8, omega, 0.65, 0.19);
  compare("erfx");
  coulomb->eval(theirs.data(), x, 8);
  erfc.eval(ours.data(), rho, x, 8, -1.0);
  compare("erfc with no range");

  const auto tenno = libint2::TennoGmEval<double>::instance(8);
  boys::libint_tenno_evaluator<>::instance(8)->eval_yukawa(ours.data(), 1 / rho, x, 8, 1.1);
  tenno->eval_yukawa(theirs.data(), 1 / rho, x, 8, 1.1);
  compare("Yukawa");
  boys::libint_tenno_evaluator<>::instance(8)->eval_slater(ours.data(), 1 / rho, x, 8, 1.1);
  tenno->eval_slater(theirs.data(), 1 / rho, x, 8, 1.1);
  compare("Slater");
  return faults == 0 && coulomb->max_m() == boys::max_order ? 0 : 1;
}
