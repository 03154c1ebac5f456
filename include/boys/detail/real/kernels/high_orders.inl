// The orders above the grid's: up to x by the forward recursion from F_40, and the others by the
// backward one from Kummer's series.
//
// Region: -1/32 < x < 2^1021, and n > 40. Error: up to 8 ulp, near m = x.
#ifndef BOYS_DETAIL_FILE
#include "../../math/exp.inl"
#include "../../math/real_forward.inl"
#include "../../math/recursion.inl"
#include "../../types/output.hpp"
#include "grid_single.inl"
#define BOYS_DETAIL_FILE "../real/kernels/high_orders.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// Gives `ascent` the orders from 41 up to the greatest x of any lane, and then `descent` those from
// n down to the least. `start` is F_40 wherever x is above 40.
template <class V, class Ascent, class Descent>
BOYS_DETAIL_INLINE void find_high_orders(int n, V x, V start, Ascent ascent, Descent descent) {
  const double least = -greatest_lane(-x);
  const double greatest = smaller(greatest_lane(x), n);
  const V decay = least < asymptotic_from(n) ? exponential_or_zero(-x) : V{};
  if (greatest >= grid_top_order + 1) {
    const V bounded = opaque(larger(x, broadcast<V>(grid_top_order)));
    const V source = -0.5 * decay / bounded;
    auto recursion = real_forward_recursion<V>::from(grid_top_order, bounded, start);
    for (int m = grid_top_order + 1, last = static_cast<int>(greatest); m <= last; ++m) {
      recursion.step(source);
      ascent.put(m, recursion.value());
    }
  }
  if (least < n) {
    // This runs on the scaled function, so that it need not wait for the exponential.
    const V bounded = opaque(smaller(x, broadcast<V>(n)));
    const V one = broadcast<V>(1);
    backward(n, 1 + static_cast<int>(larger(least, grid_top_order)), bounded, one,
             kummer(n, kummer_stop(n, greatest), bounded, one),
             times_factor<V, Descent>{decay, descent});
  }
}

BOYS_DETAIL_INLINE double start_of_high_orders(double x) {
  return x > grid_top_order ? heavily_folded_order(grid_top_order, x) : 0;
}

// Whether the result for order 40 is F_40 in double, and so can serve as the start.
template <bool Scaled, class T> inline constexpr bool result_is_start = !Scaled && is_double<T>;

// The orders from 41 to n of one argument, times a factor.
template <class T>
BOYS_DETAIL_OUTLINE void orders_above_grid(int n, double x, double start, double factor,
                                           output<T> out) {
  const times_factor<double, output<T>> to{factor, out};
  find_high_orders(n, x, start, to, to);
}

BOYS_DETAIL_END_TARGET
