// e^x for |x| <= 700 and e^(iy) for |y| <= 2^20, each within 1 eps, with no table and no branch.
#ifndef BOYS_DETAIL_FILE
#include "../tables/elementary.hpp"
#include "complex.inl"
#define BOYS_DETAIL_FILE "../math/exp.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// Up to here e^x and e^(-x) leave a double room for the other factors of F.
inline constexpr double exp_limit = 600;
// Up to here the multiple of half_pi_high is exact.
inline constexpr double phase_limit = 0x1p20;

template <class V> struct rounded {
  V value;
  bits_of<V> bits; // The low bits are those of the integer.
};

// The integer nearest to x/unit, for a quotient under 2^30, in any rounding mode.
template <class V> BOYS_DETAIL_INLINE rounded<V> nearest_multiple(V x, double inverse_unit) {
#if BOYS_DETAIL_HAS_VECTORS
  const V whole = nearest_integer(x * inverse_unit);
  return {whole, to_bits(whole + 0x1.8p52)};
#else
  // The sum keeps 20 bits of the fraction, which are then cut off. So the mode matters only that
  // close to a tie.
  constexpr int fraction = 20;
  constexpr double shift = 0x1.8p32;
  const bits_of<V> sum = to_bits(mul_add(x, broadcast<V>(inverse_unit), broadcast<V>(shift + 0.5)));
  const auto whole = integer_constant<bits_of<V>>(~std::uint64_t{0} << fraction);
  return {opaque(bit_cast<V>(sum & whole) - shift), sum >> fraction};
#endif
}

// k is in the low bits of `twos`.
template <class V> struct exponential_parts {
  V head, rest;
  bits_of<V> twos;
};

// The three steps of exponential(). Each waits for the last, so a caller with many arguments does
// better to take them all through one step before the next. After the first,
// x = k ln 2 + head + rest. After the second, e^x = 2^k (1 + head + rest).
template <class V> BOYS_DETAIL_INLINE exponential_parts<V> reduce_exponent(V x) {
  constexpr double ln2_rest = tables::ln2_middle + tables::ln2_low<double>;
  const rounded<V> k = nearest_multiple(x, tables::inverse_ln2);
  const V head = opaque(mul_add(k.value, broadcast<V>(-tables::ln2_high), x)); // exact
  return {head, k.value * -ln2_rest, k.bits};
}
template <class V> BOYS_DETAIL_INLINE void add_higher_powers(exponential_parts<V>& parts) {
  const V r = parts.head + parts.rest;
  const V tail = polynomial<tables::exp_tail.size>(table<tables::exp_tail>().at, r);
  parts.rest = mul_add(r * r, tail, parts.rest);
}
template <int Bias = 0, class V> BOYS_DETAIL_INLINE V joined(const exponential_parts<V>& parts) {
  const V mantissa = 1.0 + (parts.head + parts.rest);
  return bit_cast<V>(to_bits(mantissa) + ((parts.twos + Bias) << 52));
}

// 2^Bias e^x. The bias moves the range of x that has a normal result.
template <int Bias = 0, class V> BOYS_DETAIL_INLINE V exponential(V x) {
  exponential_parts<V> parts = reduce_exponent(x);
  add_higher_powers(parts);
  return joined<Bias>(parts);
}

// e^(iy).
template <class V> BOYS_DETAIL_INLINE cx<V> cis(V y) {
  const rounded<V> k = nearest_multiple(y, 2 / tables::pi<double>);
  const V head = opaque(mul_add(k.value, broadcast<V>(-tables::half_pi_high), y)); // exact
  const V rest = k.value * -tables::half_pi_low;
  const V r = head + rest;
  const V lost = (head - r) + rest;
  const V square = r * r;
  const V sin_tail = polynomial<tables::sin_tail.size>(table<tables::sin_tail>().at, square);
  const V cos_tail = polynomial<tables::cos_tail.size>(table<tables::cos_tail>().at, square);
  const V sine = r + mul_add(r * square, sin_tail, lost);
  const V cosine = 1.0 + mul_add(-0.5 * r, r, mul_add(square * square, cos_tail, -(r * lost)));
  // Times i^k.
  const bits_of<V> odd = 0 - (k.bits & 1);
  return {bit_cast<V>(to_bits(blend(odd, sine, cosine)) ^ (((k.bits + 1) << 62) & sign_bit)),
          bit_cast<V>(to_bits(blend(odd, cosine, sine)) ^ ((k.bits << 62) & sign_bit))};
}

// e^x - 1, to its own last bits.
template <class V> BOYS_DETAIL_INLINE V exponential_less_one(V x) {
  const V tail = polynomial<tables::exp_tail.size>(table<tables::exp_tail>().at, x);
  return select(magnitude(x) < 0.34, mul_add(x * x, tail, x), exponential(x) - 1.0);
}

// e^x, but 0 below -exp_limit: there it no longer counts, and subnormals are slow.
template <class V> BOYS_DETAIL_INLINE V exponential_or_zero(V x) {
  const V value = exponential(opaque(larger(x, broadcast<V>(-exp_limit))));
  return select(x < -exp_limit, V{}, value);
}

// From here on the terms in e^(-x) are below 0.08 ulp of F_m(x), for the orders up to n.
BOYS_DETAIL_INLINE constexpr double asymptotic_from(int n) { return 38 + 3.3 * n; }

// A recursion whose results may be subnormal runs on 2^underflow_bias times the values. They are
// then rounded to subnormals just once, by the factor `unbias`.
inline constexpr int underflow_bias = 256;
inline constexpr double unbias = 0x1p-256;
// Beyond this, e^(-x) is far below the least subnormal.
inline constexpr double decay_limit = 840;

// e^(-x) with that bias, for x >= -1.
struct biased_decay {
  template <class V> BOYS_DETAIL_INLINE static V at(V x) {
    const V value = exponential<underflow_bias>(-opaque(smaller(x, broadcast<V>(decay_limit))));
    return select(x < decay_limit, value, V{});
  }
};

BOYS_DETAIL_END_TARGET
