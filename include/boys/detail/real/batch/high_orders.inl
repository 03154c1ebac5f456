// A batch above the orders of the grid, once it has those.
#ifndef BOYS_DETAIL_FILE
#include "../../simd/lane_output.inl"
#include "blocks.inl"
#include "one_by_one.inl"
#define BOYS_DETAIL_FILE "../real/batch/high_orders.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

#if BOYS_DETAIL_HAS_VECTORS

// Takes the backward recursion's values, and keeps those that are above the lane's x.
struct keep_above_argument {
  vec x;
  vec* values;
  BOYS_DETAIL_INLINE void put(int m, vec value) const {
    values[m] = select(x < broadcast<vec>(m), value, values[m]);
  }
};

// The orders above the grid's, for count >= lanes.
template <bool Scaled, class T>
BOYS_DETAIL_OUTLINE void high_order_vectors(int n, const T* x, std::size_t count, T* out,
                                            std::size_t stride) {
  vec values[max_order + 1];
  for (int m = grid_top_order + 1; m <= n; ++m) {
    values[m] = vec{};
  }
  for (std::size_t next = 0; next < count; next += lanes) {
    const std::size_t i = vector_start(next, count);
    vec v = load_first(x + i, lanes);
    const unsigned unserved = flags_from(grid_key(v), high_orders_end<Scaled>);
    v = opaque(keep_flagged(~unserved, v));

    vec start{};
    if constexpr (result_is_start<Scaled, T>) {
      start = opaque(keep_flagged(
          ~unserved, load_first(out + std::size_t{grid_top_order} * stride + i, lanes)));
    } else {
      for (int lane = 0; lane < lanes; ++lane) {
        start[lane] = start_of_high_orders(v[lane]);
      }
    }
    find_high_orders(n, v, start, keep_orders<vec>{values}, keep_above_argument{v, values});
    const vec factor = scale_factor<Scaled>(v);
    for (int m = grid_top_order + 1; m <= n; ++m) {
      store_first(out + static_cast<std::size_t>(m) * stride + i, factor * values[m], lanes);
    }
    evaluate_flagged<Scaled>(unserved, n, x + i, out + i, stride);
  }
}

#endif

BOYS_DETAIL_END_TARGET
