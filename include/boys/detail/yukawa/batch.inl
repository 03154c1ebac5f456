// Ten-no's integrals of many arguments, one in each lane. A vector takes the forward recursion,
// elimination or both, as its lanes need. Lanes that neither serves are then evaluated one by one.
#ifndef BOYS_DETAIL_FILE
#include "../simd/lane_output.inl"
#include "../types/screened.inl"
#include "single.inl"
#define BOYS_DETAIL_FILE "../yukawa/batch.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// Takes the values of elimination, and stores those of whichever kernel serves each lane and order.
template <class T> struct merge_with_forward {
  const vec* forward;
  vec x, u;
  lane_output<T> out;
  BOYS_DETAIL_INLINE void put(int m, vec value) const {
    out.put(m, select(x >= forward_from(m, u), forward[m], value));
  }
};

// Stores the orders of one vector. Returns the lanes that it did not serve.
template <bool Slater, class T>
BOYS_DETAIL_INLINE unsigned tenno_lanes(int n, vec x, vec u, lane_output<T> out) {
  const auto ordinary = has_closed_form(x, u);
  x = opaque(select(ordinary, x, broadcast<vec>(0x1p20)));
  u = opaque(select(ordinary, u, broadcast<vec>(1)));
  const tenno_start<vec> start = closed_form(x, u, n);
  const vec seam = forward_from(n, u);
  const tenno_map<Slater, vec> rows{n, x, u};
  const auto recurs = rows.forward();
  const auto eliminates = negated(recurs) && rows.elimination();
  if (!any(eliminates)) {
    tenno_forward<Slater>(n, larger(x, seam), u, start, out);
  } else {
    vec forward[max_order + 1];
    // These lanes keep only the orders that the recursion serves. The others stay finite.
    const auto shares = eliminates && x >= long_elimination;
    tenno_forward<Slater>(n, opaque(select(shares, x, larger(x, seam))), u, start,
                          keep_orders<vec>{forward});
    tenno_elimination<Slater>(
        n, opaque(select(eliminates, x, vec{})), opaque(select(eliminates, u, vec{})), start,
        merge_with_forward<T>{forward, select(recurs || shares, x, vec{}), u, out});
  }
  return lane_flags(negated(ordinary && (recurs || eliminates)));
}

template <bool Slater> struct screened<tenno_operator<Slater>> {
  template <class T>
  BOYS_DETAIL_ENTRY static void orders(int n, double x, double u, output<T> out) {
    short_vectors::tenno_orders<Slater>(n, x, u, out);
  }

  template <class T> BOYS_DETAIL_ENTRY static void all(int n, double x, double u, T* out) {
    short_vectors::tenno_all<weight_of<Slater>>(n, x, u, out);
  }

  template <class T>
  BOYS_DETAIL_DEVICE static void batch(int n, const T* x, const T* u, std::size_t count, T* out,
                                       std::size_t stride) {
    for (std::size_t i = 0; i < count; i += lanes) {
      const int present = at_most(lanes, count - i);
      unsigned unserved = (1U << present) - 1;
      if constexpr (lanes > 1) {
        if (present > int{few_arguments<tenno_operator<Slater>>}) {
          unserved &= tenno_lanes<Slater>(n, load_first(x + i, present), load_first(u + i, present),
                                          lane_output<T>{out + i, stride, present});
        }
      }
      for (const int lane : each_flag{unserved}) {
        BOYS_DETAIL_FALLBACK("batch: alone");
        const std::size_t k = i + static_cast<std::size_t>(lane);
        orders(n, static_cast<double>(x[k]), static_cast<double>(u[k]),
               output<T>{out + k, stride, 0});
      }
    }
  }
};

BOYS_DETAIL_END_TARGET
