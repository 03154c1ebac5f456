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
    start = start + lanes <= count ? start : count - lanes;
    size = count - start < size ? count - start : size;
    block(n, x + start, size, out + start, stride);
  }
}

#endif

BOYS_DETAIL_END_TARGET
