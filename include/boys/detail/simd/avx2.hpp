// The vector layer for AVX2 with FMA. targets.hpp lists the operations.
#pragma once

#include "../platform/dispatch.hpp"
#include "x86_intrinsics.hpp"

#include <cstddef>
#include <cstdint>

BOYS_DETAIL_PUSH_PRECISE
namespace boys::detail {
inline namespace BOYS_DETAIL_BUILD {
BOYS_DETAIL_PUSH_AVX2
namespace avx2 {

inline constexpr const char* name = "avx2";
inline constexpr bool fused = true;
namespace short_vectors = avx2;
using vec = double __attribute__((vector_size(32)));
using vec_bits = std::uint64_t __attribute__((vector_size(32)));
using vec2 = double __attribute__((vector_size(16)));
using vec_mask = decltype(vec{} < vec{1});

BOYS_DETAIL_INLINE vec mul_add(vec a, vec b, vec c) { return _mm256_fmadd_pd(a, b, c); }
BOYS_DETAIL_INLINE vec2 mul_add(vec2 a, vec2 b, vec2 c) { return _mm_fmadd_pd(a, b, c); }
BOYS_DETAIL_INLINE vec root(vec v) { return _mm256_sqrt_pd(v); }
BOYS_DETAIL_INLINE vec estimate_inverse_root(vec v) {
  return _mm256_cvtps_pd(_mm_rsqrt_ps(_mm256_cvtpd_ps(v)));
}
BOYS_DETAIL_INLINE vec nearest_integer(vec v) { return _mm256_round_pd(v, _MM_FROUND_NO_EXC); }
BOYS_DETAIL_INLINE vec2 nearest_integer(vec2 v) { return _mm_round_pd(v, _MM_FROUND_NO_EXC); }
BOYS_DETAIL_INLINE vec larger(vec a, vec b) { return _mm256_max_pd(a, b); }
BOYS_DETAIL_INLINE vec smaller(vec a, vec b) { return _mm256_min_pd(a, b); }

BOYS_DETAIL_INLINE double lane_sum(vec v) {
  const __m128d half = _mm256_castpd256_pd128(v) + _mm256_extractf128_pd(v, 1);
  return half[0] + half[1];
}

BOYS_DETAIL_INLINE unsigned lane_flags(vec_mask mask) {
  return static_cast<unsigned>(_mm256_movemask_pd(__m256d(mask)));
}

BOYS_DETAIL_INLINE unsigned sign_flags(vec_bits v) { return lane_flags(vec_mask(v)); }

BOYS_DETAIL_INLINE vec_bits small_product(vec_bits v, std::uint64_t factor) {
  return vec_bits(_mm256_mul_epu32(__m256i(v), __m256i(vec_bits{} + factor)));
}

BOYS_DETAIL_INLINE vec2 smaller(vec2 a, vec2 b) { return _mm_min_pd(a, b); }
BOYS_DETAIL_INLINE vec2 opaque(vec2 v) {
  __asm__("" : "+x"(v));
  return v;
}

BOYS_DETAIL_INLINE vec opaque(vec v) {
  __asm__("" : "+x"(v));
  return v;
}

BOYS_DETAIL_INLINE vec load_all(const double* from) { return _mm256_loadu_pd(from); }
BOYS_DETAIL_INLINE vec load_all(const float* from) { return _mm256_cvtps_pd(_mm_loadu_ps(from)); }
BOYS_DETAIL_INLINE void store_all(double* to, vec v) { _mm256_storeu_pd(to, v); }
BOYS_DETAIL_INLINE void store_all(float* to, vec v) { _mm_storeu_ps(to, _mm256_cvtpd_ps(v)); }

template <int K>
BOYS_DETAIL_INLINE void load_line(const double* const* row, std::ptrdiff_t at, vec* part) {
  part[0] = load_all(row[K] + at);
  part[1] = load_all(row[K] + at + 4);
}
template <int K> BOYS_DETAIL_INLINE vec load_for_part(const double* of_row) {
  return _mm256_broadcast_sd(of_row + K);
}
BOYS_DETAIL_INLINE void split_pairs(vec a, vec b, vec* pair) {
  pair[0] = _mm256_permute2f128_pd(a, b, 0x20);
  pair[1] = _mm256_permute2f128_pd(a, b, 0x31);
}
BOYS_DETAIL_INLINE vec load_halves(const double* low, const double* high) {
  return _mm256_insertf128_pd(_mm256_castpd128_pd256(_mm_loadu_pd(low)), _mm_loadu_pd(high), 1);
}
template <int K>
BOYS_DETAIL_INLINE void load_pairs(const double* const* row, std::ptrdiff_t at, vec* pair) {
  pair[0] = load_halves(row[K] + at, row[K + 2] + at);
  pair[1] = load_halves(row[K] + at + 2, row[K + 2] + at + 2);
}
BOYS_DETAIL_INLINE void transpose_pairs(vec a, vec b, vec* column) {
  column[0] = _mm256_unpacklo_pd(a, b);
  column[1] = _mm256_unpackhi_pd(a, b);
}

BOYS_DETAIL_INLINE vec load_column(const double* const* row, std::ptrdiff_t at) {
  return vec{row[0][at], row[1][at], row[2][at], row[3][at]};
}

// Shuffles, which neighbouring offsets share, cost less than loads across cache lines.
template <int Offset> BOYS_DETAIL_INLINE vec load_shifted(const double* aligned) {
  if constexpr (Offset % 8 <= 4) {
    return load_all(aligned + Offset);
  } else {
    const vec low = load_all(aligned + Offset / 4 * 4);
    const vec high = load_all(aligned + Offset / 4 * 4 + 4);
    const vec middle = _mm256_permute2f128_pd(low, high, 0x21);
    return Offset % 4 == 1   ? _mm256_shuffle_pd(low, middle, 5)
           : Offset % 4 == 2 ? middle
                             : _mm256_shuffle_pd(middle, high, 5);
  }
}

BOYS_DETAIL_INLINE void zip(vec re, vec im, vec& first, vec& second) {
  const vec even = _mm256_unpacklo_pd(re, im);
  const vec odd = _mm256_unpackhi_pd(re, im);
  first = _mm256_permute2f128_pd(even, odd, 0x20);
  second = _mm256_permute2f128_pd(even, odd, 0x31);
}
BOYS_DETAIL_INLINE void unzip(vec first, vec second, vec& re, vec& im) {
  const vec even = _mm256_permute2f128_pd(first, second, 0x20);
  const vec odd = _mm256_permute2f128_pd(first, second, 0x31);
  re = _mm256_unpacklo_pd(even, odd);
  im = _mm256_unpackhi_pd(even, odd);
}

} // namespace avx2
BOYS_DETAIL_POP_TARGET
} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail
BOYS_DETAIL_POP_ARITHMETIC
