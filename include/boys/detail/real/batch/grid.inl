// A batch on the grid, for orders from 2 to 40.
//
// A vector whose arguments are all large takes the leading term at once. The others are located on
// the grid first and evaluated second, so that no table load waits for its address.
#ifndef BOYS_DETAIL_FILE
#include "../lanes.inl"
#include "blocks.inl"
#include "one_by_one.inl"
#define BOYS_DETAIL_FILE "../real/batch/grid.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

#if BOYS_DETAIL_HAS_VECTORS

// The lowest order that the loop for Top serves.
template <int Top>
inline constexpr int least_order = Top <= top_own_loop_order ? Top : top_own_loop_order + 1;

struct located_vector {
  vec_bits rows; // addresses
  vec x;         // folded
  vec_bits folds;
  vec_bits factor; // e^x, for the scaled function
};

// Finds the row and the folds of each lane. Returns the lanes that the grid does not serve.
template <bool Scaled> BOYS_DETAIL_INLINE unsigned locate(vec x, located_vector& at) {
  vec_bits key = grid_key(x);
  const unsigned unserved = sign_flags(outside_grid<Scaled>(key));
  if (BOYS_DETAIL_UNLIKELY(unserved != 0)) {
    x = opaque(keep_flagged(~unserved, x));
    key = grid_key(x);
  }
  at.folds = grid_folds(key);
  at.rows = grid_rows(key - at.folds);
  at.x = bit_cast<vec>(to_bits(x) - at.folds);
  if constexpr (Scaled) {
    at.factor = to_bits(exponential(x));
  }
  return unserved;
}

// Unfolds and stores the orders, from the highest down.
template <bool HasFactors, class T> struct unfolding_store {
  std::uintptr_t to; // one step above the next order, and so at first outside the array
  std::uintptr_t step;
  vec_bits factor, folds;

  BOYS_DETAIL_INLINE void next(vec value) {
    to = opaque_address(to - step);
    store_first(reinterpret_cast<T*>(to), HasFactors ? value * bit_cast<vec>(factor) : value,
                lanes);
    factor += folds;
  }
};

// Stores the orders up to n of one located vector. Top is a bound on n.
template <bool Scaled, int Top, bool HasFactors, class T>
BOYS_DETAIL_INLINE void evaluate_located(int n, const located_vector& at, T* out,
                                         std::size_t stride) {
  const double* row[lanes];
  row_pointers(at.rows, row);
  const std::uintptr_t step = stride * sizeof(T);
  unfolding_store<HasFactors, T> to{
      reinterpret_cast<std::uintptr_t>(out) + static_cast<std::size_t>(n + 1) * step, step,
      unfolding(Scaled ? at.factor : integer_constant<vec_bits>(power_bits(0)), at.folds, n),
      at.folds};
  if constexpr (Top <= top_summed_order) {
    grid_sums<least_order<Top>, Top, T>(n, at.x, row, to);
  } else {
    vec first_four[4];
    load_columns(row, 0, first_four);
    grid_descent<T>(n, at.x, first_four[0] - at.x, first_four, row, to);
  }
}

// Both passes over one block.
template <bool Scaled, int Top, class T>
BOYS_DETAIL_OUTLINE void grid_block(int order, const T* x, std::size_t count, T* out,
                                    std::size_t stride) {
  const int n = Top <= top_own_loop_order ? Top : order;
  // One argument costs half as much as a vector. The higher orders must all take the descent, since
  // their blocks move with the alignment.
  if constexpr (lanes == 4 && Top <= top_summed_order) {
    if (count % lanes == 1) {
      call_other_rows<Scaled, top_summed_order>(
          n, static_cast<double>(*x++), all_orders_job<Scaled, T, std::size_t>{out++, stride});
      --count;
    }
  }
  located_vector located[real_block / lanes];
  T* place[real_block / lanes];
  std::size_t size = 0;
  std::uint64_t unserved = 0;
  vec_bits any_folds{};
  for (std::size_t next = 0; next < count; next += lanes) {
    const std::size_t i = vector_start(next, count);
    const vec v = load_first(x + i, lanes);
    if (!Scaled && Top <= top_summed_order && sign_flags(not_far(v, Top)) == 0) {
      leading_terms_in_lanes<Top>(v, rows_up_to<least_order<Top>, T>{n, out + i, stride});
    } else {
      BOYS_DETAIL_FALLBACK("batch: table");
      unserved |= std::uint64_t{locate<Scaled>(v, located[size])} << i;
      any_folds |= located[size].folds;
      place[size++] = out + i;
    }
  }
  // The descent and the widest vectors hardly notice a factor, and are too long to have twice.
  constexpr bool always_factors = Scaled || Top > top_summed_order || lanes == 8;
  if (always_factors || flags_from(any_folds, 1) != 0) {
    for (std::size_t k = 0; k < size; ++k) {
      evaluate_located<Scaled, Top, /*HasFactors=*/true>(n, located[k], place[k], stride);
    }
  } else if constexpr (!always_factors) {
    for (std::size_t k = 0; k < size; ++k) {
      evaluate_located<Scaled, Top, /*HasFactors=*/false>(n, located[k], place[k], stride);
    }
  }
  if (unserved != 0) {
    evaluate_flagged<Scaled>(unserved, n, x, out, stride);
  }
}

#endif

BOYS_DETAIL_END_TARGET
