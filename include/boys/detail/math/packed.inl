// One complex number in one register. It halves the instructions of a recursion on one argument.
// In a product, the first factor should be the one that does not change in the loop.
#ifndef BOYS_DETAIL_FILE
#include "compensated.inl"
#define BOYS_DETAIL_FILE "../math/packed.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

#if BOYS_DETAIL_HAS_VECTORS

struct packed {
  vec2 parts;
};

BOYS_DETAIL_INLINE packed pack(cx<double> z) { return {vec2{z.re, z.im}}; }
BOYS_DETAIL_INLINE cx<double> unpack(packed z) { return {z.parts[0], z.parts[1]}; }
BOYS_DETAIL_INLINE double real_part(packed z) { return z.parts[0]; }

BOYS_DETAIL_INLINE packed operator-(packed z) { return {-z.parts}; }
BOYS_DETAIL_INLINE packed operator+(packed a, packed b) { return {a.parts + b.parts}; }
BOYS_DETAIL_INLINE packed operator*(double a, packed b) { return {a * b.parts}; }

BOYS_DETAIL_INLINE packed mul_add(double a, packed b, packed c) {
  return {mul_add(vec2{a, a}, b.parts, c.parts)};
}

// sum + i Im(a) b.
BOYS_DETAIL_INLINE packed add_cross_terms(packed a, packed b, packed sum) {
  const vec2 factor = vec2{a.parts[1], a.parts[1]} * vec2{-1, 1};
  return {mul_add(factor, vec2{b.parts[1], b.parts[0]}, sum.parts)};
}
BOYS_DETAIL_INLINE packed operator*(packed a, packed b) {
  return add_cross_terms(a, b, a.parts[0] * b);
}
BOYS_DETAIL_INLINE packed mul_add(packed a, packed b, packed c) {
  return add_cross_terms(a, b, mul_add(a.parts[0], b, c));
}

BOYS_DETAIL_INLINE packed leading_bits(packed z) {
  return {vec2(vec2_bits(z.parts) & (~std::uint64_t{0} << (53 - short_bits)))};
}

#endif

// Everything else stays as it is.
template <class V> BOYS_DETAIL_INLINE cx<V> pack(cx<V> z) { return z; }
template <class V> BOYS_DETAIL_INLINE cx<V> unpack(cx<V> z) { return z; }

BOYS_DETAIL_END_TARGET
