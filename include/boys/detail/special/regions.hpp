// erf and the Fresnel integrals from F_0, for double or long double in the first quadrant.
//
// The argument of F_0 is a square, and the oscillation magnifies its rounding without limit. So
// it is kept in two parts. Up to exp_limit, F_1 corrects for the low part. Beyond, the phase is
// found exactly and the asymptotic series is summed here.
#pragma once

#include "../entry/boys.hpp"

#include <complex>

namespace boys::detail {
inline namespace BOYS_DETAIL_BUILD {
namespace portable {

template <class T> cx<T> order_zero_at(compensated<T> re, compensated<T> im) {
  const std::complex<T> z(re.high, im.high);
  std::complex<T> value[2];
  // Within this radius the rounding is not magnified, and F_0 alone is accurate part by part.
  all<false>(norm(cx<T>{re.high, im.high}) < taylor_radius * taylor_radius ? 0 : 1, z, value);
  return cx<T>{value[0].real(), value[0].imag()} -
         cx<T>{re.low, im.low} * cx<T>{value[1].real(), value[1].imag()};
}

// From here on 1/|z| is lost beside 1.
template <class T> inline constexpr T erf_saturation = static_cast<T>(256 / epsilon<T>);

// erf z = 2 z F_0(z^2)/sqrt(pi) (DLMF 7.2.1).
template <class T> cx<T> error_function(cx<T> z) {
  if (largest_part(z) > erf_saturation<T>) {
    return z.re >= z.im ? cx<T>{1, 0} : cx<T>{infinity<T>, infinity<T>};
  }
  const compensated<T> re = exact_product(exact_sum(z.re, -z.im), exact_sum(z.re, z.im));
  const compensated<T> im = exact_product<T>({2 * z.re, 0}, {z.im, 0});
  const cx<T> square{re.high, im.high};
  if (largest_part(square) <= exp_limit) {
    return inverse(tables::half_root_pi<T>) * (z * order_zero_at(re, im));
  }
  const unbounded<cx<T>> decay = unbounded_exp(-square);
  const T size_correction = magnitude(re.high) < phase_limit ? 1 - re.low : 1;
  const cx<T> z_inverse = inverse(z);
  const cx<T> rest = (size_correction / (2 * tables::half_root_pi<T>)) * decay.mantissa *
                     libm_cis(-im.low) * z_inverse * short_asymptotic_tail(z_inverse * z_inverse);
  return number<cx<T>>(1) - times_power_of_two(rest, decay.exponent);
}

// C(y) - i S(y) = y F_0(i pi y^2/2) (the paper's section I).
template <class T> cx<T> fresnel_integral(T y) {
  const cx<T> limit{T(0.5), T(-0.5)};
  if (y > erf_saturation<T>) {
    return limit;
  }
  const compensated<T> square = exact_product<T>({y, 0}, {y, 0});
  const compensated<T> phase =
      exact_product(exact_sum<T>(tables::pi_high / 2, tables::pi_low<T> / 2), square);
  if (phase.high <= exp_limit) {
    return y * order_zero_at({}, phase);
  }
  const T quarter_turns = std::fmod(square.high, T(4)) + std::fmod(square.low, T(4));
  const cx<T> rest = libm_cis(-tables::pi<T> / 2 * quarter_turns) *
                     short_asymptotic_tail(cx<T>{0, -1 / phase.high});
  return limit + cx<T>{0, 1 / (tables::pi<T> * y)} * rest;
}

} // namespace portable
} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail
