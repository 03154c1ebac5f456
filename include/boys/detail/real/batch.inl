// Many real arguments, one in each lane.
//
// A block is located on the grid first and evaluated second, so that no table load waits for its
// address. Arguments that the vector code does not serve are evaluated as 0, and put right last.
#ifndef BOYS_DETAIL_FILE
#include "single.inl"
#define BOYS_DETAIL_FILE "../real/batch.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

inline constexpr int real_block = 64;

struct located_block {
  alignas(64) std::uint64_t row[real_block]; // addresses
  double x[real_block];                      // folded
  std::uint64_t folds[real_block];
  double factor[real_block]; // e^x or 1
  std::uint64_t left_out;    // a bit for each argument
  bool has_factors;          // whether any argument is scaled or folded
};

template <bool Scaled> BOYS_DETAIL_INLINE vec_bits locate(vec x, int i, located_block& block) {
  constexpr std::uint64_t end = fast_end<Scaled>;
  vec_bits key = grid_key(x);
  if (const unsigned others = flags_from(key, end); !BOYS_DETAIL_LIKELY(others == 0)) {
    block.left_out |= std::uint64_t{others} << i;
    x = opaque(select(key >= end, vec{}, x));
    key = grid_key(x);
  }
  const vec_bits folds = grid_folds(key);
  const auto first_row = reinterpret_cast<std::uintptr_t>(grid_row(0));
  store(block.row + i,
        small_product((key - folds) >> key_shift, sizeof(tables::grid.row[0])) + first_row);
  store(block.x + i, to_bits(x) - folds);
  store(block.folds + i, folds);
  store(block.factor + i, scale_factor<Scaled>(x));
  return folds;
}

template <bool Scaled, class T>
BOYS_DETAIL_INLINE void locate_block(const T* z, int count, located_block& block) {
  block.left_out = 0;
  vec_bits folds{};
  int i = 0;
  for (; i + lanes <= count; i += lanes) {
    folds |= locate<Scaled>(load_first(z + i, lanes), i, block);
  }
  if (i < count) {
    folds |= locate<Scaled>(load_first(z + i, count - i), i, block);
  }
  block.has_factors = Scaled || flags_from(folds, 1) != 0;
}

template <bool HasFactors, class T> struct unfolding_store {
  std::uintptr_t to; // one step above the next order, and so at first outside the array
  std::uintptr_t step;
  vec_bits factor, folds;

  BOYS_DETAIL_INLINE void next(vec value) {
    to = in_register(to - step);
    store_first(reinterpret_cast<T*>(to), HasFactors ? value * bit_cast<vec>(factor) : value,
                lanes);
    factor += folds;
  }
};

// Up to here a series for each order is faster than the recursion, since no order waits for
// another. More orders need more registers.
inline constexpr int highest_summed = lanes == 1 ? 4 : lanes < 8 ? 8 : 16;

// Evaluates the whole vectors from `first` to `end`, and stores them from out[0] on. N is the
// order if that is at most highest_summed.
template <int N, bool HasFactors, class T>
BOYS_DETAIL_OUTLINE void evaluate_vectors(int order, const located_block& block, int first, int end,
                                          T* out, std::size_t stride) {
  const int n = N <= highest_summed ? N : order;
  const std::uintptr_t step = stride * sizeof(T);
  auto above = reinterpret_cast<std::uintptr_t>(out) + static_cast<std::size_t>(n + 1) * step;
  for (int i = first; i < end; i += lanes, above += lanes * sizeof(T)) {
    const double* row[lanes];
    BOYS_DETAIL_UNROLL
    for (int lane = 0; lane < lanes; ++lane) {
      row[lane] = reinterpret_cast<const double*>(block.row[i + lane]);
    }
    const auto folds = load<vec_bits>(block.folds + i);
    const vec_bits factor = unfolding(load<vec_bits>(block.factor + i), folds, n);
    const unfolding_store<HasFactors, T> to{above, step, factor, folds};
    const vec x = load<vec>(block.x + i);
    if constexpr (N <= highest_summed) {
      grid_sums<N, T>(x, row, to);
    } else {
      vec first_four[4];
      load_columns(row, 0, first_four);
      grid_descent<T>(n, x, first_four[0] - x, first_four, row, to);
    }
  }
}

