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
