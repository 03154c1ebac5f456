// The short range from omega and rho, for callers that have those and not s.
//
// A rounding of s is magnified by about s x + 1/(1 - s). Where that counts, s is found in two
// parts, and the sliver between the rounded s and the true one is integrated by the midpoint rule:
//
//   I_m(s + rest) = I_m(s) - rest/2 (s + rest/2)^(m - 1/2) e^(-x (s + rest/2)).
#pragma once

#include "../entry/screened.hpp"
#include "batch.inl"

BOYS_DETAIL_BEGIN_SCALAR

// Below these, rounding s costs under 20 ulp.
inline constexpr double harmless_s = 0.6;
inline constexpr double harmless_y = 5;
// Above this omega^2 might overflow, and 1 - s is rho/omega^2.
inline constexpr double huge_omega = 0x1p480;

// s = omega^2/(omega^2 + rho), for omega > 0. The low part is right to its own last bits near s
// = 1.
inline compensated<double> exact_long_fraction(double rho, double omega) {
  if (omega > huge_omega) {
    return {1, -rho / omega / omega};
  }
  const auto square = exact_product<double>({omega, 0}, {omega, 0});
  const auto total = exact_sum(square.high, rho);
  const bool near_one = square.high > rho;
  const auto part = near_one ? compensated<double>{rho, 0} : square;
  const double lesser = opaque(part.high / total.high); // of s and 1 - s
  const double product = opaque(lesser * total.high);
  const double defect = opaque(part.high - product) - product_error(lesser, total.high, product);
  const double lost = (defect + part.low - lesser * (total.low + square.low)) / total.high;
  if (!near_one) {
    return {lesser, lost};
  }
  const auto s = exact_sum(1.0, -lesser);
  return {s.high, s.low - lost};
}

inline void remove_sliver(int n, double x, compensated<double> s, double* out) {
  const double y = opaque(s.high * x);
  const double shift = s.low / (2 * s.high); // of the midpoint, relative to s
  const double lost = product_error(s.high, x, y) + shift * y;
  double term = 0.5 * s.low / root(s.high) * ::exp(-y) * (1 - lost);
  for (int m = 0; m <= n; ++m, term *= s.high) {
    out[m] = larger(out[m] - mul_add((m - 0.5) * shift, term, term), 0);
  }
}

inline status short_range_from_omega(int n, double x, double rho, double omega, double* out) {
  const compensated<double> s = exact_long_fraction(rho, omega);
  const status result = screened_all<attenuated_operator<true>>(n, x, s.high, out);
  if (result == status::ok && s.high > 0 && s.high * x > -exp_limit && s.high * x < decay_limit) {
    remove_sliver(n, x, s, out);
  }
  return result;
}

BOYS_DETAIL_END_SCALAR
