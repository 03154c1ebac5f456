// Many real arguments, one in each lane. Arguments that the vector code does not serve are
// evaluated as 0, and then one by one. A last vector that would be incomplete overlaps the one
// before instead. regions.inl says where the first arguments go one by one to avoid it.
#ifndef BOYS_DETAIL_FILE
#include "batch/few.inl"
#include "batch/grid.inl"
#include "batch/high_orders.inl"
#include "batch/polynomials.inl"
#define BOYS_DETAIL_FILE "../real/batch.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

#if BOYS_DETAIL_HAS_VECTORS

// The job of F_batch, for the map in regions.inl.
template <bool Scaled, class T> struct batch_job {
  const T* x;
  std::size_t count;
  T* out;
  std::size_t stride;

  template <block_function<T>* Block> BOYS_DETAIL_INLINE void run(int n) const {
    if (BOYS_DETAIL_LIKELY(count <= real_block)) {
      Block(n, x, count, out, stride);
    } else {
      in_blocks(n, x, count, out, stride, Block);
    }
  }
  template <int N> BOYS_DETAIL_INLINE void polynomials() const {
    run<polynomial_block<Scaled, N, T>>(N);
  }
  template <int N> BOYS_DETAIL_INLINE void one_vector() const {
    vector_and_rest<Scaled, N>(x, count, out, stride);
  }
  template <int Top> BOYS_DETAIL_INLINE void grid(int n) const {
    run<grid_block<Scaled, Top, T>>(n);
  }
  BOYS_DETAIL_INLINE void above_grid(int n) const { in_two_parts(n, x, count, out, stride); }
  // Out of line, or the map would save registers for every order.
  BOYS_DETAIL_OUTLINE static void in_two_parts(int n, const T* x, std::size_t count, T* out,
                                               std::size_t stride) {
    batch_job{x, count, out, stride}.template grid<grid_top_order>(grid_top_order);
    short_vectors::high_order_vectors<Scaled>(n, x, count, out, stride);
  }
};

#endif

// For count >= lanes.
template <bool Scaled, class T>
BOYS_DETAIL_DEVICE inline void real_batch(int n, const T* x, std::size_t count, T* out,
                                          std::size_t stride) {
#if BOYS_DETAIL_HAS_VECTORS
  map_real_batch(n, batch_job<Scaled, T>{x, count, out, stride});
#else
  real_one_by_one<Scaled>(n, x, count, out, stride);
#endif
}

BOYS_DETAIL_END_TARGET
