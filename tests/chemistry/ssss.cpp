// One (ss|ss) integral of each range, for four normalised Gaussians on a line.
#include <boys/attenuated.hpp>

#include <cstdio>

namespace {

constexpr double pi = 3.14159265358979323846;

struct gaussian {
  double centre, exponent, weight;
};

gaussian product(double at_a, double a, double at_b, double b) {
  const double p = a + b;
  return {(a * at_a + b * at_b) / p, p,
          std::pow(4 * a * b / (pi * pi), 0.75) *
              std::exp(-a * b / p * (at_a - at_b) * (at_a - at_b))};
}

} // namespace

int main() {
  constexpr double omega = 0.4;
  const gaussian p = product(0.0, 1.3, 0.7, 0.5);
  const gaussian q = product(2.9, 0.8, 3.5, 2.1);
  const double rho = p.exponent * q.exponent / (p.exponent + q.exponent);
  const double x = rho * (p.centre - q.centre) * (p.centre - q.centre);
  const double s = omega * omega / (omega * omega + rho);
  const double factor = 2 * std::pow(pi, 2.5) * p.weight * q.weight * std::sqrt(rho) /
                        std::pow(p.exponent * q.exponent, 1.5);
  std::printf("long_range %.17g\n", factor * boys::long_range::F(0, x, s));
  std::printf("short_range %.17g\n", factor * boys::short_range::F(0, x, s));
}
