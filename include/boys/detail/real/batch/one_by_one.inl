// The arguments of a batch that no vector serves.
#ifndef BOYS_DETAIL_FILE
#include "../single.inl"
#define BOYS_DETAIL_FILE "../real/batch/one_by_one.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

template <bool Scaled, class T>
BOYS_DETAIL_OUTLINE void real_one_by_one(int n, const T* x, std::size_t count, T* out,
                                         std::size_t stride) {
  for (std::size_t i = 0; i < count; ++i) {
    map_real_axis<Scaled>(n, static_cast<double>(x[i]),
                          all_orders_job<Scaled, T, std::size_t>{out + i, stride});
  }
}

// The same for the orders from 4 to 8, in a loop that makes no call. That makes up for storing each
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

// The same, with the first two rows in such a loop, which then saves no register.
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
        return count == 1 ? job.other_rows(n, argument)
               : n > top_polynomial_order && n <= top_summed_order
                   ? short_vectors::other_rows_in_turn<Scaled>(n, x, count, out, stride)
                   : short_vectors::real_one_by_one<Scaled>(n, x, count, out, stride);
      }
    }
  }
}

#if BOYS_DETAIL_HAS_VECTORS

// Evaluates the flagged arguments one by one.
template <bool Scaled, class T>
BOYS_DETAIL_OUTLINE void evaluate_flagged(std::uint64_t flagged, int n, const T* x, T* out,
                                          std::size_t stride) {
  for (const int i : each_flag{flagged}) {
    BOYS_DETAIL_FALLBACK("batch: alone");
    short_vectors::real_one_by_one<Scaled>(n, x + i, 1, out + i, stride);
  }
}

#endif

BOYS_DETAIL_END_TARGET
