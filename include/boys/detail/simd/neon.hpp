// The vector layer for NEON on AArch64. targets.hpp lists the operations.
#pragma once

#include "../platform/dispatch.hpp"

#include <arm_neon.h>
#include <cstddef>
#include <cstdint>
#include <cstring>

BOYS_DETAIL_PUSH_PRECISE
namespace boys::detail {
inline namespace BOYS_DETAIL_BUILD {
namespace neon {

inline constexpr const char* name = "neon";
inline constexpr bool fused = true;
namespace short_vectors = neon;
using vec = double __attribute__((vector_size(16)));
using vec_bits = std::uint64_t __attribute__((vector_size(16)));
using vec2 = vec;
using vec_mask = decltype(vec{} < vec{1});

BOYS_DETAIL_INLINE vec mul_add(vec a, vec b, vec c) { return vfmaq_f64(c, a, b); }
BOYS_DETAIL_INLINE vec root(vec v) { return vsqrtq_f64(v); }
BOYS_DETAIL_INLINE vec estimate_inverse_root(vec v) {
  const vec guess = vrsqrteq_f64(v); // 8 bits, which a Newton step doubles
  return vec(vec_bits(guess * vrsqrtsq_f64(v * guess, guess)) & (~std::uint64_t{0} << 29));
}
BOYS_DETAIL_INLINE vec nearest_integer(vec v) { return vrndnq_f64(v); }
BOYS_DETAIL_INLINE vec larger(vec a, vec b) { return vmaxq_f64(a, b); }
BOYS_DETAIL_INLINE vec smaller(vec a, vec b) { return vminq_f64(a, b); }
BOYS_DETAIL_INLINE double lane_sum(vec v) { return vaddvq_f64(v); }

BOYS_DETAIL_INLINE unsigned lane_flags(vec_mask mask) {
  return static_cast<unsigned>((mask[0] & 1) | (mask[1] & 2));
}

BOYS_DETAIL_INLINE unsigned sign_flags(vec_bits v) { return lane_flags(v >> 63 != 0); }

BOYS_DETAIL_INLINE vec_bits small_product(vec_bits v, std::uint64_t factor) {
  return vec_bits(vmull_n_u32(vmovn_u64(uint64x2_t(v)), static_cast<std::uint32_t>(factor)));
}

BOYS_DETAIL_INLINE vec opaque(vec v) {
  __asm__("" : "+w"(v));
  return v;
}

// By memcpy, since the array may be of std::float64_t or std::float32_t.
BOYS_DETAIL_INLINE vec load_all(const double* from) {
  vec v;
  std::memcpy(&v, from, sizeof v);
  return v;
}
BOYS_DETAIL_INLINE vec load_all(const float* from) {
  float32x2_t narrow;
  std::memcpy(&narrow, from, sizeof narrow);
  return vcvt_f64_f32(narrow);
}
BOYS_DETAIL_INLINE void store_all(double* to, vec v) { std::memcpy(to, &v, sizeof v); }
BOYS_DETAIL_INLINE void store_all(float* to, vec v) {
  const float32x2_t narrow = vcvt_f32_f64(v);
  std::memcpy(to, &narrow, sizeof narrow);
}

template <int Offset> BOYS_DETAIL_INLINE vec load_shifted(const double* aligned) {
  return load_all(aligned + Offset);
}

BOYS_DETAIL_INLINE void zip(vec re, vec im, vec& first, vec& second) {
  first = vzip1q_f64(re, im);
  second = vzip2q_f64(re, im);
}
BOYS_DETAIL_INLINE void unzip(vec first, vec second, vec& re, vec& im) {
  zip(first, second, re, im);
}

template <int K> BOYS_DETAIL_INLINE vec load_part(const double* const* row, std::ptrdiff_t at) {
  return load_all(row[K % 2] + at + K / 2 * 2);
}
template <int K>
BOYS_DETAIL_INLINE void load_line(const double* const* row, std::ptrdiff_t at, vec* part) {
  part[0] = load_part<K>(row, at);
  part[1] = load_part<K>(row, at + 4);
}
template <int K> BOYS_DETAIL_INLINE vec load_for_part(const double* of_row) {
  return vld1q_dup_f64(of_row + K % 2);
}
BOYS_DETAIL_INLINE void split_pairs(vec a, vec b, vec* pair) {
  pair[0] = a;
  pair[1] = b;
}
template <int K>
BOYS_DETAIL_INLINE void load_pairs(const double* const* row, std::ptrdiff_t at, vec* pair) {
  split_pairs(load_part<K>(row, at), load_part<K + 2>(row, at), pair);
}
BOYS_DETAIL_INLINE void transpose_pairs(vec a, vec b, vec* column) {
  zip(a, b, column[0], column[1]);
}

BOYS_DETAIL_INLINE vec load_column(const double* const* row, std::ptrdiff_t at) {
  return vec{row[0][at], row[1][at]};
}

} // namespace neon
} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail
BOYS_DETAIL_POP_ARITHMETIC
