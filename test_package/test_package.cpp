// The program of every C++ consumer test.
#include <boys/boys.hpp>

#include <cstdio>

int main() {
  const double value = boys::F(0, 1000);
  std::printf("F_0(1000) = %.17g\n", value);
  return std::abs(value / 0.028024956081989643497 - 1) < 5e-16 ? 0 : 1;
}
