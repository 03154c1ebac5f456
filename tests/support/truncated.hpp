// What the tests and the hunt of the truncated operator share.
#pragma once

#include "arguments.hpp"
#include "bounds.hpp"
#include "subject.hpp"

#include <array>
#include <optional>

namespace support {

// In eps of the scale.
template <class T> double truncated_bound(std::size_t m) {
  return std::is_same_v<T, float> ? 1 : (m <= 8 ? 1e-13 : 1e-11) / 0x1p-52;
}

// Mostly where the kernels meet and the function changes sign, and some of every size.
inline screened_pair any_truncated_pair(dice& draw) {
  const long double radii[] = {any_positive<double>(draw),   draw.log_uniform(1e-3L, 100),
                               draw.log_uniform(1e-3L, 100), draw.log_uniform(20, 1e20L),
                               draw.uniform(0.4L, 3),        draw.uniform(0.4L, 3),
                               draw.uniform(0.5L, 9),        draw.uniform(1, 40)};
  const long double r = radii[draw.index(8)];
  // The seams of the map, and the ends of the table of Gaussians for each of its three points.
  const long double seams[] = {r - 8,
                               r - 7.25L,
                               r + 7.25L,
                               r - 6.2L - 0.3L * draw.order(32),
                               10.5L - r,
                               10.5L,
                               draw.index(2) == 0 ? 24.0L : 32.0L,
                               r + 24,
                               2.1L / std::max(r, 0.05L),
                               std::sqrt(0.5L * draw.order(33))};
  const long double roots[] = {seams[draw.index(10)] + draw.uniform(-0.012L, 0.012L),
                               std::sqrt(any_positive<double>(draw)),
                               draw.log_uniform(1e-4L, 5),
                               draw.log_uniform(0.02L, 2.5L),
                               draw.uniform(0, 3),
                               draw.uniform(0, 6),
                               r + draw.uniform(-4, 4),
                               r + draw.uniform(-10, 8),
                               r + draw.uniform(-31, 30),
                               std::min(30.0L, draw.uniform(0, 4) / r)};
  const long double s = std::min(1e154L, std::abs(roots[draw.index(10)]));
  return {static_cast<double>(s * s), static_cast<double>(r)};
}

// A point where G_m and G_(m+1) both vanish, and with them the scale of the bound. Newton's method
// finds it from a subject's own values; it is only a place to look. Nothing, if this start fails.
inline std::optional<screened_pair> double_zero(int m, screened_pair at) {
  const auto& f = registered<truncated_functions<double>>().back();
  const auto k = static_cast<std::size_t>(m);
  const auto orders = [&f, m, k](double x, double r) {
    std::array<double, boys::max_truncated_order + 3> g{};
    f.F_all(std::min(m + 1, boys::max_truncated_order), x, r, g.data());
    if (m == boys::max_truncated_order) { // The next order is minus the slope.
      g[k + 1] = (8 * (f.F(m, x - 1e-3, r) - f.F(m, x + 1e-3, r)) - f.F(m, x - 2e-3, r) +
                  f.F(m, x + 2e-3, r)) /
                 12e-3;
    }
    return std::array<double, 2>{g[k], g[k + 1]};
  };
  for (int round = 0, settled = 0; round < 25 && at.x > 1 && at.parameter > 0.3; ++round) {
    constexpr double nudge = 1e-6;
    const auto g = orders(at.x, at.parameter);
    const auto by_x = orders(at.x + nudge, at.parameter);
    const auto by_r = orders(at.x, at.parameter + nudge);
    const double determinant =
        (by_x[0] - g[0]) * (by_r[1] - g[1]) - (by_x[1] - g[1]) * (by_r[0] - g[0]);
    if (determinant == 0) {
      break;
    }
    const double dx = nudge * (g[0] * by_r[1] - g[1] * by_r[0]) / determinant;
    const double dr = nudge * (g[1] * by_x[0] - g[0] * by_x[1]) / determinant;
    const double damping = std::max({1.0, std::abs(dx) / 3, std::abs(dr) / 0.3});
    at = {at.x - dx / damping, at.parameter - dr / damping};
    if (std::abs(dx) < 1e-7 && ++settled == 3) {
      return at;
    }
  }
  return std::nullopt;
}

// A start for that. The points of order m lie along a curve that ends near r = 4 sqrt(m).
inline screened_pair start_for_double_zero(dice& draw, int m) {
  const long double r = draw.uniform(4 / std::sqrt(m), 4.1 * std::sqrt(m));
  const long double x = 4.5L + 0.4L * m + r * r * draw.uniform(0.2L, 0.5L);
  return {static_cast<double>(x), static_cast<double>(r)};
}

} // namespace support
