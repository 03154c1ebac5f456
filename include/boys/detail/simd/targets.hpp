// The vector layer. Each instruction set has a namespace with the same names in it:
//
//   name, fused       what instruction_set() says; whether mul_add rounds once
//   short_vectors     the namespace to use for just a few values
//   vec2              two doubles, with mul_add, and a few more operations in short_vectors
//   vec, vec_bits     doubles and their bit patterns, with the built-in operators
//   mul_add, root, larger, smaller, opaque, lane_flags, lane_sum
//   nearest_integer                in any rounding mode (not in `portable`)
//   inverse_root                   only where it beats 1/root
//   estimate_inverse_root          within 1.5 2^-12, and at most 24 bits long
//   flags_below, flags_from        a bit for each lane that passes a comparison
//   sign_flags                     a bit for each lane whose top bit is set (not in `portable`)
//   keep_flagged                   zeros in the lanes whose bit is clear
//   small_product                  of integers under 2^32
//   load_first, store_first        the first lanes, from or to floats or doubles
//   load_column                    one entry of a different row for each lane
//   load_line<K>                   part K of two groups that fill a cache line. A group is four
//                                  entries of each row, in four vectors, which are its parts.
//   load_for_part<K>               for each lane of a part, a number that belongs to its row
//   split_pairs, load_pairs<K>     from the parts K and K + 2 to their first and second pairs of
//                                  entries. K is 0 for the even rows and 1 for the odd ones.
//   transpose_pairs                from a pair of the even rows and of the odd to two columns
//   load_shifted                   at a constant offset from an aligned address
//   zip, unzip                     between separate and interleaved real and imaginary parts
//
// `portable` has no parts or pairs. simd.inl gives the other operations for one double, so that a
// kernel is one template for all of them.
//
// To add an instruction set, write simd/NAME.hpp with these operations. In platform/, add its
// condition to instruction_sets.hpp, its namespace to each_target.hpp, and its choice to
// dispatch.hpp. One boys_isa_subject line in tests/CMakeLists.txt puts it through every test.
#pragma once

#include "../platform/dispatch.hpp"

// Marks a way that is slower, and so would hide a broken fast one. The tests count its calls.
#ifndef BOYS_DETAIL_FALLBACK
#define BOYS_DETAIL_FALLBACK(name)
#endif

namespace boys::detail {
inline namespace BOYS_DETAIL_BUILD {

namespace portable {

inline constexpr const char* name = "portable";
#if defined(__FP_FAST_FMA) || defined(__FMA__) || defined(__ARM_FEATURE_FMA) ||                    \
    defined(BOYS_DETAIL_ON_DEVICE)
inline constexpr bool fused = true;
#else
inline constexpr bool fused = false;
#endif
namespace short_vectors = portable;
using vec = double;

using vec_bits = std::uint64_t;

template <class T> BOYS_DETAIL_INLINE vec load_first(const T* from, int /*count*/) {
  return static_cast<double>(*from);
}
BOYS_DETAIL_INLINE unsigned flags_from(vec_bits v, std::uint64_t least) {
  return v >= least ? 1 : 0;
}
BOYS_DETAIL_INLINE vec_bits small_product(vec_bits v, std::uint64_t factor) { return v * factor; }
template <int Offset> BOYS_DETAIL_INLINE vec load_shifted(const double* from) {
  return from[Offset];
}
BOYS_DETAIL_INLINE vec load_column(const double* const* row, std::ptrdiff_t at) {
  return (*row)[at];
}

} // namespace portable
} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail

#if BOYS_DETAIL_X86 || defined(BOYS_DETAIL_NEON)
// This brings avx2.hpp or neon.hpp.
#include "by_lane.hpp"
#endif
#if BOYS_DETAIL_X86 >= BOYS_ISA_AVX512
#include "avx512.hpp"
#endif
