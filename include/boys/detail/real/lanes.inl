// Orders 0 to N <= 8 of a vector of real arguments, in registers.
#ifndef BOYS_DETAIL_FILE
#include "../simd/lane_output.inl"
#include "kernels/asymptotic_lanes.inl"
#include "kernels/grid_sums.inl"
#include "kernels/polynomial_lanes.inl"
#include "single.inl"
#define BOYS_DETAIL_FILE "../real/lanes.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

#if BOYS_DETAIL_HAS_VECTORS

struct fill_downwards {
  vec* above;
  BOYS_DETAIL_INLINE void next(vec value) { *--above = value; }
};

template <int N, class Out> BOYS_DETAIL_INLINE void leading_terms_in_lanes(vec x, Out out) {
  auto recursion = leading_term_in_lanes(x);
  BOYS_DETAIL_UNROLL
  for (int m = 0; m <= N; ++m, recursion.step()) {
    out.put(m, recursion.value());
  }
}

// Lanes from asymptotic_from(N) on take the leading term, and the others the grid.
template <int N> BOYS_DETAIL_INLINE void grid_or_leading_terms(vec x, vec* f) {
  const vec seam = broadcast<vec>(asymptotic_from(N));
  const vec near_x = smaller(x, seam);
  const double* row[lanes];
  row_pointers(grid_rows(grid_key(near_x)), row);
  fill_downwards to{f + N + 1};
  grid_sums<N, N, double>(N, near_x, row, to);
  if (flags_below(x, asymptotic_from(N)) != (1U << lanes) - 1) {
    vec leading[std::size_t{N} + 1];
    leading_terms_in_lanes<N>(larger(x, seam), keep_orders<vec>{leading});
    BOYS_DETAIL_UNROLL
    for (int m = 0; m <= N; ++m) {
      f[m] = select(x < seam, f[m], leading[m]);
    }
  }
}

// Two lanes are all far too often by chance for that to pay beside the polynomials.
template <bool Scaled, int N> BOYS_DETAIL_INLINE bool takes_leading_terms(vec x) {
  return !Scaled && (lanes > 2 || N > top_polynomial_order) && sign_flags(not_far(x, N)) == 0;
}

// The other rows of the map. It writes f[0] to f[N]. No lane may be outside_polynomials.
template <bool Scaled, int N> BOYS_DETAIL_INLINE void orders_in_lanes(vec x, vec* f) {
  if constexpr (N <= top_polynomial_order) {
    vec whole_row[4];
    placed_vector<orders_in_row<N>>::of(x).evaluate(whole_row);
    BOYS_DETAIL_UNROLL
    for (int m = 0; m <= N; ++m) {
      f[m] = whole_row[m];
    }
  } else {
    grid_or_leading_terms<N>(x, f);
  }
  if constexpr (Scaled) {
    const vec growth = exponential(x);
    BOYS_DETAIL_UNROLL
    for (int m = 0; m <= N; ++m) {
      f[m] *= growth;
    }
  }
}

#endif

BOYS_DETAIL_END_TARGET
