// Many real arguments, one in each lane. Arguments that the vector code does not serve are
// evaluated as 0, and then one by one. A last vector that would be incomplete overlaps the one
// before instead.
#ifndef BOYS_DETAIL_FILE
#include "batch/grid.inl"
#include "batch/high_orders.inl"
#define BOYS_DETAIL_FILE "../real/batch.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// F_batch. Each of the orders that integral codes mostly call has a loop of its own.
template <bool Scaled, class T>
BOYS_DETAIL_DEVICE inline void real_batch(int n, const T* x, std::size_t count, T* out,
                                          std::size_t stride) {
#if BOYS_DETAIL_HAS_VECTORS
  if constexpr (lanes == 8) {
    if (count < lanes) {
      return short_vectors::real_batch<Scaled>(n, x, count, out, stride);
    }
  }
  if (count >= lanes) {
    switch (n) {
    case 0:
      return real_blocks<Scaled, 0>(n, x, count, out, stride);
    case 1:
      return real_blocks<Scaled, 1>(n, x, count, out, stride);
    case 2:
      return real_blocks<Scaled, 2>(n, x, count, out, stride);
    case 3:
      return real_blocks<Scaled, 3>(n, x, count, out, stride);
    case top_order_in_registers:
      return real_blocks<Scaled, top_order_in_registers>(n, x, count, out, stride);
    default:
      if (n <= top_summed_order) {
        return real_blocks<Scaled, top_summed_order>(n, x, count, out, stride);
      }
      if (n <= grid_top_order) {
        return real_blocks<Scaled, grid_top_order>(n, x, count, out, stride);
      }
      real_blocks<Scaled, grid_top_order>(grid_top_order, x, count, out, stride);
      return short_vectors::high_order_vectors<Scaled>(n, x, count, out, stride);
    }
  }
#endif
  short_vectors::real_one_by_one<Scaled>(n, x, count, out, stride);
}

BOYS_DETAIL_END_TARGET
