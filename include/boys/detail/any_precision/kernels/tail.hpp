// The function S in F_m = A_m - e^(-z) S_m (DLMF 8.2.3), with A_m = Gamma(m + 1/2)/(2 z^(m + 1/2)).
// e^(-z) S_m is the integral of t^(2m) e^(-z t^2) from 1 to infinity, and 2 z S_m tends to 1.
#pragma once

#include "../../math/complex.inl"

BOYS_DETAIL_BEGIN_SCALAR

// From here on the smallest term of the asymptotic series is below the rounding error.
template <class T> inline constexpr int asymptotic_reach = digits<T> * 7 / 10 + 5;

// 2 z S_(m+1) from 2 z S_m.
template <class N> BOYS_DETAIL_INLINE N tail_step(int m, N z_inverse, N tail) {
  using T = part_of<N>;
  return mul_add((static_cast<T>(m) + T(0.5)) * z_inverse, tail, T(1));
}

// 2 z S_0 by its asymptotic series (DLMF 8.11.2), which is the recursion begun below order 0.
template <class N> BOYS_DETAIL_INLINE N asymptotic_tail(int terms, N z_inverse) {
  N tail = number<N>(1);
  for (int m = -terms; m < 0; ++m) {
    tail = tail_step(m, z_inverse, tail);
  }
  return tail;
}

// The same for |z| > exp_limit.
template <class N> BOYS_DETAIL_INLINE N short_asymptotic_tail(N z_inverse) {
  return asymptotic_tail(digits<part_of<N>> / 5, z_inverse);
}

// S_0 by the even part of its continued fraction (DLMF 7.9.2).
template <class N> BOYS_DETAIL_INLINE N continued_fraction(N z, int terms) {
  using T = part_of<N>;
  N rest{};
  for (double k = terms; k > 0; --k) {
    rest = static_cast<T>(k * (k - 0.5)) / ((z - rest) + static_cast<T>(2 * k + 0.5));
  }
  return T(0.5) / ((z - rest) + T(0.5));
}

// The terms after which the error of e^(-z) S_0, which falls like exp(-4 Re sqrt(z terms)), is
// negligible beside 1. `height` is |z| + Re z.
template <class T> BOYS_DETAIL_INLINE int fraction_length(double height) {
  return static_cast<int>(asymptotic_reach<T> * asymptotic_reach<T> / (8 * height)) + 2;
}

// S_0 to its own precision, for a z that is away from the negative axis or far from 0.
template <class N> BOYS_DETAIL_INLINE N tail_function(N z, double radius) {
  using T = part_of<N>;
  if (radius >= asymptotic_reach<T>) {
    const N z_inverse = inverse(z);
    return T(0.5) * z_inverse * asymptotic_tail(asymptotic_reach<T>, z_inverse);
  }
  return continued_fraction(z, fraction_length<T>(radius + static_cast<double>(real_part(z))) + 10);
}

// Whether F_m has the term A_m. Along the negative axis it has not: that is a Stokes line, on which
// A_m is negligible beside F_m, but would swamp its imaginary part.
template <class N> BOYS_DETAIL_INLINE bool has_leading_term(N z) {
  return real_part(z) > 0 || imag_part(z) >= 1;
}

BOYS_DETAIL_END_SCALAR
