// Ten-no's integrals by quadrature of their definition, in any real type.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

namespace support {

// Orders 0 to n of the Yukawa or the Slater kernel, for u > 0, to 22 digits if Real has more.
//
// With t^-2 = 1 + w and w = scale exp(y - e^(-y)), the integrand falls doubly exponentially at both
// ends, so the trapezoidal rule in y converges geometrically.
template <class Real> std::vector<Real> tenno_quadrature(bool slater, int n, double x, double u) {
  std::vector<Real> sum(static_cast<std::size_t>(n) + 1);
  const long double peak = x > u ? 2 * std::sqrt(static_cast<long double>(u) * x) : 0;
  if ((x > u ? peak - u : x) > 1200) {
    return sum; // It is far below every double.
  }
  const auto steps_per_unit = static_cast<int>(8 + 1.8 * std::sqrt(static_cast<double>(peak) + n));
  const long double scale = 1 / (2.0L + u + std::abs(x) + n);
  const auto log_scale = static_cast<double>(std::log(scale));

  // Roughly, the logarithms of the integrands of the lowest and the highest order.
  std::vector<std::pair<double, double>> logs;
  std::pair<double, double> greatest(-HUGE_VAL, -HUGE_VAL);
  const int first = -5 * steps_per_unit;
  for (int k = first;; ++k) {
    const double y = static_cast<double>(k) / steps_per_unit;
    const double log_w = log_scale + y - std::exp(-y);
    const double log_square = std::max(log_w, 0.0) + std::log1p(std::exp(-std::abs(log_w)));
    const double loss = std::exp(std::log(u) + log_w);
    const double lowest = (slater ? 2 : 1) * log_w - 1.5 * log_square - loss -
                          std::copysign(std::exp(std::log(std::abs(x)) - log_square), x);
    logs.emplace_back(lowest, lowest - n * log_square);
    greatest = {std::max(greatest.first, lowest), std::max(greatest.second, logs.back().second)};
    if (loss > 1400) {
      break;
    }
  }

  using std::exp;
  using std::sqrt;
  // The other orders have their weight between those two.
  const auto counts = [&](const auto& at) {
    return at.first > greatest.first - 56 || at.second > greatest.second - 56;
  };
  const auto begin = std::find_if(logs.begin(), logs.end(), counts) - logs.begin();
  const auto end = logs.rend() - std::find_if(logs.rbegin(), logs.rend(), counts);
  for (auto k = begin; k < end; ++k) {
    const Real y = Real(first + static_cast<int>(k)) / steps_per_unit;
    const Real decay = exp(-y);
    const Real w = Real(scale) * exp(y - decay);
    const Real t_squared = 1 / (1 + w);
    Real term = exp(-u * w - x * t_squared) * t_squared * sqrt(t_squared) * w * (1 + decay) /
                (2 * steps_per_unit);
    term *= slater ? sqrt(Real(u)) * w : Real(1);
    for (Real& order : sum) {
      order += term;
      term *= t_squared;
    }
  }
  return sum;
}

} // namespace support
