// Cuts a long batch into the blocks that the vector code takes.
#ifndef BOYS_DETAIL_FILE
#include "../regions.inl"
#define BOYS_DETAIL_FILE "../real/batch/blocks.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

#if BOYS_DETAIL_HAS_VECTORS

// The longest block. Each argument can have a bit.
inline constexpr std::size_t real_block = 64;

// Where the vector that would begin at `next` does: an incomplete last one overlaps the one before.
BOYS_DETAIL_INLINE std::size_t vector_start(std::size_t next, std::size_t count) {
  return next < count - lanes ? next : count - lanes;
}

// Stores the orders of one vector as far as n, which is at least Least.
template <int Least, class T> struct rows_up_to {
  int n;
  T* out;
  std::size_t stride;

  BOYS_DETAIL_INLINE void put(int m, vec value) const {
    if (m <= Least || m <= n) {
      store_first(out + static_cast<std::size_t>(m) * stride, value, lanes);
    }
  }
};

// It takes lanes <= count <= real_block.
template <class T>
using block_function = void(int n, const T* x, std::size_t count, T* out, std::size_t stride);

template <class T>
BOYS_DETAIL_OUTLINE void in_blocks(int n, const T* x, std::size_t count, T* out, std::size_t stride,
                                   block_function<T>* block) {
  // Rows this far apart evict each other, and a store across cache lines then misses twice. A
  // shorter first block aligns the stores. At these orders no result depends on its vector.
  const bool rows_collide = n > top_summed_order && stride % 256 == 0 && count >= 256;
  const std::size_t misalignment = reinterpret_cast<std::uintptr_t>(out) / sizeof(T) % lanes;
  std::size_t size = real_block - (rows_collide ? misalignment : 0);
  for (std::size_t start = 0; start < count; start += size, size = real_block) {
    start = vector_start(start, count);
    size = count - start < size ? count - start : size;
    block(n, x + start, size, out + start, stride);
  }
}

#endif

BOYS_DETAIL_END_TARGET
