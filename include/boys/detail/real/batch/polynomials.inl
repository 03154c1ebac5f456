// A batch at an order up to 3. Each block is placed in the table first and summed second, so that
// no load waits for its address.
#ifndef BOYS_DETAIL_FILE
#include "../lanes.inl"
#include "blocks.inl"
#include "one_by_one.inl"
#define BOYS_DETAIL_FILE "../real/batch/polynomials.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

#if BOYS_DETAIL_HAS_VECTORS

// Bounds on the bits of the arguments in each lane. Half-words have the cheapest comparisons.
struct lane_bounds {
  using halves = std::uint32_t __attribute__((vector_size(sizeof(vec))));
  halves least, greatest;

  BOYS_DETAIL_INLINE void add(vec x) {
    const auto bits = bit_cast<halves>(x);
    least = bits < least ? bits : least;
    greatest = bits > greatest ? bits : greatest;
  }
};

// A block with arguments outside the row.
template <bool Scaled, class T>
BOYS_DETAIL_OUTLINE void mixed_block(int n, const T* x, std::size_t count, T* out,
                                     std::size_t stride, block_function<T>* block) {
  T served[real_block];
  std::uint64_t unserved = 0;
  for (std::size_t next = 0; next < count; next += lanes) {
    const std::size_t i = vector_start(next, count);
    const vec v = load_first(x + i, lanes);
    const unsigned outside = sign_flags(outside_polynomials<Scaled>(v));
    unserved |= std::uint64_t{outside} << i;
    store_first(served + i, keep_flagged(~outside, v), lanes);
  }
  block(n, served, count, out, stride);
  evaluate_flagged<Scaled>(unserved, n, x, out, stride);
}

template <bool Scaled, int N, class T>
BOYS_DETAIL_OUTLINE void polynomial_block(int /*n*/, const T* x, std::size_t count, T* out,
                                          std::size_t stride) {
  const std::size_t last = count - lanes;
  const auto of_last = bit_cast<lane_bounds::halves>(load_first(x + last, lanes));
  lane_bounds bounds{of_last, of_last};
  for (std::size_t i = 0; i < last; i += lanes) {
    bounds.add(load_first(x + i, lanes));
  }
  if (BOYS_DETAIL_UNLIKELY(
          sign_flags(outside_polynomials<Scaled>(bit_cast<vec>(bounds.greatest))) != 0)) {
    return mixed_block<Scaled>(N, x, count, out, stride, polynomial_block<Scaled, N, T>);
  }
  if (!Scaled && sign_flags(not_far(bit_cast<vec>(bounds.least), N)) == 0) {
    for (std::size_t next = 0; next < count; next += lanes) {
      const std::size_t i = vector_start(next, count);
      leading_terms_in_lanes<N>(load_first(x + i, lanes), rows_up_to<N, T>{N, out + i, stride});
    }
    return;
  }
  BOYS_DETAIL_FALLBACK("batch: table");
  using placed = placed_vector<orders_in_row<N>>;
  placed places[real_block / lanes];
  placed* at = places;
  for (std::size_t i = 0; i < last; i += lanes) {
    *at++ = placed::of(load_first(x + i, lanes));
  }
  *at = placed::of(load_first(x + last, lanes));
  at = places;
  for (std::size_t next = 0; next < count; next += lanes) {
    const std::size_t i = vector_start(next, count);
    vec f[4];
    at++->evaluate(f);
    const vec factor = scale_factor<Scaled>(load_first(x + i, lanes));
    BOYS_DETAIL_UNROLL
    for (int m = 0; m <= N; ++m) {
      rows_up_to<N, T>{N, out + i, stride}.put(m, f[m] * factor);
    }
  }
}

#endif

BOYS_DETAIL_END_TARGET
