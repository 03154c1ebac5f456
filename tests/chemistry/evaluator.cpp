// The evaluator as a plain class, the way codes call libint's own.
#include <boys/libint.hpp>

#include <array>

int main() {
  const auto evaluator = boys::libint_evaluator<double>::instance(8, 1e-16);
  std::array<double, 9> values{};
  evaluator->eval(values.data(), 117, 8);
  const bool right = std::abs(values[0] / 0.081931708241454395207 - 1) < 5e-16 &&
                     std::abs(values[8] / 1.847499185320196844e-14 - 1) < 5e-16;
  return right && evaluator->max_m() == boys::max_order ? 0 : 1;
}
