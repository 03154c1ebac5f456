// The truncated operator for many arguments, one in each lane, by the closed form. Lanes that it
// does not serve are then evaluated one by one.
#ifndef BOYS_DETAIL_FILE
#include "../types/screened.inl"
#include "single.inl"
#define BOYS_DETAIL_FILE "../truncated/batch.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// Stores the orders of one vector. Returns the lanes that it did not serve.
template <bool Low, class T>
BOYS_DETAIL_INLINE unsigned truncated_lanes(int n, vec x, vec r, lane_output<T> out) {
  const auto ordinary =
      has_closed_form_from(Low ? low_orders_from.at[n] : closed_form_from(n), x, r);
  const vec s = root(opaque(select(ordinary, x, broadcast<vec>(16))));
  r = opaque(select(ordinary, r, broadcast<vec>(1)));
  const unsigned unserved = lane_flags(negated(ordinary) || s - r >= tabulated_distance);
  if constexpr (Low) {
    return unserved | low_orders_in_lanes<top_low_order>(n, s, r, out);
  } else {
    return unserved | lane_flags(r - s >= tabulated_distance) |
           checked_orders(n, s, three_points<vec>::tabulated(s, r), 1, out);
  }
}

template <> struct screened<truncated_operator> {
  template <class T>
  BOYS_DETAIL_ENTRY static void orders(int n, double x, double r, output<T> out) {
    T values[max_truncated_order + 1];
    all(n, x, r, values);
    for (int m = out.first; m <= n; ++m) {
      out.put(m, values[m]);
    }
  }

  template <class T> BOYS_DETAIL_ENTRY static void all(int n, double x, double r, T* out) {
    short_vectors::truncated_all(n, x, r, out);
  }

  template <class T>
  BOYS_DETAIL_DEVICE static void batch(int n, const T* x, const T* r, std::size_t count, T* out,
                                       std::size_t stride) {
    for (std::size_t i = 0; i < count; i += lanes) {
      const int present = at_most(lanes, count - i);
      unsigned unserved = (1U << present) - 1;
      if constexpr (lanes > 1) {
        const vec xs = load_first(x + i, present);
        const vec rs = load_first(r + i, present);
        const lane_output<T> to{out + i, stride, present};
        unserved &= n <= top_low_order ? truncated_lanes<true>(n, xs, rs, to)
                                       : truncated_lanes<false>(n, xs, rs, to);
      }
      for (const int lane : each_flag{unserved}) {
        BOYS_DETAIL_FALLBACK("batch: alone");
        const std::size_t k = i + static_cast<std::size_t>(lane);
        const auto at = static_cast<double>(x[k]);
        const auto radius = static_cast<double>(r[k]);
        if constexpr (lanes > 1) {
          short_vectors::truncated_orders(n, at, radius, output<T>{out + k, stride, 0});
        } else {
          orders(n, at, radius, output<T>{out + k, stride, 0});
        }
      }
    }
  }
};

BOYS_DETAIL_END_TARGET
