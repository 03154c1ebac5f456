// The map for Ten-no's integrals: which kernel serves where. The first match wins:
//
//   u = 0, or an argument that is not finite      the limit
//   x >= forward_from(n, u)                       the forward recursion
//   x >= 0, 1/512 <= u < 32 and a low n           a tabulated rule
//   x >= 0 and u <= elimination_limit             elimination; from x = 12 on, the forward
//                                                 recursion for the orders that it serves
//   the rest                                      the forward recursion for the orders that it
//                                                 serves, and quadrature for the others
//
// An x that rounding has made negative counts as 0, and what fails has_closed_form skips the three
// middle rows. Without vectors, the tabulated rules begin at u = 1/64. A batch tries elimination
// before them, and takes the remaining arguments one by one.
#ifndef BOYS_DETAIL_FILE
#include "kernels/elimination.inl"
#include "kernels/forward.inl"
#include "kernels/tabulated.inl"
#define BOYS_DETAIL_FILE "../yukawa/regions.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// Beyond this u, every result of the forward recursion underflows.
inline constexpr double greatest_forward_u = 1024;
// So it does where u x is beyond this. Not far above, that product would overflow.
inline constexpr double greatest_product = 0x1p1000;

// u, lowered into the region of the closed forms. Where that changes it, the results are 0 anyway.
BOYS_DETAIL_INLINE double forward_u(double x, double u) {
  return smaller(u, x < greatest_product ? greatest_forward_u : 0x1p-900);
}

// 0 <= x < infinity, 0 < u <= greatest_forward_u, and u x under about greatest_product. Those are
// integer tests, which -ffast-math leaves alone. One more finds a subnormal u that counts as 0.
template <class V> BOYS_DETAIL_INLINE auto has_closed_form(V x, V u) {
  return to_bits(x) < infinity_bits && to_bits(u) - 1 < to_bits(greatest_forward_u) &&
         to_bits(x) + to_bits(u) < to_bits(greatest_product) + power_bits(0) && opaque(u) != 0.0;
}

// u, but +0 where it is -0, or a subnormal that the processor takes for 0. After a test for
// equality, GCC would pass on that subnormal as its constant 0.
BOYS_DETAIL_INLINE double as_it_counts(double u) {
  const bool is_zero = (to_bits(u) & infinity_bits) == 0 && opaque(magnitude(u)) <= 0;
  return bit_cast<double>(is_zero ? 0 : to_bits(u));
}

// The error of elimination grows with its steps below order x. So from this x on, the forward
// recursion replaces the orders that it serves.
inline constexpr double long_elimination = 12;

// Without vectors a rule takes twice as long as elimination. But above this u it has half the
// error.
inline constexpr double least_scalar_rule = 1.0 / 64;

// The three middle rows, where has_closed_form. The caller makes these tests in their order.
template <bool Slater, class V> struct tenno_map {
  int n;
  V x, u;
  BOYS_DETAIL_INLINE auto forward() const { return x >= forward_from(n, u); }
  BOYS_DETAIL_INLINE bool tabulated() const {
    return has_tabulated_rule(n, u) && (lanes > 1 || u >= least_scalar_rule);
  }
  BOYS_DETAIL_INLINE auto elimination() const { return u <= elimination_limit<Slater>; }
};

template <bool Slater>
inline constexpr tenno_weight weight_of = Slater ? tenno_weight::slater : tenno_weight::yukawa;

BOYS_DETAIL_END_TARGET
