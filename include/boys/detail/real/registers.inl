// A caller's own vector of doubles, at an order up to top_summed_order.
#ifndef BOYS_DETAIL_FILE
#include "batch.inl"
#define BOYS_DETAIL_FILE "../real/registers.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

#if BOYS_DETAIL_HAS_VECTORS

template <bool Scaled, int N>
BOYS_DETAIL_OUTLINE void with_unserved_lanes(unsigned unserved, const double* x, double* results) {
  vec f[std::size_t{N} + 1];
  orders_in_lanes<Scaled, N>(opaque(keep_flagged(~unserved, load<vec>(x))), f);
  for (int m = 0; m <= N; ++m) {
    store(results + m * lanes, f[m]);
  }
  evaluate_flagged<Scaled>(unserved, N, x, results, lanes);
}

// Lanes that no row serves are evaluated as 0, and then one by one.
template <bool Scaled, int N> BOYS_DETAIL_INLINE void map_register(vec x, vec* f) {
  if (takes_leading_terms<Scaled, N>(x)) {
    leading_terms_in_lanes<N>(x, keep_orders<vec>{f});
    return;
  }
  const unsigned unserved = sign_flags(outside_polynomials<Scaled>(x));
  if (BOYS_DETAIL_LIKELY(unserved == 0)) {
    orders_in_lanes<Scaled, N>(x, f);
    return;
  }
  // Only these copies have their address taken.
  double copy[lanes];
  double results[(std::size_t{N} + 1) * lanes];
  store(copy, x);
  with_unserved_lanes<Scaled, N>(unserved, copy, results);
  BOYS_DETAIL_UNROLL
  for (int m = 0; m <= N; ++m) {
    f[m] = load<vec>(results + m * lanes);
  }
}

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
      map_register<Scaled, N>(part, f);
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
