// A polynomial of degree 9 or 10 in x - c for each root and weight, with c the centre of x's cell.
// A vector holds a coefficient of two roots and their weights.
//
// Region: n <= 5, and x from 0 to the end of that n's table. Error: 4 eps.
#ifndef BOYS_DETAIL_FILE
#include "../../tables/rys.hpp"
#include "../output.inl"
#define BOYS_DETAIL_FILE "../rys/kernels/polynomial.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

inline constexpr int top_tabulated_roots = 5;

template <int N> BOYS_DETAIL_INLINE constexpr const auto& rys_polynomials() {
  if constexpr (N == 1) {
    return table<tables::rys_1>();
  } else if constexpr (N == 2) {
    return table<tables::rys_2>();
  } else if constexpr (N == 3) {
    return table<tables::rys_3>();
  } else if constexpr (N == 4) {
    return table<tables::rys_4>();
  } else {
    return table<tables::rys_5>();
  }
}

template <int N> struct tabulated_rule {
  // The bits of x + offset number the cells, 32 to an octave.
  static constexpr double offset = 16;
  static constexpr int cell_shift = 47;

  const double (*coefficient)[2 * N];
  double h;

  // Short of the last cell's edge by more than x + offset can round up.
  BOYS_DETAIL_INLINE static double end() { return rys_polynomials<N>().end - 0x1p-40; }

  BOYS_DETAIL_INLINE static tabulated_rule at(double x) {
    const std::uint64_t cell = to_bits(x + offset) >> cell_shift;
    const auto middle = bit_cast<double>((2 * cell + 1) << (cell_shift - 1));
    return {rys_polynomials<N>().coefficient[cell - (to_bits(offset) >> cell_shift)],
            opaque(x - opaque(middle - offset))};
  }

  // The terms Power and Power + 1, over h^Power.
  template <int Power, class V> BOYS_DETAIL_INLINE V two_terms(int column) const {
    return mul_add(load<V>(coefficient[Power + 1] + column), broadcast<V>(h),
                   load<V>(coefficient[Power] + column));
  }

  // The values from this column on, and 1 less them.
  template <class V> BOYS_DETAIL_INLINE two_values<V> values(int column) const {
    const V step = broadcast<V>(h);
    const V square = step * step;
    const V low = mul_add(two_terms<3, V>(column), square, two_terms<1, V>(column));
    V high = mul_add(two_terms<7, V>(column), square, two_terms<5, V>(column));
    if constexpr (sizeof(rys_polynomials<N>().coefficient[0]) == 11 * sizeof(*coefficient)) {
      high = mul_add(two_terms<9, V>(column), square * square, high);
    } else {
      high = mul_add(load<V>(coefficient[9] + column), square * square, high);
    }
    const V slope = mul_add(high, square * square, low);
    const V constant = load<V>(coefficient[0] + column);
    return {mul_add(slope, step, constant), mul_add(slope, -step, 1.0 - constant)};
  }

  template <class Out> BOYS_DETAIL_INLINE void put_all(Out out) const {
    BOYS_DETAIL_UNROLL
    for (int k = 0; k < N; k += 2) {
      const int points = k + 1 < N ? 2 : 1;
#if BOYS_DETAIL_HAS_VECTORS
      if (points == 1) {
        const auto [v, rest] = values<vec2>(2 * k);
        out.put(k, v[0], rest[0], v[1]);
      } else if constexpr (lanes == 4) {
        const auto [v, rest] = values<vec>(2 * k);
        out.put(k, vec2{v[0], v[1]}, vec2{rest[0], rest[1]}, vec2{v[2], v[3]});
      } else {
        const auto [v, rest] = values<vec2>(2 * k);
        out.put(k, v, rest, values<vec2>(2 * k + 2).first);
      }
#else
      for (int j = 0; j < points; ++j) {
        const auto [v, rest] = values<double>(2 * k + j);
        out.put(k + j, v, rest, values<double>(2 * k + points + j).first);
      }
#endif
    }
  }
};

BOYS_DETAIL_END_TARGET
