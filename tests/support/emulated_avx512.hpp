// Runs the AVX-512 code on a processor that has only AVX2. Forced ahead of a subject, it puts lane
// loops in place of the intrinsics, by Intel's descriptions, and lets the compiler split the
// vectors.
#pragma once

#include <boys/detail/platform/instruction_sets.hpp>
#undef BOYS_DETAIL_GIVEN
#define BOYS_DETAIL_GIVEN BOYS_ISA_AVX512

#include <boys/detail/platform/dispatch.hpp>
#undef BOYS_DETAIL_PUSH_AVX512
#define BOYS_DETAIL_PUSH_AVX512 BOYS_DETAIL_PUSH_AVX2

#include <boys/detail/simd/by_lane.hpp>

#include <cmath>
#include <cstdlib>
#include <cstring>

namespace emulated {

template <class V, class Lane> inline V by_lane(Lane lane) {
  V v;
  for (unsigned i = 0; i < sizeof v / sizeof v[0]; ++i) {
    v[i] = lane(i);
  }
  return v;
}

template <class Lane> inline __mmask8 mask_of(Lane lane) {
  unsigned mask = 0;
  for (unsigned i = 0; i < 8; ++i) {
    mask |= lane(i) ? 1U << i : 0;
  }
  return static_cast<__mmask8>(mask);
}

template <class V> inline V aligned_load(const void* from) {
  if (reinterpret_cast<std::uintptr_t>(from) % 64 != 0) {
    std::abort();
  }
  V v;
  std::memcpy(&v, from, sizeof v);
  return v;
}

template <class T, class V> inline void masked_store(T* to, unsigned mask, V v) {
  for (unsigned i = 0; i < 8; ++i) {
    if ((mask >> i & 1) != 0) {
      to[i] = v[i];
    }
  }
}

// As far off as the instruction may be, to a side that the last bit of x picks.
inline double estimate_inverse_root(double x) {
  std::uint64_t bits = 0;
  std::memcpy(&bits, &x, sizeof x);
  return (bits % 2 == 0 ? 1 + 0x0.ffp-14 : 1 - 0x0.ffp-14) / std::sqrt(x);
}

#define LANES(V, expression) ::emulated::by_lane<V>([&](unsigned i) { return expression; })
#define MASK(expression) ::emulated::mask_of([&](unsigned i) { return expression; })

} // namespace emulated

#undef _mm512_cmp_pd_mask
#undef _mm512_cmpge_epu64_mask
#undef _mm512_roundscale_pd
#undef _mm512_insertf64x4
#undef _mm512_shuffle_f64x2
#undef _mm512_alignr_epi64
#undef _mm512_setr_epi64

