// The C library's functions for double and long double, and classification that -ffast-math
// cannot remove. The overloads in std are inline, and so shared by files with different flags.
#pragma once

#include "compensated.inl"
#include "exp.inl"

namespace boys::detail {
inline namespace BOYS_DETAIL_BUILD {
namespace portable {

template <class T> inline constexpr T not_a_number = std::numeric_limits<T>::quiet_NaN();
template <class T> inline constexpr T infinity = std::numeric_limits<T>::infinity();
template <class T> inline constexpr int digits = std::numeric_limits<T>::digits;
template <class T> inline constexpr bool is_double = std::is_same_v<T, double>;

// Float is computed in double, and so is a long double that is no wider, as on a GPU.
#ifdef BOYS_DETAIL_ON_DEVICE
template <class T> using working = double;
#else
template <class T>
using working = std::conditional_t<(digits<T> > digits<double>), long double, double>;
#endif

enum class kind { finite, infinite, nan };

template <class T> BOYS_DETAIL_INLINE kind classify(T x) {
  if constexpr (is_double<T>) {
    const std::uint64_t size = to_bits(opaque(x)) & ~sign_bit;
    constexpr std::uint64_t infinite = power_bits(1024);
    return size < infinite ? kind::finite : size == infinite ? kind::infinite : kind::nan;
  } else {
    int exponent = 0;
    return classify(static_cast<double>(::frexpl(x, &exponent)));
  }
}

// Under -ffast-math, GCC would put the x87's own inexact instructions in place of a plain call.
template <class T> BOYS_DETAIL_INLINE T call_library(T (*function)(T), T x) {
  return in_register(function)(x);
}

template <class T> BOYS_DETAIL_INLINE T libm_exp(T x) {
  if constexpr (is_double<T>) {
    return std::exp(x);
  } else {
    return call_library(::expl, x);
  }
}

template <class T> BOYS_DETAIL_INLINE cx<T> libm_cis(T y) {
  if constexpr (is_double<T>) {
    return {std::cos(y), std::sin(y)};
  } else {
    return {call_library(::cosl, y), call_library(::sinl, y)};
  }
}

template <class T> BOYS_DETAIL_INLINE cx<T> libm_exp(cx<T> z) {
  return libm_exp(z.re) * libm_cis(z.im);
}

// floor(log2 |x|), for a normal x.
template <class T> BOYS_DETAIL_INLINE int binary_exponent(T x) {
  if constexpr (is_double<T>) {
    return static_cast<int>((to_bits(x) & ~sign_bit) >> 52) - 1023;
  } else {
    return ::ilogbl(x);
  }
}

// x 2^exponent, rounded once.
template <class N> BOYS_DETAIL_INLINE N times_power_of_two(N x, int exponent) {
  if constexpr (is_cx<N>) {
    return {times_power_of_two(x.re, exponent), times_power_of_two(x.im, exponent)};
  } else if constexpr (is_double<N>) {
    if (exponent > -1023 && exponent < 1024) {
      return x * bit_cast<double>(power_bits(exponent));
    }
    return exponent + binary_exponent(x) < -1076 ? 0 : std::ldexp(x, exponent);
  } else {
    return ::ldexpl(x, exponent);
  }
}

template <class N> BOYS_DETAIL_INLINE part_of<N> largest_part(N z) {
  const auto x = magnitude(real_part(z));
  const auto y = magnitude(imag_part(z));
  return x > y ? x : y;
}

// mantissa 2^exponent, for factors that leave the range of the type before their product does.
template <class N> struct unbounded {
  N mantissa;
  int exponent;
};

template <class T> BOYS_DETAIL_INLINE unbounded<T> unbounded_exp(T x) {
  // Beyond this no power of a long double that occurs here brings the result back into range.
  constexpr T limit = 0x1p21;
  x = opaque(x > limit ? limit : x < -limit ? -limit : x);
  const int exponent = static_cast<int>(x * T(tables::inverse_ln2));
  const T k = static_cast<T>(exponent);
  const T r = opaque(opaque(x - k * T(tables::ln2_high)) - k * T(tables::ln2_middle));
  return {libm_exp(r - k * tables::ln2_low<T>), exponent};
}

template <class T> BOYS_DETAIL_INLINE unbounded<cx<T>> unbounded_exp(cx<T> z) {
  const unbounded<T> size = unbounded_exp(z.re);
  return {size.mantissa * libm_cis(z.im), size.exponent};
}

} // namespace portable
} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail
