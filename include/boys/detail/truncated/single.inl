// The truncated operator for one argument. Calls arrive through screened<truncated_operator> in
// batch.inl.
#ifndef BOYS_DETAIL_FILE
#include "../simd/lane_output.inl"
#include "kernels/series_in_f.inl"
#include "kernels/series_in_r.inl"
#include "regions.inl"
#define BOYS_DETAIL_FILE "../truncated/single.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// The closed form for the orders up to n.
template <class Out>
BOYS_DETAIL_OUTLINE void truncated_closed_form(int n, double x, double r, const Out& out) {
  const double s = root(x);
  const bool has_table = x < tabulated_end && magnitude(s - r) < tabulated_distance;
  three_points<double> points;
  if (has_table) {
    points = three_points<double>::tabulated(s, opaque(r));
  } else {
    // Each point keeps what rounding took from it: for a huge s, that is all that s - r has.
    const double_word exact = word_root(x);
    gaussian_at<double> at[3];
    for (int k = 0; k < 3; ++k) {
      at[k] = biased_gaussian(exact + (k - 1) * r);
    }
    points = three_points<double>::of(at[0], at[1], at[2]);
  }
  if (checked_orders(n, s, points, has_table ? 1 : unbias, out) != 0) {
    orders_in_words(n, x, r, out);
  }
}

// The map from its second row on, for the orders up to n.
template <class Out> BOYS_DETAIL_OUTLINE void map_truncated(int n, double x, double r, Out out) {
  BOYS_DETAIL_FALLBACK("truncated: later rows");
  x = without_minus_zero(x);
  r = without_minus_zero(r);
  const bool is_bad = to_bits(x) > infinity_bits || to_bits(r) > infinity_bits;
  const bool is_finite = to_bits(x) < infinity_bits && to_bits(r) < infinity_bits;
  const double s = root(opaque(is_finite ? x : 0));
  const double radius = smaller(opaque(is_finite ? r : 0), 0x1p600); // That is beyond every s.
  // A huge s is rounded by more than the distances of the map.
  const double distance = s < 0x1p40 ? s - radius : (word_root(x) + -radius).high;
  if (!is_bad && (to_bits(r) == infinity_bits || is_out_of_reach(n, distance, s))) {
    double f[max_truncated_order + 1];
    real_all_orders<as_defined>(n, x, f);
    for (int m = 0; m <= n; ++m) {
      out.put(m, f[m]);
    }
  } else if (radius == 0 || distance > vanishing_distance) {
    for (int m = 0; m <= n; ++m) {
      out.put(m, is_bad ? not_a_number<double>() : 0);
    }
  } else if (radius < small_radius && opaque(smaller(radius, 1)) * s < small_reach) {
    series_in_r(n, x, r, out);
  } else {
    int last = n;
    while (last >= 0 && x < closed_form_from(last)) {
      last = x < series_end ? -1 : last - 1;
    }
    if (last >= 0) {
      truncated_closed_form(last, x, r, out);
    }
    if (last < n) {
      series_in_f(last + 1, n, x, r, out);
    }
  }
}

// The orders from out.first to n, by those rows. Their code is the same for every type.
template <class T>
BOYS_DETAIL_OUTLINE void truncated_orders(int n, double x, double r, output<T> out) {
  double values[max_truncated_order + 1];
  map_truncated(n, x, r, keep_orders<double>{values});
  for (int m = out.first; m <= n; ++m) {
    out.put(m, values[m]);
  }
}

// All orders, with the first row in line. Top is a bound on n.
template <int Top, class T>
BOYS_DETAIL_INLINE void first_row_or_rest(int n, double x, double r, T* out) {
  if (BOYS_DETAIL_LIKELY(has_closed_form_from(table<low_orders_from>().at[n], x, r))) {
    const vec s = root(broadcast<vec>(opaque(x)));
    if (BOYS_DETAIL_LIKELY(first_lane(s) < opaque(r) + tabulated_distance &&
                           low_orders_of_one<Top>(n, s, r, out) == 0)) {
      return;
    }
  }
  truncated_orders(n, x, r, output<T>{out, 1, 0});
}

template <class T> BOYS_DETAIL_OUTLINE void above_order_3(int n, double x, double r, T* out) {
  n <= top_low_order ? first_row_or_rest<top_low_order>(n, x, r, out)
                     : truncated_orders(n, x, r, output<T>{out, 1, 0});
}

template <class T> BOYS_DETAIL_INLINE void truncated_all(int n, double x, double r, T* out) {
  BOYS_DETAIL_LIKELY(n <= 3) ? first_row_or_rest<3>(n, x, r, out) : above_order_3(n, x, r, out);
}

BOYS_DETAIL_END_TARGET
