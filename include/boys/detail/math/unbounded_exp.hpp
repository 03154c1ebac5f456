// The exponential of a real or complex scalar of any type and size.
#pragma once

#include "compensated.inl"
#include "exp.inl"
#include "exponent.hpp"

BOYS_DETAIL_BEGIN_SCALAR

// e^(iy), by the C library, which reduces any y exactly. The overloads in std for long double are
// inline, and so shared by files with different flags.
template <class T> BOYS_DETAIL_INLINE cx<T> libm_cis(T y) {
  if constexpr (is_wide<T>) {
    // Under -ffast-math, GCC would put the x87's own inexact instructions in place of a plain call.
    return {opaque_address<T (*)(T)>(::cosl)(y), opaque_address<T (*)(T)>(::sinl)(y)};
  } else {
    return {std::cos(y), std::sin(y)};
  }
}

// e^r for |r| <= ln(2)/2, by the diagonal Pade approximant (even + r odd)/(even - r odd), whose
// coefficients are integers that a double holds.
template <class T> BOYS_DETAIL_INLINE T reduced_exp(T r) {
  constexpr int degree = (digits<T>) > 64 ? 11 : 7;
  const T square = r * r;
  T odd = 1;
  T even = degree * (degree + 1);
  double coefficient = degree * (degree + 1);
  BOYS_DETAIL_UNROLL
  for (int k = degree - 2; k >= 0; --k) {
    coefficient = coefficient * (2 * degree - k) * (k + 1) / (degree - k);
    T& sum = k % 2 == 0 ? even : odd;
    sum = sum * square + static_cast<T>(coefficient);
  }
  return 1 + (r + r) * odd / (even - r * odd);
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
  const double nearest = nearest_multiple(static_cast<double>(x), tables::inverse_ln2).value;
  const auto k = static_cast<T>(nearest);
  const T head = opaque(opaque(x - k * T(tables::ln2_high)) - k * T(tables::ln2_middle));
  const T r = head - k * tables::ln2_low<T>;
  if constexpr (is_wide<T>) {
    return {reduced_exp(r), static_cast<int>(nearest)};
  } else {
    return {std::exp(r), static_cast<int>(nearest)};
  }
}

template <class T> BOYS_DETAIL_INLINE unbounded<cx<T>> unbounded_exp(cx<T> z) {
  const unbounded<T> size = unbounded_exp(z.re);
  return {size.mantissa * libm_cis(z.im), size.exponent};
}

// e^z, for |Re z| <= 690.
template <class N> BOYS_DETAIL_INLINE N bounded_exp(N z) {
  const unbounded<N> power = unbounded_exp(z);
  return static_cast<part_of<N>>(power_of_two(power.exponent)) * power.mantissa;
}

BOYS_DETAIL_END_SCALAR
