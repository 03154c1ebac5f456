// The operations that AVX2 and NEON do a lane at a time, since neither has fast masks.
#pragma once

#include "../platform/dispatch.hpp"
#include "../types/precision.hpp"
#if BOYS_DETAIL_X86
#include "avx2.hpp"
#else
#include "neon.hpp"
#endif

#include <cstring>

BOYS_DETAIL_PUSH_PRECISE
namespace boys::detail {
inline namespace BOYS_DETAIL_BUILD {
#if BOYS_DETAIL_X86
BOYS_DETAIL_PUSH_AVX2
namespace avx2 {
#else
namespace neon {
#endif

inline constexpr int vec_size = sizeof(vec) / sizeof(double);

BOYS_DETAIL_INLINE vec keep_flagged(unsigned flags, vec v) {
  vec_bits lane_bit{};
  BOYS_DETAIL_UNROLL
  for (int lane = 0; lane < vec_size; ++lane) {
    lane_bit[lane] = 1U << lane;
  }
  return (lane_bit & flags) == lane_bit ? v : vec{};
}

BOYS_DETAIL_INLINE unsigned flags_below(vec v, double limit) { return lane_flags(v < limit); }
BOYS_DETAIL_INLINE unsigned flags_from(vec_bits v, std::uint64_t least) {
  return lane_flags(v >= least);
}

template <class T> BOYS_DETAIL_INLINE vec load_first(const T* from, int count) {
  if (BOYS_DETAIL_LIKELY(count == vec_size)) {
    return load_all(as_standard(from));
  }
  vec v{};
  BOYS_DETAIL_UNROLL
  for (int lane = 0; lane < vec_size - 1; ++lane) {
    v[lane] = lane < count ? static_cast<double>(from[lane]) : 0.0;
  }
  return v;
}

template <class T> BOYS_DETAIL_INLINE void store_first(T* to, vec v, int count) {
  if (count >= vec_size) {
    store_all(as_standard(to), v);
    return;
  }
  BOYS_DETAIL_UNROLL
  for (int lane = 0; lane < vec_size - 1; ++lane) {
    if (lane == 1 && lane < count && !is_float<T>) {
      // A caller's vectorised loop loads two at once, and stalls unless one store wrote both.
      const vec2 pair{v[0], v[1]};
      std::memcpy(to, &pair, 2 * sizeof(T));
    } else if (lane == 0 || lane < count) {
      to[lane] = static_cast<T>(v[lane]);
    }
  }
}

} // namespace avx2 or neon
#if BOYS_DETAIL_X86
BOYS_DETAIL_POP_TARGET
#endif
} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail
BOYS_DETAIL_POP_ARITHMETIC
