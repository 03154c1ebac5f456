// Linear recurrences with about ten bits more than the working precision.
//
// A value is a short high part plus a correction. Products of short numbers are exact, so the
// residual of a step is found without FMA, and whether or not the compiler contracts. Under
// -ffast-math the extra bits are lost, and nothing else.
#ifndef BOYS_DETAIL_FILE
#include "complex.inl"
#define BOYS_DETAIL_FILE "../math/compensated.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// Two such numbers and a small integer multiply exactly, with bits to spare for the sums.
inline constexpr int short_bits = 18;

// x, cut to its first Bits bits.
template <int Bits = short_bits, class N> BOYS_DETAIL_INLINE N leading_bits(N x) {
  if constexpr (is_cx<N>) {
    return {leading_bits<Bits>(x.re), leading_bits<Bits>(x.im)};
  } else if constexpr (is_pair_of_doubles<N>) {
    return static_cast<N>(leading_bits<Bits>(static_cast<double>(x)));
#ifdef __SIZEOF_INT128__
  } else if constexpr (digits<N> == 113) {
    __extension__ using bits = unsigned __int128;
    return bit_cast<N>(bit_cast<bits>(x) & (~bits{0} << (113 - Bits)));
#endif
  } else if constexpr (is_wide<N>) {
    constexpr int dropped = digits<N> - Bits;
    constexpr N factor = N(1ULL << dropped / 2) * N(1ULL << (dropped - dropped / 2)) + 1;
    const N spread = opaque(factor * x); // Veltkamp's split
    return opaque(spread - opaque(spread - x));
  } else {
    return bit_cast<N>(to_bits(x) & (~std::uint64_t{0} << (53 - Bits)));
  }
}

template <class N> struct compensated { N high, low; };

template <class N> BOYS_DETAIL_INLINE N value_of(compensated<N> x) { return x.high + x.low; }

// The coefficients of a step are split like this, or are plain numbers that are short already.
template <class N> struct coefficient { N value, high, low; };

template <class N> BOYS_DETAIL_INLINE coefficient<N> split(N x) {
  N high;
  if constexpr (is_cx<N> && is_wide<part_of<N>>) {
    const cx<double> narrow =
        split(cx<double>{static_cast<double>(x.re), static_cast<double>(x.im)}).high;
    high = {narrow.re, narrow.im};
  } else if constexpr (is_cx<N>) {
    // Both parts are cut at the same place. A tiny part would otherwise fall off the end of the
    // exact sums, in the same direction at every step.
    using V = part_of<N>;
    const V shift = opaque(0x1p40 * (magnitude(x.re) + magnitude(x.im)));
    high = {opaque(opaque(x.re + shift) - shift), opaque(opaque(x.im + shift) - shift)};
  } else {
    high = leading_bits(x);
  }
  return {x, high, x - high};
}

template <class N> BOYS_DETAIL_INLINE coefficient<N> operator-(coefficient<N> a) {
  return {-a.value, -a.high, -a.low};
}

template <class V> BOYS_DETAIL_INLINE V value_of(V a) { return a; }
template <class N> BOYS_DETAIL_INLINE N value_of(coefficient<N> a) { return a.value; }
template <class V> BOYS_DETAIL_INLINE V high_of(V a) { return a; }
template <class N> BOYS_DETAIL_INLINE N high_of(coefficient<N> a) { return a.high; }
template <class V, class N> BOYS_DETAIL_INLINE N add_low(V /*a*/, N /*x*/, N sum) { return sum; }
template <class N> BOYS_DETAIL_INLINE N add_low(coefficient<N> a, N x, N sum) {
  return mul_add(a.low, x, sum);
}

// (a u + b)/c, given 1/c to a few eps.
template <class A, class N, class C, class Inverse>
BOYS_DETAIL_INLINE compensated<N> affine_step(A a, compensated<N> u, N b, C c, Inverse inverse_c) {
  const N high = leading_bits(inverse_c * mul_add(value_of(a), u.high, b));
  N residual = mul_add(-high_of(c), high, high_of(a) * u.high) + b;
  residual = add_low(-c, high, add_low(a, u.high, residual));
  return {high, inverse_c * mul_add(value_of(a), u.low, residual)};
}

// a b - product, exactly (Dekker), where product is a b rounded, a is far from overflow, and b is
// far from underflow or does not matter.
template <class V> BOYS_DETAIL_INLINE V product_error(V a, V b, V product) {
  V a_high = a;
  V b_high = b;
  if constexpr (is_wide<V>) {
    a_high = leading_bits<digits<V> / 2>(a);
    b_high = leading_bits<digits<V> / 2>(b);
  } else if constexpr (fused) {
    return mul_add(a, b, -opaque(product));
  } else {
    // The low part of a tiny a must not be subnormal, which -ffast-math would flush to zero.
    a = opaque(a * 0x1p64);
    b = opaque(b * 0x1p-64);
    a_high = leading_bits<26>(bit_cast<V>(to_bits(a) + (1U << 26))); // to nearest
    b_high = leading_bits<26>(b);
  }
  const V a_low = opaque(a - a_high);
  const V b_low = opaque(b - b_high);
  const V first = opaque(a_high * b_high - opaque(product));
  return opaque(opaque(first + a_high * b_low) + a_low * b_high) + a_low * b_low;
}

// 1 - a b, rounded once, where a b is close to 1.
template <class V> BOYS_DETAIL_INLINE V one_minus_product(V a, V b) {
  if constexpr (fused && !is_wide<V>) {
    return mul_add(-a, b, broadcast<V>(1));
  } else {
    const V product = opaque(a * b);
    return opaque(1 - product) - product_error(a, b, product);
  }
}

// x - root^2, to 20 bits or more, where root is the square root of x to a few ulp.
template <class V> BOYS_DETAIL_INLINE V root_defect(V x, V root) {
  if constexpr (fused) {
    return mul_add(-root, root, x);
  } else {
    // Rounded up, the greatest root is 2^512, whose square would overflow.
    const V high = leading_bits<26>(smaller(root, 0x1.fffffffffffffp511));
    const V low = opaque(root - high);
    return opaque(opaque(x - high * high) - 2 * high * low) - low * low;
  }
}

// a + b and its rounding error (Knuth).
template <class T> BOYS_DETAIL_INLINE compensated<T> exact_sum(T a, T b) {
  const T sum = opaque(a + b);
  const T part = opaque(sum - a);
  return {sum, opaque(a - opaque(sum - part)) + opaque(b - part)};
}

// To the square of the precision, if the low parts are that small.
template <class T>
BOYS_DETAIL_INLINE compensated<T> exact_product(compensated<T> a, compensated<T> b) {
  const T product = opaque(a.high * b.high);
  return {product, product_error(a.high, b.high, product) + (a.high * b.low + a.low * b.high)};
}

BOYS_DETAIL_END_TARGET
