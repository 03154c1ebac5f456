// The closed form up to order 7, unrolled, from the table of Gaussians.
//
// G_m has m/2 points (x, r), rounded down, at which G_(m+1) vanishes with it. Only beside those
// does it cancel by too much. So an order that is far smaller than the one below is reported as
// doubtful.
//
// Region: the first row of the map. Error: 7e-14, where not doubtful.
#ifndef BOYS_DETAIL_FILE
#include "../../types/output.hpp"
#include "closed_form.inl"
#define BOYS_DETAIL_FILE "../truncated/kernels/low_orders.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

inline constexpr int top_low_order = 7;

// Order m is doubtful where |u(m, 0)| is under this share of |u(m - 1, 0)|. At that share, the
// roundings beside its double zeros reach about 250 eps.
inline constexpr list<double, top_low_order + 1> doubtful_shares = {
    {0, 0, 0.012, 0.03, 0.06, 0.14, 0.3, 0.6}};

// With an argument in each lane, or for one. Gives out.put() the orders up to n <= Top, and returns
// the doubtful lanes.
template <int Top, class V, class Out>
BOYS_DETAIL_INLINE unsigned low_orders_in_lanes(int n, V s, V r, const Out& out) {
  auto points = three_points<V>::tabulated(s, r);
  bessel_sums<Top, V> sums{inverse(s), {}};
  const V step = 0.5 * sums.s_inverse;
  V power = step;
  V below{};
  unsigned doubtful = 0;
  BOYS_DETAIL_UNROLL
  for (int m = 0; m <= Top; ++m, power *= step) {
    if (m > n) {
      break;
    }
    const V u = sums.next(m, points.next(m));
    out.put(m, power * u);
    if (m >= 2) {
      doubtful |= lane_flags(magnitude(u) < table<doubtful_shares>().at[m] * below);
    }
    below = magnitude(u);
  }
  return doubtful;
}

// The same for one argument. With four lanes, those hold s - r, s + r, s and s, and the second
// difference is taken last, of four orders at once.
template <int Top, class T>
BOYS_DETAIL_INLINE unsigned low_orders_of_one(int n, vec s, double r, T* out) {
#if BOYS_DETAIL_HAS_VECTORS && BOYS_DETAIL_X86
  if constexpr (lanes == 4) {
    auto points = tail_derivatives<vec>::of(tabulated_gaussian(s, vec{-1, 1} * r));
    bessel_sums<Top, vec> sums{inverse(s), {}};
    const vec step = 0.5 * sums.s_inverse;
    const vec square = step * step;
    vec power = mul_add(square, vec{0, 1, 0, 1}, step * vec{1, 0, 1, 0}) *
                mul_add(square, vec{0, 0, 1, 1}, vec{1, 1, 0, 0});
    double below = 0;
    unsigned doubtful = 0;
    BOYS_DETAIL_UNROLL
    for (int m = 0; m <= Top; m += 4, power *= square * square) {
      vec pair[2];
      BOYS_DETAIL_UNROLL
      for (int k = 0; k < 4; k += 2) {
        const vec first = sums.next(m + k, points.next(m + k));
        vec column[2];
        transpose_pairs(first, sums.next(m + k + 1, points.next(m + k + 1)), column);
        pair[k / 2] = column[0] + column[1];
      }
      split_pairs(pair[0], pair[1], pair);
      const vec u = pair[0] - pair[1];
      store_first(out + m, power * u, m + 3 < Top ? 4 : n + 1 - m);
      const vec size = magnitude(u);
      const vec shifted = {m == 0 ? size[0] : below, size[0], size[1], size[2]};
      doubtful |= lane_flags(size < load<vec>(doubtful_shares.at + m) * shifted) << m;
      below = size[3];
    }
    return doubtful << (31 - n);
  }
#endif
  return low_orders_in_lanes<Top>(n, first_lane(s), r, output<T>{out, 1, 0});
}

BOYS_DETAIL_END_TARGET
