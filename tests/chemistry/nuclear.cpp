// The erf and erfc attraction of an s function to a charge at its centre, with an Engine that is
// compiled in a file of its own.
#include <boys/libint.hpp>

#include <cmath>
#include <cstdio>

int main() {
  constexpr double exponent = 1.3;
  constexpr double omega = 0.4;
  libint2::initialize();
  const libint2::Shell s({exponent}, {{0, false, {1.0}}}, {{0, 0, 0}});
  const std::vector<std::pair<double, std::array<double, 3>>> charge = {{1, {{0, 0, 0}}}};
  const auto attraction = [&](libint2::Operator kind) {
    libint2::Engine engine(kind, 1, 0);
    engine.set_params(std::make_tuple(omega, charge));
    return engine.compute(s, s)[0][0];
  };
  const double whole = -2 * std::sqrt(2 * exponent / std::acos(-1.0));
  const double want = whole * omega / std::sqrt(omega * omega + 2 * exponent);
  const double erf = attraction(libint2::Operator::erf_nuclear);
  const double erfc = attraction(libint2::Operator::erfc_nuclear);
  std::printf("erf %.12f, erfc %.12f\n", erf, erfc);
  return std::abs(erf - want) < 1e-14 && std::abs(erfc - (whole - want)) < 1e-14 ? 0 : 1;
}
