// The short range from omega and rho, for callers that have those and not s.
//
// A rounding of s is magnified by about s x + 1/(1 - s) + m, so s is found in two parts. Mostly
// only the first term counts, and the kernel takes it into its exponential. Otherwise the sliver
// between the rounded s and the true one is integrated by the midpoint rule:
//
//   I_m(s + rest) = I_m(s) - rest/2 (s + rest/2)^(m - 1/2) e^(-x (s + rest/2)).
#pragma once

#include "../entry/screened.hpp"
#include "batch.inl"

BOYS_DETAIL_BEGIN_SCALAR

// Up to these, the other two terms cost under 20 ulp.
inline constexpr double harmless_s = 0.6;
inline constexpr int harmless_order = 8;
// Above this omega^2 might overflow, and 1 - s is rho/omega^2.
inline constexpr double huge_omega = 0x1p480;

// s = omega^2/(omega^2 + rho), for omega > 0. Near s = 1, the low part is right to its own last
// bits.
inline compensated<double> exact_long_fraction(double rho, double omega) {
  if (omega > huge_omega) {
    return {1, -rho / omega / omega};
  }
  const double rounded = opaque(omega * omega);
  const compensated<double> square{rounded, product_error(omega, omega, rounded)};
  const auto total = exact_sum(square.high, rho);
  const bool near_one = square.high > harmless_s * total.high; // as the caller will branch
  const auto part = near_one ? compensated<double>{rho, 0} : square;
  const double lesser = opaque(part.high / total.high); // s, or 1 - s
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

template <class T> status short_range_less_sliver(int n, double x, compensated<double> s, T* out) {
  if (!check_order(n, out)) {
    return status::bad_order;
  }
  double wide[max_order + 1];
  screened_all<attenuated_operator<true>>(n, x, s.high, wide);
  if (s.high > 0 && s.high * x > -exp_limit && s.high * x < decay_limit) {
    remove_sliver(n, x, s, wide);
  }
  for (int m = 0; m <= n; ++m) {
    out[m] = static_cast<T>(wide[m]);
  }
  return status::ok;
}

BOYS_DETAIL_END_SCALAR

namespace boys::detail {
inline namespace BOYS_DETAIL_BUILD {

// For omega > 0 and rho > 0.
template <class T>
BOYS_DETAIL_HOST_INLINE status short_range_from_omega(int n, double x, double rho, double omega,
                                                      T* out) {
  const auto s = portable::exact_long_fraction(rho, omega);
  if (BOYS_DETAIL_LIKELY(n >= 0 && n <= portable::harmless_order && s.high < portable::harmless_s &&
                         portable::is_ordinary_pair(x, s.high))) {
    BOYS_DETAIL_FOR_ONE(short_range_in_parts(n, x, s.high, s.low, out));
    return status::ok;
  }
  return portable::short_range_less_sliver(n, x, s, out);
}

} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail
