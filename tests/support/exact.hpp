// An exact value, and the error measures of docs/accuracy.md.
#pragma once

#include <algorithm>
#include <cmath>
#include <complex>
#include <limits>

namespace support {

// (high + low) 2^exponent. The exponent is that of `scale`, so no member leaves its range.
struct exact {
  std::complex<long double> high, low;
  long double scale; // What errors are relative to: |value|, or more near a complex zero.
  long long exponent;

  [[nodiscard]] int bounded_exponent() const {
    return static_cast<int>(std::clamp(exponent, -100000LL, 100000LL));
  }
  [[nodiscard]] std::complex<long double> value() const {
    return {std::ldexp(high.real(), bounded_exponent()),
            std::ldexp(high.imag(), bounded_exponent())};
  }
};

inline constexpr double hopeless = std::numeric_limits<double>::infinity();

// The larger of two errors. std::max would drop a NaN.
template <class R> R worse(R a, R b) {
  return std::isnan(a) || std::isnan(b) ? std::numeric_limits<R>::infinity() : std::max(a, b);
}

// |got - want| in the given unit of want's exponent, or in steps of the subnormals if those are
// larger. An infinity is right for any value beyond the range, and else stands for its end.
template <class T>
double distance(T got, long double high, long double low, int exponent, long double unit) {
  using limits = std::numeric_limits<T>;
  if (std::isnan(got)) {
    return hopeless;
  }
  if (exponent < limits::min_exponent - limits::digits - 8) {
    return got == 0 ? 0 : hopeless;
  }
  long double mine = std::ldexp(static_cast<long double>(got), -exponent);
  if (std::isinf(got)) {
    mine = std::ldexp(got > 0 ? 1.0L : -1.0L, limits::max_exponent - exponent);
    if ((got > 0) == (high > 0) && std::abs(high) >= std::abs(mine)) {
      return 0;
    }
  }
  const long double least = std::ldexp(1.0L, limits::min_exponent - limits::digits - exponent);
  const auto result = static_cast<double>(std::abs((mine - high) - low) / std::max(unit, least));
  return std::fmin(result, hopeless); // NaN too is hopeless.
}

// In ulps of the exact value.
template <class T> double error(T got, const exact& want) {
  const long double high = want.high.real();
  if (high == 0) {
    return got == 0 ? 0 : hopeless;
  }
  const long double ulp = std::ldexp(1.0L, std::ilogb(high) + 1 - std::numeric_limits<T>::digits);
  return distance(got, high, want.low.real(), want.bounded_exponent(), ulp);
}

// In eps of the exact value, which is real.
template <class T> double error_in_eps(T got, const exact& want) {
  const long double high = want.high.real();
  return distance(got, high, want.low.real(), want.bounded_exponent(),
                  std::abs(high) * std::ldexp(1.0L, 1 - std::numeric_limits<T>::digits));
}

// In eps of the scale. A result that overflows need only have an infinite part and no NaN.
template <class T> double error(std::complex<T> got, const exact& want) {
  const int exponent = want.bounded_exponent();
  if (exponent > std::numeric_limits<T>::max_exponent + 8) {
    const bool has_nan = std::isnan(got.real()) || std::isnan(got.imag());
    return !has_nan && (std::isinf(got.real()) || std::isinf(got.imag())) ? 0 : hopeless;
  }
  const long double unit = want.scale * std::ldexp(1.0L, 1 - std::numeric_limits<T>::digits);
  return std::hypot(distance(got.real(), want.high.real(), want.low.real(), exponent, unit),
                    distance(got.imag(), want.high.imag(), want.low.imag(), exponent, unit));
}

} // namespace support
