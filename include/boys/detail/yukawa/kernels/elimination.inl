// The recursion as a tridiagonal system (Olver's method; DLMF 3.6(v)). Elimination from a high
// order down needs no division, and all its terms are positive:
//
//   p_m = (m + 1/2) p_(m+1) + x u p_(m+2),   a_m = p_(m+1)/2 + x a_(m+1).
//
// Substitution then goes up from G_(-1): p_m G_m = e^(-x) a_m - u p_(m+1) G_(m-1). Slater's
// difference G_m - G_(m+1) is e^(-x) times the derivative of e^x G_m in x, so it comes from the
// derivatives of p and a.
//
// Region: 0 <= x < forward_from(n, u) and u <= elimination_limit. The substitution magnifies the
// error of G_(-1), more so as u grows. Error: up to 35 ulp, under x = 12 or for the orders that the
// forward recursion does not serve.
#ifndef BOYS_DETAIL_FILE
#include "../../types/status.hpp"
#include "closed_form.inl"
#define BOYS_DETAIL_FILE "../yukawa/kernels/elimination.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

template <bool Slater> inline constexpr double elimination_limit = Slater ? 0.4 : 1;

template <class V> struct elimination_row { V p, a, p_slope, a_slope; };

template <bool Slater, class V, class Out>
BOYS_DETAIL_INLINE void tenno_elimination(int n, V x, V u, const tenno_start<V>& start, Out out) {
  constexpr double unit = 1.0 / 64; // Each step is scaled by this, to keep p in range.
  const double greatest = greatest_lane(x);
  // The order at which to start, so high that the error of starting from 0 has died out by n.
  const int top = static_cast<int>(larger(greatest, n) + 9 * root(greatest)) + 11;
  const V small_x = unit * x;
  const V small_u = unit * larger(u, broadcast<V>(0x1p-200)); // The least u would make subnormals.
  const V product = small_x * small_u;
  elimination_row<V> rows[max_order + 2];
  elimination_row<V> row{broadcast<V>(1), V{}, V{}, V{}};
  V p_above{};
  V slope_above{};
  V half_odd = broadcast<V>((top + 0.5) * unit);
  for (int m = top; m >= 0; --m, half_odd -= unit) {
    elimination_row<V> next{mul_add(half_odd, row.p, product * p_above),
                            mul_add(small_x, row.a, 0.5 * unit * row.p), V{}, V{}};
    if constexpr (Slater) {
      next.p_slope =
          mul_add(half_odd, row.p_slope, mul_add(product, slope_above, unit * small_u * p_above));
      next.a_slope =
          mul_add(small_x, row.a_slope, unit * mul_add(broadcast<V>(0.5), row.p_slope, row.a));
    }
    p_above = row.p;
    slope_above = row.p_slope;
    row = next;
    elimination_row<V>& kept = rows[m <= n ? m : n + 1];
    kept.p = row.p;
    kept.a = row.a;
    if constexpr (Slater) {
      kept.p_slope = row.p_slope;
      kept.a_slope = row.a_slope;
    }
  }

  V below = unit * start.root_u * start.below; // u G_(m-1), scaled as p is
  V below_slope{};                             // u (G_(m-1) - G_m)
  for (int m = 0; m <= (Slater && n > 0 ? n - 1 : n); ++m) {
    const V p_inverse = inverse(rows[m].p);
    const V value = mul_add(-rows[m + 1].p, below, start.decay * rows[m].a) * p_inverse;
    if constexpr (Slater) {
      if (m == 0) {
        const V zeroth = mul_add(-start.root_u, value, start.below);
        out.put(0, unbias * zeroth);
        below_slope = unit * start.root_u * zeroth;
      }
      const V known = mul_add(rows[m + 1].p_slope, below, rows[m].p_slope * value);
      const V slope =
          mul_add(-rows[m + 1].p, below_slope, mul_add(start.decay, rows[m].a_slope, -known)) *
          p_inverse;
      if (m < n) {
        out.put(m + 1, unbias * start.root_u * slope);
      }
      below_slope = small_u * slope;
    } else {
      out.put(m, unbias * value);
    }
    below = small_u * value;
  }
}

BOYS_DETAIL_END_TARGET
