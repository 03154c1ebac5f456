// The map for the range-separated integrals: which kernel serves where. With y = s x, the long
// range L_m is always s^(m + 1/2) F_m(y). For the short range I_m, the first match wins:
//
//   s >= 0.6 and |x| (1 - s) <= 8     quadrature
//   3/4 < y < 530, n <= min(x, 7)     the tails, from a table: only for F_all
//   y > 3/4, for orders up to x       the tails, by recursion
//   the rest                          F_m(x) - L_m, which there cancels by at most 9
#ifndef BOYS_DETAIL_FILE
#include "../math/complex.inl"
#define BOYS_DETAIL_FILE "../attenuated/regions.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// The interval is so narrow that every difference cancels.
template <class V> BOYS_DETAIL_INLINE auto needs_quadrature(V x, V s) {
  return s >= 0.6 && magnitude(x) * (1.0 - s) <= 8;
}

// Above this y, subtraction would cancel too much at the orders up to x.
inline constexpr double subtraction_limit = 0.75;

// 0 <= s <= 1 and a finite x > -1, by integer tests, which -ffast-math leaves alone.
template <class V> BOYS_DETAIL_INLINE auto is_ordinary_pair(V x, V s) {
  return to_bits(s) <= power_bits(0) &&
         (to_bits(x) < infinity_bits || (to_bits(x) ^ sign_bit) < power_bits(0));
}

BOYS_DETAIL_END_TARGET
