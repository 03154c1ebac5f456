// The vector layer for AVX-512 (F, DQ and VL). targets.hpp lists the operations.
#pragma once

#include "by_lane.hpp"

#include <cstddef>
#include <cstdint>

BOYS_DETAIL_PUSH_PRECISE
namespace boys::detail {
inline namespace BOYS_DETAIL_BUILD {
BOYS_DETAIL_PUSH_AVX512
namespace avx512 {

inline constexpr const char* name = "avx512";
inline constexpr bool fused = true;
namespace short_vectors = avx2;
using vec = double __attribute__((vector_size(64)));
using vec_bits = std::uint64_t __attribute__((vector_size(64)));
using vec2 = double __attribute__((vector_size(16)));
using vec_mask = decltype(vec{} < vec{1});

BOYS_DETAIL_INLINE vec mul_add(vec a, vec b, vec c) { return _mm512_fmadd_pd(a, b, c); }
BOYS_DETAIL_INLINE vec2 mul_add(vec2 a, vec2 b, vec2 c) { return _mm_fmadd_pd(a, b, c); }
BOYS_DETAIL_INLINE vec root(vec v) { return _mm512_sqrt_pd(v); }
BOYS_DETAIL_INLINE vec estimate_inverse_root(vec v) {
  return vec(vec_bits(_mm512_rsqrt14_pd(v)) & (~std::uint64_t{0} << 29));
}
BOYS_DETAIL_INLINE vec nearest_integer(vec v) { return _mm512_roundscale_pd(v, _MM_FROUND_NO_EXC); }
BOYS_DETAIL_INLINE vec larger(vec a, vec b) { return _mm512_max_pd(a, b); }
BOYS_DETAIL_INLINE vec smaller(vec a, vec b) { return _mm512_min_pd(a, b); }
BOYS_DETAIL_INLINE double lane_sum(vec v) { return _mm512_reduce_add_pd(v); }
BOYS_DETAIL_INLINE unsigned lane_flags(vec_mask mask) {
  return _mm512_movepi64_mask(__m512i(mask));
}

BOYS_DETAIL_INLINE unsigned sign_flags(vec_bits v) { return lane_flags(vec_mask(v)); }

// Within an ulp, for a normal v > 0: the 14-bit estimate and a fourth-order step. The divider is
// only half as wide as these vectors.
BOYS_DETAIL_INLINE vec inverse_root(vec v) {
  const vec guess = _mm512_rsqrt14_pd(v);
  const vec defect = mul_add(-v, guess * guess, vec{} + 1);
  const vec series = mul_add(mul_add(defect, vec{} + 0.3125, vec{} + 0.375), defect, vec{} + 0.5);
  return mul_add(guess * defect, series, guess);
}

BOYS_DETAIL_INLINE unsigned flags_below(vec v, double limit) {
  return _mm512_cmp_pd_mask(v, _mm512_set1_pd(limit), _CMP_LT_OQ);
}
BOYS_DETAIL_INLINE vec keep_flagged(unsigned flags, vec v) {
  return _mm512_maskz_mov_pd(static_cast<__mmask8>(flags), v);
}
BOYS_DETAIL_INLINE unsigned flags_from(vec_bits v, std::uint64_t least) {
  return _mm512_cmpge_epu64_mask(__m512i(v), __m512i(vec_bits{} + least));
}
BOYS_DETAIL_INLINE vec_bits small_product(vec_bits v, std::uint64_t factor) {
  return vec_bits(_mm512_mul_epu32(__m512i(v), __m512i(vec_bits{} + factor)));
}

BOYS_DETAIL_INLINE vec opaque(vec v) {
  __asm__("" : "+v"(v));
  return v;
}

BOYS_DETAIL_INLINE __mmask8 first_lanes(int count) {
  return static_cast<__mmask8>((1U << count) - 1);
}

template <class T> BOYS_DETAIL_INLINE vec load_first(const T* from, int count) {
  if constexpr (is_float<T>) {
    return _mm512_cvtps_pd(
        _mm512_castps512_ps256(_mm512_maskz_loadu_ps(first_lanes(count), as_standard(from))));
  } else {
    return _mm512_maskz_loadu_pd(first_lanes(count), as_standard(from));
  }
}
template <class T> BOYS_DETAIL_INLINE void store_first(T* to, vec v, int count) {
  if constexpr (is_float<T>) {
    _mm512_mask_storeu_ps(as_standard(to), first_lanes(count),
                          _mm512_castps256_ps512(_mm512_maskz_cvtpd_ps(first_lanes(count), v)));
  } else {
    _mm512_mask_storeu_pd(as_standard(to), first_lanes(count), v);
  }
}

BOYS_DETAIL_INLINE vec join(__m256d low, __m256d high) {
  return _mm512_insertf64x4(_mm512_castpd256_pd512(low), high, 1);
}

// Half-width loads and a transpose: gathers are slower on every processor, on some by far.
template <int K> inline constexpr int first_row_of_part = K / 2 * 4 + K % 2;
template <int K> BOYS_DETAIL_INLINE vec load_part(const double* const* row, std::ptrdiff_t at) {
  return join(_mm256_loadu_pd(row[first_row_of_part<K>] + at),
              _mm256_loadu_pd(row[first_row_of_part<K> + 2] + at));
}
// Whole lines halve the loads. Without opaque(), the compiler loads one again for each shuffle.
template <int K>
BOYS_DETAIL_INLINE void load_line(const double* const* row, std::ptrdiff_t at, vec* part) {
  const vec a = opaque(_mm512_loadu_pd(row[first_row_of_part<K>] + at));
  const vec b = opaque(_mm512_loadu_pd(row[first_row_of_part<K> + 2] + at));
  part[0] = _mm512_shuffle_f64x2(a, b, 0x44);
  part[1] = _mm512_shuffle_f64x2(a, b, 0xee);
}
template <int K> BOYS_DETAIL_INLINE vec load_for_part(const double* of_row) {
  constexpr int a = first_row_of_part<K>;
  constexpr int b = a + 2;
  return _mm512_permutexvar_pd(_mm512_setr_epi64(a, a, a, a, b, b, b, b), _mm512_loadu_pd(of_row));
}
BOYS_DETAIL_INLINE void split_pairs(vec a, vec b, vec* pair) {
  pair[0] = _mm512_shuffle_f64x2(a, b, 0x88);
  pair[1] = _mm512_shuffle_f64x2(a, b, 0xdd);
}
template <int K>
BOYS_DETAIL_INLINE void load_pairs(const double* const* row, std::ptrdiff_t at, vec* pair) {
  split_pairs(load_part<K>(row, at), load_part<K + 2>(row, at), pair);
}
BOYS_DETAIL_INLINE void transpose_pairs(vec a, vec b, vec* column) {
  column[0] = _mm512_unpacklo_pd(a, b);
  column[1] = _mm512_unpackhi_pd(a, b);
}

BOYS_DETAIL_INLINE vec load_column(const double* const* row, std::ptrdiff_t at) {
  return vec{row[0][at], row[1][at], row[2][at], row[3][at],
             row[4][at], row[5][at], row[6][at], row[7][at]};
}

// Two aligned loads, which neighbouring offsets share, cost less than one across cache lines.
template <int Offset> BOYS_DETAIL_INLINE vec load_shifted(const double* aligned) {
  const double* const line = aligned + Offset / 8 * 8;
  if constexpr (Offset % 8 == 0) {
    return _mm512_load_pd(line);
  } else {
    return _mm512_castsi512_pd(
        _mm512_alignr_epi64(_mm512_load_si512(line + 8), _mm512_load_si512(line), Offset % 8));
  }
}

BOYS_DETAIL_INLINE void zip(vec re, vec im, vec& first, vec& second) {
  first = _mm512_permutex2var_pd(re, _mm512_setr_epi64(0, 8, 1, 9, 2, 10, 3, 11), im);
  second = _mm512_permutex2var_pd(re, _mm512_setr_epi64(4, 12, 5, 13, 6, 14, 7, 15), im);
}
BOYS_DETAIL_INLINE void unzip(vec first, vec second, vec& re, vec& im) {
  re = _mm512_permutex2var_pd(first, _mm512_setr_epi64(0, 2, 4, 6, 8, 10, 12, 14), second);
  im = _mm512_permutex2var_pd(first, _mm512_setr_epi64(1, 3, 5, 7, 9, 11, 13, 15), second);
}

} // namespace avx512
BOYS_DETAIL_POP_TARGET
} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail
BOYS_DETAIL_POP_ARITHMETIC
