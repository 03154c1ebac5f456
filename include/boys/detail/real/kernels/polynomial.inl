// A polynomial of degree 7 in x - c for each of the orders 0 to 3, with c the centre of x's cell.
// One vector holds a coefficient of several orders, so all of them cost as much as one.
//
// Region: 0 <= x < 47.75. Error: under 1 ulp with FMA, of which half is the last addition.
#ifndef BOYS_DETAIL_FILE
#include "../../simd/simd.inl"
#include "../../tables/low_orders.hpp"
#define BOYS_DETAIL_FILE "../real/kernels/polynomial.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

struct piecewise_polynomial {
  static constexpr int top_order = 3;
  static constexpr double end = 47.75;

  // The orders from m on, one in each lane of V.
  template <class V> BOYS_DETAIL_INLINE static V orders(int m, double x) {
    // The bits of x + 16 number the cells, 128 to an octave. The 1/16 centres the first on 0.
    const std::uint64_t cell = to_bits(x + 16.0625) >> 45;
    const std::uint64_t index = cell - (power_bits(4) >> 45);
    const auto& all = table<tables::polynomials>();
    const double* const c = all.coefficient[index][0] + m;
    const V h = opaque(broadcast<V>(x) - all.centre[index]); // exact
    // Pairs of terms first, to cut the latency.
    const V square = h * h;
    V sum = mul_add(load<V>(c + 28), square, mul_add(load<V>(c + 24), h, load<V>(c + 20)));
    sum = mul_add(sum, square, mul_add(load<V>(c + 16), h, load<V>(c + 12)));
    sum = mul_add(sum, square, mul_add(load<V>(c + 8), h, load<V>(c + 4)));
    return mul_add(sum, h, load<V>(c));
  }

  template <class T> BOYS_DETAIL_INLINE static double one(int n, double x) {
    return orders<double>(n, x);
  }

  template <class T, class Out> BOYS_DETAIL_INLINE static void all(int n, double x, Out out) {
    for (int m = 0; m <= top_order && (m == 0 || m <= n); m += lanes) {
      out.put(m, orders<vec>(m, x), n + 1 - m);
    }
  }
};

BOYS_DETAIL_END_TARGET
