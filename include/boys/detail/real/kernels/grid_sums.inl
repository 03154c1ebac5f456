// The series of the grid for each order, with an argument in each lane.
//
// Region: the grid, and orders up to 8.
#ifndef BOYS_DETAIL_FILE
#include "grid.inl"
#define BOYS_DETAIL_FILE "../real/kernels/grid_sums.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// The addresses of the rows for these keys.
BOYS_DETAIL_INLINE vec_bits grid_rows(vec_bits key) {
  return small_product(key >> key_shift, sizeof(tables::grid.row[0])) +
         integer_constant<vec_bits>(reinterpret_cast<std::uintptr_t>(grid_row(0)));
}

// Gives out.next() the orders from n down to 0, for Least <= n <= Top.
template <int Least, int Top, class T, class Out>
BOYS_DETAIL_INLINE void grid_sums(int n, vec x, const double* const* row, Out& out) {
  static_assert(Least <= Top && Top <= top_summed_order);
  using series_type = grid_series<tier_of<Top>(), T, vec>;
  constexpr int needed = Top + series_type::degree + 2;
  vec column[std::size_t{needed} + 3];
  BOYS_DETAIL_UNROLL
  for (int k = 0; k < needed; k += 4) {
    if (k + 1 == needed) {
      column[k] = load_column(row, k);
    } else {
      load_columns(row, k, column + k);
    }
  }
  const auto series = series_type::at(column[0] - x); // The difference is exact.
  BOYS_DETAIL_UNROLL
  for (int m = Top; m >= 0; --m) {
    if (m <= Least || m <= n) {
      out.next(series.sum(column + 1 + m));
    }
  }
}

BOYS_DETAIL_END_TARGET
