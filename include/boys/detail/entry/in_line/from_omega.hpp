// The short range from omega and rho, for callers that have those and not s.
//
// A rounding of s is magnified by about s x + 1/(1 - s) + m, so s is found in two parts. Mostly
// only the first term counts, and the kernel takes it into its exponential. Otherwise the sliver
// between the rounded s and the true one is integrated by the midpoint rule:
//
//   I_m(s + rest) = I_m(s) - rest/2 (s + rest/2)^(m - 1/2) e^(-x (s + rest/2)).
#pragma once

#include "../../attenuated/batch.inl"
#include "../checks.hpp"
#include "screened.hpp"

BOYS_DETAIL_BEGIN_SCALAR

// Up to these, the other two terms cost under 20 ulp.
inline constexpr double harmless_s = 0.6;
inline constexpr int harmless_order = 8;

// s = omega^2/(omega^2 + rho), for omega > 0. Near s = 1, the low part is right to its own last
// bits.
inline compensated<double> exact_long_fraction(double rho, double omega) {
  if (omega > huge_omega) {
    return {1, -rho / omega / omega};
  }
  const omega_and_rho source{omega, rho};
  if (const double s = source.rounded(); s < harmless_s) {
    return {s, source.rest(s)};
  }
  const double complement = source.rounded</*Complement=*/true>();
  // Rounded down, s would be below 1 by far more than this, and the sliver would cancel the rest.
  if (complement < 0x1p-54) {
    return {1, -complement};
  }
  const auto s = exact_sum(1.0, -complement);
  return {s.high, s.low - source.rest</*Complement=*/true>(complement)};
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

template <class T>
status short_range_less_sliver(int n, double x, double rho, double omega, T* out) {
  if (!check_order(n, out)) {
    return status::bad_order;
  }
  const compensated<double> s = exact_long_fraction(rho, omega);
  double wide[max_order + 1];
  screened_calls<attenuated_operator<short_part>, double>::all(n, x, s.high, wide);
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

template <class T>
BOYS_DETAIL_HOST_CALL status omega_calls<T>::all(int n, double x, double rho, double omega,
                                                 T* out) noexcept {
  const double s =
      portable::omega_and_rho{portable::opaque(portable::smaller(omega, huge_omega)), rho}
          .rounded();
  if (BOYS_DETAIL_LIKELY(is_order(n, portable::harmless_order) && s < portable::harmless_s &&
                         omega < huge_omega && portable::is_ordinary_pair(x, s))) {
    BOYS_DETAIL_FOR_ONE(short_vectors::short_range_of_omega(n, x, s, omega, rho, out));
    return status::ok;
  }
  return portable::short_range_less_sliver(n, x, rho, omega, out);
}

} // namespace boys::detail
