// A caller's own vector of doubles, at an order up to top_order_in_registers.
#ifndef BOYS_DETAIL_FILE
#include "batch.inl"
#define BOYS_DETAIL_FILE "../real/registers.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

#if BOYS_DETAIL_HAS_VECTORS

// A vector wider than the target's goes in parts, and a narrower one twice over.
template <bool Scaled, int N, std::size_t Count>
BOYS_DETAIL_INLINE void register_orders(const double* x, double* out) {
  if constexpr (Count < lanes && lanes == 8) {
    short_vectors::register_orders<Scaled, N, Count>(x, out);
  } else {
    BOYS_DETAIL_UNROLL
    for (std::size_t first = 0; first < Count; first += lanes) {
      vec part{};
      if constexpr (Count < lanes) {
        const auto pair = load<vec2>(x);
        BOYS_DETAIL_UNROLL
        for (int lane = 0; lane < lanes; ++lane) {
          part[lane] = pair[lane % 2];
        }
      } else {
        part = load<vec>(x + first);
      }
      vec f[std::size_t{N} + 1];
      if (BOYS_DETAIL_LIKELY(sign_flags(outside_polynomials<Scaled>(part)) == 0)) {
        orders_in_lanes<Scaled, N>(part, f);
      } else {
        // Only these copies have their address taken.
        double copy[lanes];
        double results[(std::size_t{N} + 1) * lanes];
        store(copy, part);
        // The other lanes get the bits that they would have beside ordinary ones.
        const unsigned unserved = sign_flags(outside_polynomials<Scaled>(part));
        orders_in_lanes<Scaled, N>(opaque(keep_flagged(~unserved, part)), f);
        for (int m = 0; m <= N; ++m) {
          store(results + m * lanes, f[m]);
        }
        evaluate_flagged<Scaled>(unserved, N, copy, results, lanes);
        BOYS_DETAIL_UNROLL
        for (int m = 0; m <= N; ++m) {
          f[m] = load<vec>(results + m * lanes);
        }
      }
      BOYS_DETAIL_UNROLL
      for (std::size_t m = 0; m <= N; ++m) {
        if constexpr (Count < lanes) {
          store(out + m * Count, vec2{f[m][0], f[m][1]});
        } else {
          store(out + m * Count + first, f[m]);
        }
      }
    }
  }
}

#endif

BOYS_DETAIL_END_TARGET