template <int N = 0, class T>
BOYS_DETAIL_INLINE void evaluate_located(int n, const located_block& block, int first, int end,
                                         T* out, std::size_t stride) {
  if constexpr (N <= highest_summed) {
    if (n != N) {
      evaluate_located<N + 1>(n, block, first, end, out, stride);
      return;
    }
  }
  if (block.has_factors) {
    evaluate_vectors<N, true>(n, block, first, end, out, stride);
  } else {
    evaluate_vectors<N, false>(n, block, first, end, out, stride);
  }
}

template <bool Scaled, class T>
BOYS_DETAIL_INLINE void real_block_of(int n, const T* z, int count, T* out, std::size_t stride) {
  located_block block;
  locate_block<Scaled>(z, count, block);
  const int whole = count / lanes * lanes;
  evaluate_located(n, block, 0, whole, out, stride);
  if (whole < count) {
    T spare[(grid_top_order + 1) * lanes];
    evaluate_located(n, block, whole, count, spare, lanes);
    for (int m = 0; m <= n; ++m) {
      store_first(out + static_cast<std::size_t>(m) * stride + whole,
                  load_first(spare + m * lanes, lanes), count - whole);
    }
  }
  for (std::uint64_t rest = block.left_out; rest != 0; rest &= rest - 1) {
    const int i = lowest_flag(rest);
    portable::real_rest<Scaled>(n, static_cast<double>(z[i]), output<T>{out + i, stride, 0});
  }
}

// From 1 to few_arguments. All are evaluated first, so that the copy waits only for the last.
template <bool Scaled, class T>
BOYS_DETAIL_OUTLINE void real_each(int n, const T* z, std::size_t count, T* out,
                                   std::size_t stride) {
  alignas(64) T values[few_arguments][max_order + 16]; // Each row is aligned.
  for (std::size_t i = 0; i < count; ++i) {
    real_all<Scaled>(n, z[i], values[i]);
  }
  for (int m = 0; m <= n; ++m) {
    T* const to = out + static_cast<std::size_t>(m) * stride;
    BOYS_DETAIL_UNROLL
    for (std::size_t i = 0; i < few_arguments; ++i) {
      if (i == 0 || i < count) {
        to[i] = values[i][m];
      }
    }
  }
}

template <bool Scaled, class T>
BOYS_DETAIL_ENTRY void real_few(int n, const T* z, std::size_t count, T* out, std::size_t stride) {
  if (count == 1 && (stride == 1 || n == 0)) {
    real_all<Scaled>(n, *z, out);
  } else if (count > 0) {
    real_each<Scaled>(n, z, count, out, stride);
  }
}

template <bool Scaled, class T>
void real_batch(int n, const T* z, std::size_t count, T* out, std::size_t stride) {
  if (n > grid_top_order) {
    for (std::size_t i = 0; i < count; ++i) {
      portable::real_rest<Scaled>(n, static_cast<double>(z[i]), output<T>{out + i, stride, 0});
    }
    return;
  }
  // A last vector that is at most a quarter full costs more than its arguments one by one.
  if (const std::size_t ragged = count % lanes; ragged > 0 && 4 * ragged <= lanes) {
    count -= ragged;
    real_each<Scaled>(n, z + count, ragged, out + count, stride);
  }
  // Rows this far apart evict each other, and a store across cache lines then misses twice. A
  // shorter first block aligns the stores, where that pays. No result depends on its block.
  const bool rows_collide = stride % 256 == 0 && count >= 256 && n >= 8;
  const std::size_t askew = reinterpret_cast<std::uintptr_t>(out) / sizeof(T) % lanes;
  std::size_t size = real_block - (rows_collide ? askew : 0);
  for (std::size_t start = 0; start < count; start += size, size = real_block) {
    size = count - start < size ? count - start : size;
    real_block_of<Scaled>(n, z + start, static_cast<int>(size), out + start, stride);
  }
}

BOYS_DETAIL_END_TARGET
