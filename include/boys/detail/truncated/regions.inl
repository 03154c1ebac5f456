// The map for the truncated operator: which kernel serves where, with s = sqrt(x). The first match
// wins:
//
//   n <= 7, has_closed_form_from, s - r < 7.25    the closed form, unrolled; unless in doubt
//   x or r is NaN or negative                     NaN
//   r is infinite, or is_out_of_reach             F
//   r = 0, or s > r + 29                          0
//   r < 1/2 and r s < 2.1                         the series in r
//   x < 3, and x < closed_form_from(n)            the series in F
//   the rest                                      the closed form for the orders that it serves,
//                                                 and the series in F for the others
//
// The closed form takes its Gaussians from their table if it can, and checks itself. A batch has
// only the closed form from the table, and leaves the other arguments to this map.
#ifndef BOYS_DETAIL_FILE
#include "kernels/any_orders.inl"
#include "kernels/low_orders.inl"
#define BOYS_DETAIL_FILE "../truncated/regions.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// Under these two, the closed form's three points cancel. So does the series in F, under the first.
inline constexpr double small_radius = 0.5;
inline constexpr double small_reach = 2.1; // in r s
// From this x on, the rounding of s would show in the tabulated Gaussians.
inline constexpr double tabulated_end = 1024;
// From this |s - r| on, the table's short series do not suffice. CP2K stops at 7.1.
inline constexpr double tabulated_distance = 7.25;
// From this s - r on, every order underflows.
inline constexpr double vanishing_distance = 29;
// Up to this x, the series in F serves the lowest orders too.
inline constexpr double series_end = 3;

// The least x at which the closed form serves the orders up to n. From order 6 on it would often
// need double words under x = 6, and the double zeros lie beyond that.
BOYS_DETAIL_INLINE double closed_form_from(int n) { return larger(0.5 * n + 0.5, n > 5 ? 6 : 0); }
// The same for its unrolled form.
inline constexpr list<double, top_low_order + 1> low_orders_from = {
    {0x1p-10, 0.0625, 0.28, 0.7, 1.25, 1.875, 2.75, 3.75}};

// from <= v < to, by an integer test, which -ffast-math leaves alone.
template <class V> BOYS_DETAIL_INLINE auto is_within(V v, double from, double to) {
  return to_bits(v) - to_bits(from) < to_bits(to) - to_bits(from);
}

// Whether the closed form serves from the table, if |s - r| < tabulated_distance. Up to order 7,
// any s - r below that will do: the Gaussian then hardly counts.
template <class V> BOYS_DETAIL_INLINE auto has_closed_form_from(double least_x, V x, V r) {
  return is_within(r, small_radius, 0x1p20) && is_within(x, least_x, tabulated_end);
}

// Whether the cut changes no order up to n by 2^-54. It is magnified by up to s^n, and so a large s
// waits until its Gaussian underflows.
BOYS_DETAIL_INLINE bool is_out_of_reach(int n, double distance, double s) {
  return -distance > (s < 24 ? 6.2 + 0.3 * n : 30);
}

BOYS_DETAIL_END_TARGET
