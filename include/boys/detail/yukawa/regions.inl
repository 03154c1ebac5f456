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
// An x that rounding has made negative counts as 0, and the forward recursion takes forward_u for
// u. Code without vectors tries elimination before the tabulated rule. So does a batch, which then
// takes the remaining arguments one by one.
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
// Under this x, the product of the two is finite.
inline constexpr double huge_x = 0x1p1000;

// u, lowered into the region of the closed forms. Where that changes it, the results are 0 anyway.
BOYS_DETAIL_INLINE double forward_u(double x, double u) {
  return smaller(u, x < huge_x ? greatest_forward_u : 0x1p-900);
}

// 0 <= x < huge_x and 0 < u <= greatest_forward_u, by integer tests, which -ffast-math leaves
// alone.
template <class V> BOYS_DETAIL_INLINE auto has_closed_form(V x, V u) {
  return to_bits(x) < to_bits(huge_x) && to_bits(u) - 1 < to_bits(greatest_forward_u);
}

// The error of elimination grows with its steps below order x. So from this x on, the forward
// recursion replaces the orders that it serves.
inline constexpr double long_elimination = 12;

// The three middle rows, where has_closed_form. Each test holds once those above it have failed.
template <bool Slater, class V> struct tenno_map {
  int n;
  V x, u;
  BOYS_DETAIL_INLINE auto forward() const { return x >= forward_from(n, u); }
  BOYS_DETAIL_INLINE bool tabulated() const {
    return has_tabulated_rule(n, u) && (lanes > 1 || !elimination());
  }
  BOYS_DETAIL_INLINE auto elimination() const { return u <= elimination_limit<Slater>; }
};

template <bool Slater>
inline constexpr tenno_weight weight_of = Slater ? tenno_weight::slater : tenno_weight::yukawa;

BOYS_DETAIL_END_TARGET
