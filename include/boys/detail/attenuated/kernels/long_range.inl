// The long range from the Boys function of y = s x:
//
//   L_m = s^(m + 1/2) F_m(y).
//
// Region: 0 <= s <= 1 and x > -1. Error: up to 16 ulp, from the powers of s and the rounding of y.
#ifndef BOYS_DETAIL_FILE
#include "../../math/compensated.inl"
#define BOYS_DETAIL_FILE "../attenuated/kernels/long_range.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// From here on the integrand beyond sqrt(s) is negligible at every order, and L_m = F_m(x).
inline constexpr double saturated = 500;

// y = s x, and its rounding error, which would cost m ulp if it were ignored.
template <class V> struct attenuated_argument { V s, y, lost; };

template <class V> BOYS_DETAIL_INLINE attenuated_argument<V> attenuated_argument_of(V x, V s) {
  const V y = s * x;
  return {s, y, product_error(s, x, y)};
}

// The same for L_m, with s = 1 where it is saturated.
template <class V> BOYS_DETAIL_INLINE attenuated_argument<V> long_argument_of(V x, V s) {
  return attenuated_argument_of(x, opaque(select(s * x >= saturated, broadcast<V>(1), s)));
}

// s^(m + 1/2), with the next orders in the next lanes.
template <class V> BOYS_DETAIL_INLINE V half_odd_powers(int m, double s, double root_s) {
  V power = broadcast<V>(root_s);
  if constexpr (is_vector<V>) {
    const double square = s * s;
    if constexpr (lanes_of<V> == 2) {
      power *= V{1, s};
    } else {
      power *= V{1, s, square, square * s};
    }
  }
  for (int k = 0; k < m; ++k) {
    power *= s;
  }
  return power;
}

// s^Exponent in two parts, for a power of two.
template <int Exponent, class V> BOYS_DETAIL_INLINE compensated<V> exact_power(V s) {
  if constexpr (Exponent == 1) {
    return {s, V{}};
  } else {
    const compensated<V> half = exact_power<Exponent / 2>(s);
    return exact_product(half, half);
  }
}

// s^(m + 3/2) from s^(m + 1/2). Where s is close to a power of two, the products can all round the
// same way. So every 16th is found afresh.
template <class V> BOYS_DETAIL_INLINE V next_power(int m, V s, V power) {
  if (BOYS_DETAIL_LIKELY(m % 16 != 15)) {
    return power * s;
  }
  const compensated<V> step = exact_power<16>(s);
  V fresh = root(s);
  for (int k = 0; k < m; k += 16) {
    fresh = mul_add(fresh, step.high, fresh * step.low);
  }
  return fresh;
}

// Gives out.put() L_0 to L_n from F_m(y) at values[m * stride].
// Each is corrected for the rounding of y, by the derivative -F_(m+1). That takes y F_(m+1)/F_m as
// the lesser of y and m + 1/2, which is right to 15% where it matters.
template <class V, class Out>
BOYS_DETAIL_INLINE void long_range_orders(int n, attenuated_argument<V> a, const double* values,
                                          int stride, Out out) {
  const V correction = -a.lost / larger(a.y, broadcast<V>(1));
  V power = root(a.s);
  V half_odd = broadcast<V>(0.5);
  for (int m = 0; m <= n; ++m, values += stride, half_odd += 1.0) {
    out.put(m, mul_add(correction * smaller(a.y, half_odd), power, power) * load<V>(values));
    power = next_power(m, a.s, power);
  }
}

BOYS_DETAIL_END_TARGET
