// The map for Ten-no's integrals: which kernel serves where. The first match wins:
//
//   u = 0, or an argument that is not finite      the limit
//   x >= forward_from(n, u)                       the forward recursion
//   x >= 0, 1/64 <= u < 32 and a low n            a tabulated rule
//   x >= 0 and u <= elimination_limit             elimination; from x = 12 on, the forward
//                                                 recursion for the orders that it serves
//   the rest                                      the forward recursion for the orders that it
//                                                 serves, and quadrature for the others
//
// An x that rounding has made negative counts as 0, and the forward recursion takes u as at most
// greatest_forward_u. A batch has no tabulated rule, but leaves it what the other two rows do not
// serve.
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

// 0 <= x < infinity and 0 < u <= greatest_forward_u, by integer tests, which -ffast-math leaves
// alone.
template <class V> BOYS_DETAIL_INLINE auto has_closed_form(V x, V u) {
  return to_bits(x) < infinity_bits && to_bits(u) - 1 < to_bits(greatest_forward_u);
}

// The error of elimination grows with its steps below order x. So from this x on, the forward
// recursion replaces the orders that it serves.
inline constexpr double long_elimination = 12;

template <class Mask> struct tenno_rows { Mask forward, tabulated, elimination; };

// Which of the three middle rows serves, where has_closed_form.
template <bool Slater, class V> BOYS_DETAIL_INLINE auto map_tenno(int n, V x, V u) {
  tenno_rows<decltype(x < u)> rows{};
  rows.forward = x >= forward_from(n, u);
  if constexpr (!is_vector<V>) {
    rows.tabulated = !rows.forward && has_tabulated_rule(n, u);
  }
  rows.elimination = negated(rows.forward || rows.tabulated) && u <= elimination_limit<Slater>;
  return rows;
}

template <bool Slater>
inline constexpr tenno_weight weight_of = Slater ? tenno_weight::slater : tenno_weight::yukawa;

BOYS_DETAIL_END_TARGET
