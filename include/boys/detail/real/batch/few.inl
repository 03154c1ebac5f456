// A batch of few arguments: all of them one by one, or one vector and the rest.
#ifndef BOYS_DETAIL_FILE
#include "../lanes.inl"
#include "blocks.inl"
#include "one_by_one.inl"
#define BOYS_DETAIL_FILE "../real/batch/few.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// The orders from 4 to 8, one by one in a loop that makes no call. That makes up for storing each
// order apart. Work that the compiler would do ahead of the loop costs more than it saves.
template <bool Scaled, class T>
BOYS_DETAIL_OUTLINE void other_rows_in_turn(int n, const T* x, std::size_t count, T* out,
                                            std::size_t stride) {
  using job = attempt<all_orders_job<Scaled, T, std::size_t>>;
  for (; count != 0; --count, ++x, ++out) {
    n = opaque_address(n);
    stride = opaque_address(stride);
    out = opaque_address(out);
    x = opaque_address(x);
    if (BOYS_DETAIL_UNLIKELY((!map_other_rows<Scaled, top_summed_order>(n, static_cast<double>(*x),
                                                                        job{{out, stride}})))) {
      return real_one_by_one<Scaled>(n, x, count, out, stride);
    }
  }
}

// A batch that fills no vector. The map's first two rows are in a loop that makes no call, and so
// saves no register.
template <bool Scaled, class T>
BOYS_DETAIL_ENTRY void real_short_batch(int n, const T* x, std::size_t count, T* out,
                                        std::size_t stride) {
  if constexpr (lanes == 1) { // Without vectors, it would not repay its code.
    real_one_by_one<Scaled>(n, x, count, out, stride);
  } else {
    for (; count != 0; --count, ++x, ++out) {
      const auto argument = static_cast<double>(*x);
      const all_orders_job<Scaled, T, std::size_t> job{out, stride};
      if (!try_first_rows<Scaled>(n, argument, job)) {
        if (count == 1) { // Without the hint, GCC may reach the call by more taken jumps.
          return BOYS_DETAIL_LIKELY(n <= top_summed_order)
                     ? call_other_rows<Scaled, top_summed_order>(n, argument, job)
                     : job.other_rows(n, argument);
        }
        return n > top_polynomial_order && n <= top_summed_order
                   ? short_vectors::other_rows_in_turn<Scaled>(n, x, count, out, stride)
                   : short_vectors::real_one_by_one<Scaled>(n, x, count, out, stride);
      }
    }
  }
}

#if BOYS_DETAIL_HAS_VECTORS

// One vector at an order up to 3, after the one or two arguments that do not fit into it.
template <bool Scaled, int N, class T>
BOYS_DETAIL_OUTLINE void vector_and_rest(const T* x, std::size_t count, T* out,
                                         std::size_t stride) {
  for (; count > lanes; --count, ++x, ++out) {
    out = opaque_address(out);
    const all_orders_job<Scaled, T, std::size_t> job{out, opaque_address(stride)};
    if (BOYS_DETAIL_UNLIKELY(!try_first_rows<Scaled>(N, static_cast<double>(*x), job))) {
      return real_one_by_one<Scaled>(N, x, count, out, stride);
    }
  }
  const vec v = load_first(x, lanes);
  const rows_up_to<N, T> rows{N, out, stride};
  if (takes_leading_terms<Scaled, N>(v)) {
    leading_terms_in_lanes<N>(v, rows);
  } else if (BOYS_DETAIL_LIKELY(sign_flags(outside_polynomials<Scaled>(v)) == 0)) {
    BOYS_DETAIL_FALLBACK("batch: table");
    vec f[4];
    orders_in_lanes<Scaled, N>(v, f);
    BOYS_DETAIL_UNROLL
    for (int m = 0; m <= N; ++m) {
      rows.put(m, f[m]);
    }
  } else {
    real_one_by_one<Scaled>(N, x, count, out, stride);
  }
}

#endif

BOYS_DETAIL_END_TARGET
