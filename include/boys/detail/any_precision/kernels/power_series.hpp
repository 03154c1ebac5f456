// Taylor's series for F_0, with about ten bits more than the working precision.
//
// Region: |z| + Re z < taylor_loss.
#pragma once

#include "../../math/compensated.inl"

BOYS_DETAIL_BEGIN_SCALAR

// The series cancels by e^(|z| + Re z). Compensation makes up for this much.
inline constexpr int taylor_loss = 6;

// The last k for which the product of radius/(offset + j), j = 1 to k, still counts in T beside the
// largest such product.
template <class T> BOYS_DETAIL_INLINE int series_length(double radius, double offset) {
  int k = 0;
  for (double term = 1; term > epsilon<T> / 64; ++k) {
    term *= smaller(radius / (offset + k + 1), 1.0);
  }
  return k;
}

// The sum of (-z)^k/k! times the product of (2j + 1)/(2j + gap) over j < k, in nested form. For
// gap = 3 it is F_0, and for gap = 5 it is 3 (F_0 - F_1)/2.
template <class N>
BOYS_DETAIL_INLINE compensated<N> taylor_series(coefficient<N> z, double radius, int gap) {
  using T = part_of<N>;
  compensated<N> sum{number<N>(1), N{}};
  for (int k = series_length<T>(radius, 0) + 1; k >= 0; --k) {
    const T odd = static_cast<T>(-2 * k - 1);
    const T divisor = static_cast<T>((k + 1) * (2 * k + gap));
    const coefficient<N> factor{odd * z.value, odd * z.high, odd * z.low};
    sum = affine_step(factor, sum, number<N>(divisor), divisor, inverse(divisor));
  }
  return sum;
}

BOYS_DETAIL_END_SCALAR
