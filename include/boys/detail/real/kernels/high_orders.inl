// The orders above the grid's: up to x by the forward recursion from F_40, and the others by the
// backward one from Kummer's series.
//
// Region: -1/32 < x < 2^1021, and n > 40. Error: up to 8 ulp, near m = x.
#ifndef BOYS_DETAIL_FILE
#include "../../math/exp.inl"
#include "../../math/recursion.inl"
#include "../../math/upward.inl"
#include "grid_single.inl"
#define BOYS_DETAIL_FILE "../real/kernels/high_orders.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

template <class V> struct high_orders {
  V of[max_order - grid_top_order];
  BOYS_DETAIL_INLINE V& operator[](int m) { return of[m - grid_top_order - 1]; }
};

// Takes the backward recursion's values, times e^x, and keeps those that are above the lane's x.
template <class V> struct keep_above_argument {
  V x, decay;
  high_orders<V>* values;
  BOYS_DETAIL_INLINE void put(int m, V scaled) const {
    if constexpr (is_vector<V>) {
      (*values)[m] = select(x < broadcast<V>(m), decay * scaled, (*values)[m]);
    } else {
      (*values)[m] = decay * scaled;
    }
  }
};

// The least and the greatest x of any lane are given, and F_40 wherever x is above 41.
template <class V>
BOYS_DETAIL_OUTLINE void find_high_orders(int n, V x, double least, double greatest, V start,
                                          high_orders<V>& values) {
  const V decay = least < asymptotic_from(n) ? exponential_or_zero(-x) : V{};
  int m = grid_top_order + 1;
  if (greatest >= m) {
    const V bounded = opaque(larger(x, broadcast<V>(grid_top_order)));
    const V source = -0.5 * decay / bounded;
    auto recursion = upward_recursion<V>::from(grid_top_order, bounded, start);
    for (const int last = static_cast<int>(smaller(greatest, n)); m <= last; ++m) {
      recursion.step(source);
      values[m] = recursion.value();
    }
  }
  if (least < n) {
    for (; is_vector<V> && m <= n; ++m) {
      values[m] = V{};
    }
    const V bounded = opaque(smaller(x, broadcast<V>(n)));
    const V one = broadcast<V>(1);
    backward(n, 1 + static_cast<int>(larger(least, grid_top_order)), bounded, one,
             kummer(n, kummer_stop(n, smaller(greatest, n)), bounded, one),
             keep_above_argument<V>{x, decay, &values});
  }
}

BOYS_DETAIL_INLINE double start_of_high_orders(double x) {
  return x > grid_top_order ? heavily_folded_order(grid_top_order, x) : 0;
}

// For one argument.
struct above_the_grid {
  template <class T> BOYS_DETAIL_INLINE static double one(int n, double x) {
    high_orders<double> values;
    find_high_orders(n, x, x, x, start_of_high_orders(x), values);
    return values[n];
  }

  // Only the orders from 41 on.
  template <class T, class Out> BOYS_DETAIL_INLINE static void all(int n, double x, Out out) {
    high_orders<double> values;
    find_high_orders(n, x, x, x, start_of_high_orders(x), values);
    for (int m = grid_top_order + 1; m <= n; ++m) {
      out.put(m, values[m], 1);
    }
  }
};

BOYS_DETAIL_END_TARGET
