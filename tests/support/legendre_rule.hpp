// The nodes and weights of Gauss-Legendre quadrature on [-1, 1], to 96 digits.
#pragma once

#include <cmath>
#include <utility>
#include <vector>

namespace support {

template <class Real> std::vector<std::pair<Real, Real>> legendre_rule(int nodes) {
  std::vector<std::pair<Real, Real>> rule;
  for (int k = 0; k < nodes; ++k) {
    // Newton's method on Legendre's polynomial, from a start that has three digits.
    Real u = std::cos(3.1416 * (k + 0.75) / (nodes + 0.5));
    Real slope = 0;
    for (int round = 0; round < 8; ++round) {
      Real below = 0;
      Real value = 1;
      for (int j = 0; j < nodes; ++j) {
        below = std::exchange(value, ((2 * j + 1) * u * value - j * below) / (j + 1));
      }
      slope = nodes * (below - u * value) / (1 - u * u);
      u -= value / slope;
    }
    rule.emplace_back(u, 2 / ((1 - u * u) * slope * slope));
  }
  return rule;
}

} // namespace support
