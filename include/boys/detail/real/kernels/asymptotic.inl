// The leading term of the asymptotic series (DLMF 8.11.2), for one argument and orders up to 7:
//
//   F_m(x) = Gamma(m + 1/2)/(2 x^(m + 1/2)).
//
// With x = 4^e c (1 - h) and c the centre of a cell, that is the tabulated value at c, a power of
// two, and the binomial series of (1 - h)^(-m - 1/2). It needs no division and no root.
//
// Region: 48 <= x < 2^65, and from 64 on above order 3. Error: under 1 ulp with FMA.
#ifndef BOYS_DETAIL_FILE
#include "../../math/compensated.inl"
#include "../../math/exp.inl"
#include "../../tables/low_orders.hpp"
#define BOYS_DETAIL_FILE "../real/kernels/asymptotic.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

inline constexpr double asymptotic_end = 0x1p65;

// The reduction of x, in every lane of V.
template <class V> struct reduced_argument {
  static constexpr int cell_shift = 45; // 128 cells to an octave
  static constexpr int fold_shift = 53; // two octaves

  const asymptotic_table& all;
  std::uint64_t cell, e;
  V h;

  BOYS_DETAIL_INLINE static reduced_argument of(double x) {
    // Given the address, GCC would build each constant in registers, at every call.
    const auto& all = *opaque_address(&table<tables::leading_terms>());
    const std::uint64_t cell = (to_bits(x) >> cell_shift) % asymptotic_table::cells;
    const V reduced = bit_cast<V>((to_bits(broadcast<V>(x)) & load<bits_of<V>>(all.two_octaves)) |
                                  load<bits_of<V>>(all.two));
    return {all, cell, (to_bits(x) >> fold_shift) - (power_bits(1) >> fold_shift),
            one_minus_product(reduced, broadcast<V>(all.inverse_centre[cell]))};
  }

  // The orders from 4 Group + m on, one in each lane.
  template <int Group> BOYS_DETAIL_INLINE V orders(int m) const {
    const V value = opaque(load<V>(all.value[Group][cell] + m) * load<V>(all.scale[Group][e] + m));
    // From one address, since a caller's loop would keep a register for each row.
    const double* const series = all.series[Group] + m;
    const V square = h * h;
    V sum = two_terms(series + 4 * 4, 4, h);
    if constexpr (Group == 1) {
      sum = mul_add(load<V>(series + 6 * 4), square, sum);
    }
    sum = mul_add(sum, square, two_terms(series + 2 * 4, 4, h));
    sum = mul_add(sum, square, two_terms(series, 4, h));
    return mul_add(opaque(value * h), sum, value);
  }

  // Gives out.put() the orders of one group, as far as n.
  template <int Group, class Out> BOYS_DETAIL_INLINE void put_group(int n, Out out) const {
    for (int m = 0; m < 4 && (m == 0 || 4 * Group + m <= n); m += lanes) {
      out.put(4 * Group + m, orders<Group>(m), n + 1 - 4 * Group - m);
    }
  }
};

// Groups is 1 for the orders up to 3, and 2 for those up to 7.
template <int Groups> struct tabulated_leading_term {
  template <class T> BOYS_DETAIL_INLINE static double one(int n, double x) {
    return reduced_argument<double>::of(x).orders<Groups - 1>(n % 4);
  }

  template <class T, class Out> BOYS_DETAIL_INLINE static void all(int n, double x, Out out) {
    const auto reduced = reduced_argument<vec>::of(x);
    if constexpr (Groups == 2) {
      reduced.put_group<0>(3, out);
    }
    reduced.put_group<Groups - 1>(n, out);
  }
};

BOYS_DETAIL_END_TARGET