namespace boys::detail {
inline namespace BOYS_DETAIL_BUILD {
namespace avx512 {

using doubles = __m512d;
using integers = __m512i;
using unsigned_integers = unsigned long long __attribute__((vector_size(64)));

// NOLINTBEGIN(bugprone-reserved-identifier): these names hide the compiler's.
inline doubles _mm512_fmadd_pd(doubles a, doubles b, doubles c) {
  return LANES(doubles, std::fma(a[i], b[i], c[i]));
}
inline doubles _mm512_sqrt_pd(doubles a) { return LANES(doubles, std::sqrt(a[i])); }
inline doubles _mm512_rsqrt14_pd(doubles a) {
  return LANES(doubles, emulated::estimate_inverse_root(a[i]));
}
inline doubles _mm512_roundscale_pd(doubles a, int /*to_nearest*/) {
  return LANES(doubles, _mm_round_pd(_mm_set1_pd(a[i]), _MM_FROUND_NO_EXC)[0]);
}
inline doubles _mm512_max_pd(doubles a, doubles b) { return a > b ? a : b; }
inline doubles _mm512_min_pd(doubles a, doubles b) { return a < b ? a : b; }
inline doubles _mm512_set1_pd(double a) { return a - doubles{}; }
inline double _mm512_reduce_add_pd(doubles a) {
  return ((a[0] + a[4]) + (a[2] + a[6])) + ((a[1] + a[5]) + (a[3] + a[7]));
}
inline integers _mm512_mul_epu32(integers a, integers b) {
  return integers((unsigned_integers(a) & 0xffffffff) * (unsigned_integers(b) & 0xffffffff));
}

inline __mmask8 _mm512_movepi64_mask(integers a) { return MASK(a[i] < 0); }
inline __mmask8 _mm512_cmp_pd_mask(doubles a, doubles b, int /*less*/) {
  return MASK(std::isless(a[i], b[i]));
}
inline __mmask8 _mm512_cmpge_epu64_mask(integers a, integers b) {
  return MASK(unsigned_integers(a)[i] >= unsigned_integers(b)[i]);
}
inline doubles _mm512_maskz_mov_pd(unsigned mask, doubles a) {
  return LANES(doubles, mask >> i & 1 ? a[i] : 0);
}

inline doubles _mm512_load_pd(const double* from) { return emulated::aligned_load<doubles>(from); }
inline integers _mm512_load_si512(const void* from) {
  return emulated::aligned_load<integers>(from);
}
inline doubles _mm512_loadu_pd(const double* from) { return LANES(doubles, from[i]); }
inline doubles _mm512_maskz_loadu_pd(unsigned mask, const double* from) {
  return LANES(doubles, mask >> i & 1 ? from[i] : 0);
}
inline __m512 _mm512_maskz_loadu_ps(unsigned mask, const float* from) {
  return LANES(__m512, mask >> i & 1 ? from[i] : 0);
}
inline void _mm512_mask_storeu_pd(double* to, unsigned mask, doubles a) {
  emulated::masked_store(to, mask, a);
}
inline void _mm512_mask_storeu_ps(float* to, unsigned mask, __m512 a) {
  emulated::masked_store(to, mask, a);
}

inline doubles _mm512_cvtps_pd(__m256 a) { return LANES(doubles, static_cast<double>(a[i])); }
inline __m256 _mm512_maskz_cvtpd_ps(unsigned mask, doubles a) {
  return LANES(__m256, static_cast<float>(mask >> i & 1 ? a[i] : 0));
}
inline __m256 _mm512_castps512_ps256(__m512 a) { return LANES(__m256, a[i]); }
inline __m512 _mm512_castps256_ps512(__m256 a) { return LANES(__m512, a[i % 8]); }
inline doubles _mm512_castpd256_pd512(__m256d a) { return LANES(doubles, a[i % 4]); }
inline doubles _mm512_castsi512_pd(integers a) { return doubles(a); }

inline doubles _mm512_insertf64x4(doubles a, __m256d b, unsigned half) {
  return LANES(doubles, i / 4 == half ? b[i % 4] : a[i]);
}
inline doubles _mm512_unpacklo_pd(doubles a, doubles b) {
  return LANES(doubles, (i % 2 == 0 ? a : b)[i & 6]);
}
inline doubles _mm512_unpackhi_pd(doubles a, doubles b) {
  return LANES(doubles, (i % 2 == 0 ? a : b)[i | 1]);
}
inline doubles _mm512_shuffle_f64x2(doubles a, doubles b, unsigned pairs) {
  return LANES(doubles, (i < 4 ? a : b)[(pairs >> (i & 6) & 3) * 2 + i % 2]);
}
inline integers _mm512_alignr_epi64(integers high, integers low, unsigned shift) {
  return LANES(integers, (i + shift < 8 ? low : high)[(i + shift) % 8]);
}
template <class... Lanes> integers _mm512_setr_epi64(Lanes... lanes) { return integers{lanes...}; }
inline doubles _mm512_permutexvar_pd(integers at, doubles a) { return LANES(doubles, a[at[i]]); }
inline doubles _mm512_permutex2var_pd(doubles a, integers at, doubles b) {
  return LANES(doubles, (at[i] < 8 ? a : b)[at[i] % 8]);
}
// NOLINTEND(bugprone-reserved-identifier)

} // namespace avx512
} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail

// No register holds such a vector, so opaque() cannot name one.
#define __asm__(...) // NOLINT(bugprone-reserved-identifier)
#include <boys/detail/simd/avx512.hpp>
#undef __asm__
#undef LANES
#undef MASK
