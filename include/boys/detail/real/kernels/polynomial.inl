// A polynomial of degree 7 in h = x - origin for each of the orders 0 to 3.
//
// The origin lies just before x's cell. So the higher terms can make up, across the cell, for the
// rounding of the constant term, and no table need hold a well-chosen centre.
//
// Region: 0 <= x < 192. Error: under 1 ulp, of which half is the last addition.
#ifndef BOYS_DETAIL_FILE
#include "../../math/exp.inl"
#include "../../tables/low_orders.hpp"
#define BOYS_DETAIL_FILE "../real/kernels/polynomial.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

inline constexpr int top_polynomial_order =
    sizeof tables::polynomials_4.row[0] / (8 * sizeof(double)) - 1;
// From here on the terms in e^(-x) are below 0.08 ulp of each of those orders. The table goes on
// for two octaves, into which larger arguments can be folded.
inline constexpr double polynomial_end = 48;
static_assert(polynomial_end >= asymptotic_from(top_polynomial_order));

// The top bits of x + offset number the cells, 128 to an octave. The first cell is half a one.
template <class V> struct polynomial_place {
  static constexpr double offset = 16.0625;
  static constexpr double lead = 1.0 / 64; // of the origin before its cell
  static constexpr int cell_shift = 45;
  static constexpr std::uint64_t first_cell = power_bits(4) >> cell_shift;

  bits_of<V> edge; // of the cell, plus the offset
  V h;             // exact

  BOYS_DETAIL_INLINE static polynomial_place of(V x) {
    const bits_of<V> edge =
        to_bits(x + offset) & integer_constant<bits_of<V>>(~std::uint64_t{0} << cell_shift);
    // The first cell's origin is 0. Of larger(origin, 0), GCC would make a branch on x.
    const V origin = opaque(bit_cast<V>(edge) - (offset + lead));
    return {edge, opaque(smaller(x - origin, x))};
  }
};

// For one argument. A vector holds a coefficient of several orders, so all cost as much as one.
struct piecewise_polynomial {
  static constexpr int row_orders = top_polynomial_order + 1;

  // The orders from m on, one in each lane of V.
  template <class V> BOYS_DETAIL_INLINE static V orders(int m, double x) {
    using place = polynomial_place<V>;
    const std::uint64_t cell = to_bits(x + place::offset) >> place::cell_shift;
    const double* const c = table<tables::polynomials_4>().row[cell - place::first_cell] + m;
    const V h = place::of(broadcast<V>(x)).h;
    // The small terms in pairs, to cut the latency.
    const V square = h * h;
    V sum = mul_add(two_terms(c + 6 * row_orders, row_orders, h), square,
                    two_terms(c + 4 * row_orders, row_orders, h));
    sum = mul_add(sum, square, two_terms(c + 2 * row_orders, row_orders, h));
    return mul_add(mul_add(sum, h, load<V>(c + row_orders)), h, load<V>(c));
  }

  template <class T> BOYS_DETAIL_INLINE static double one(int n, double x) {
    return orders<double>(n, pinned(x));
  }

  template <class T, class Out> BOYS_DETAIL_INLINE static void all(int n, double x, Out out) {
    x = pinned(x); // For a huge x, the square of h would overflow.
    for (int m = 0; m < row_orders && (m == 0 || m <= n); m += lanes) {
      out.put(m, orders<vec>(m, x), n + 1 - m);
    }
  }
};

BOYS_DETAIL_END_TARGET
