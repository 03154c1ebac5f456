// Numbers that are the sum of two doubles. Each operation is right to about 2^-104 of its operands.
#ifndef BOYS_DETAIL_FILE
#include "../tables/elementary.hpp"
#include "compensated.inl"
#define BOYS_DETAIL_FILE "../math/double_word.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

struct double_word {
  double high, low;

  double_word() = default;
  BOYS_DETAIL_INLINE double_word(double first, double second = 0) : high(first), low(second) {}
};
template <>
inline constexpr bool is_vector<double_word> = false; // NOLINT(misc-definitions-in-headers)

// For |high| >= |low|.
BOYS_DETAIL_INLINE double_word normalised(double high, double low) {
  const double sum = opaque(high + low);
  return {sum, opaque(high - sum) + low};
}

BOYS_DETAIL_INLINE double_word operator-(double_word a) { return {-a.high, -a.low}; }

// These two are out of line, since their users are rare and long. As templates, they need not say
// `inline` too, of which GCC 8 would warn.
template <int = 0> BOYS_DETAIL_OUTLINE double_word operator+(double_word a, double_word b) {
  const compensated<double> sum = exact_sum(a.high, b.high);
  return normalised(sum.high, opaque(sum.low + opaque(a.low + b.low)));
}

template <int = 0> BOYS_DETAIL_OUTLINE double_word operator*(double_word a, double_word b) {
  const compensated<double> product = exact_product<double>({a.high, a.low}, {b.high, b.low});
  return normalised(product.high, opaque(product.low));
}

BOYS_DETAIL_INLINE double_word mul_add(double_word a, double_word b, double_word c) {
  return a * b + c;
}

BOYS_DETAIL_INLINE double_word inverse(double_word v) {
  const double high = opaque(1 / v.high);
  return normalised(high, opaque(high * opaque(one_minus_product(high, v.high) - high * v.low)));
}

// For x >= 2^-900.
BOYS_DETAIL_INLINE double_word word_root(double x) {
  const double high = opaque(root(x));
  const double half = 0.5 * high; // Rounded up, the square of `high` might overflow.
  const double square = opaque(half * half);
  return {high, opaque(opaque(0.25 * x - square) - product_error(half, half, square)) / half};
}

// e^(-z) for 0 <= z <= 600.
BOYS_DETAIL_INLINE double_word word_decay(double_word z) {
  const int halvings = whole_part(z.high * tables::inverse_ln2 + 0.5);
  const double k = halvings;
  const double_word reduced =
      -z + k * tables::ln2_high + k * tables::ln2_middle + double_word(k) * tables::ln2_low<double>;
  // Taylor's series times 22!, so that no step divides. Those factorials are exact.
  double_word sum = 1;
  double factorial = 1;
  for (int term = 22; term > 0; --term) {
    factorial *= term;
    sum = mul_add(sum, reduced, factorial);
  }
  return sum * inverse(double_word(factorial)) * bit_cast<double>(power_bits(-halvings));
}

BOYS_DETAIL_END_TARGET
