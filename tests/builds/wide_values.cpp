// Prints long double results, each as the sum of two doubles, for a check against mpmath.
#include <boys/boys.hpp>
#include <boys/special.hpp>

#include <cstdio>

namespace {

void print(const char* what, int n, double x, double y, std::complex<long double> value) {
  std::printf("%s %d %a %a", what, n, x, y);
  for (const long double part : {value.real(), value.imag()}) {
    const auto high = static_cast<double>(part);
    std::printf(" %a %a", high, static_cast<double>(part - high));
  }
  std::puts("");
}

} // namespace

int main() {
  for (const double size : {0.01, 0.9, 2.7, 7.9, 8.1, 30.3, 78.0, 80.0, 127.5, 590.0, 610.0}) {
    for (const double x : {size, -size}) {
      for (const int n : {0, 8, 39, 128}) {
        print("F", n, x, 0, boys::F(n, static_cast<long double>(x)));
        print("scaled", n, x, 0, boys::scaled::F(n, static_cast<long double>(x)));
        print("F", n, x, 0.7, boys::F(n, std::complex<long double>(x, 0.7)));
      }
    }
    print("erf", 0, size / 50, 1.5, boys::erf(std::complex<long double>(size / 50, 1.5)));
  }
}
