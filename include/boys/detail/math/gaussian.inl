// The Gaussian e^(-y^2) and its tail, the integral from y to infinity, which is sqrt(pi)/2 erfc y.
#ifndef BOYS_DETAIL_FILE
#include "../tables/gaussian.hpp"
#include "../tables/series.hpp"
#include "double_word.inl"
#include "erfcx.inl"
#include "exp.inl"
#define BOYS_DETAIL_FILE "../math/gaussian.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

template <class V> struct gaussian_at { V y, value, tail; };

inline constexpr double gaussian_table_start = tables::gaussians.start;
inline constexpr double gaussian_table_end = tables::gaussians.end;

// From their values at the nearest multiple c of 1/64. With h = y - c and q = y^2 - c^2,
//
//   e^(-y^2) = e^(-c^2) (1 - q p),   where p = (1 - e^(-q))/q,
//
// and the integral from c to y is h e^(-c^2) p times the mean of exp(h^2 v (1 - v)) under the
// weight e^(-q v) on [0, 1]. That mean is a short series in h^2 and q^2.
//
// Region: any y under 2^20 in size, but beyond the table's ends the Gaussian counts as 0.
// Error: 2 eps up to |y| = 5, and 30 eps at 7.25.
template <class V> BOYS_DETAIL_INLINE gaussian_at<V> tabulated_gaussian(V y) {
  constexpr double per_unit = tables::gaussians.per_unit;
  constexpr auto first_row = static_cast<std::int64_t>(gaussian_table_start * per_unit);
  const V inside =
      smaller(larger(y, broadcast<V>(gaussian_table_start)), broadcast<V>(gaussian_table_end));
  const rounded<V> cell = nearest_multiple(inside, per_unit);
  const auto& rows = table<tables::gaussians>().row;
  V at_centre[4];
  if constexpr (is_vector<V>) {
    const auto origin = reinterpret_cast<std::uintptr_t>(opaque_address(rows[-first_row]));
    const double* row[lanes];
    row_pointers((cell.bits << 4) + integer_constant<vec_bits>(origin - (to_bits(0x1.8p52) << 4)),
                 row);
    load_columns(row, 0, at_centre);
  } else {
    const double* const row = rows[static_cast<std::int16_t>(cell.bits) - first_row];
    at_centre[0] = row[0];
    at_centre[1] = row[1];
  }
  const V h = opaque(mul_add(cell.value, broadcast<V>(-1 / per_unit), y)); // exact
  const V q = h * mul_add(cell.value, broadcast<V>(1 / per_unit), y);
  const V q2 = q * q;
  const V h2 = h * h;
  const auto& c = table<tables::exp_quotient>().at;
  V part[4];
  BOYS_DETAIL_UNROLL
  for (int k = 0; k < 4; ++k) {
    part[k] = mul_add(broadcast<V>(-c[2 * k + 1]), q, broadcast<V>(c[2 * k]));
  }
  const V p = mul_add(mul_add(part[3], q2, part[2]), q2 * q2, mul_add(part[1], q2, part[0]));
  const V bend = mul_add(mul_add(q2, broadcast<V>(1.0 / 15120), broadcast<V>(-1.0 / 360)), q2,
                         mul_add(h2, broadcast<V>(1.0 / 60), broadcast<V>(1.0 / 6)));
  const V step = at_centre[0] * p;
  return {y, mul_add(-q, step, at_centre[0]),
          mul_add(-mul_add(h * h2, bend, h), step, at_centre[1])};
}

// The same times 2^underflow_bias, for any finite y. Error: 4 eps.
BOYS_DETAIL_INLINE gaussian_at<double> biased_gaussian(double_word at) {
  constexpr double nothing_left = 32; // of the Gaussian
  const double y = opaque(larger(smaller(at.high, nothing_left), -nothing_left));
  const double square = opaque(y * y);
  const double lost = mul_add(2 * y, y == at.high ? at.low : 0, product_error(y, y, square));
  const double decay = biased_decay::at(square);
  const double value = mul_add(-lost, decay, decay);
  const double tail = tables::half_root_pi<double> * erfcx::at(magnitude(y)) * value;
  return {y, value, y < 0 ? 2 * tables::half_root_pi<double> / unbias - tail : tail};
}

// The same in double words, without the bias. It counts as 0 from |y| = 24 on. Error: 2^-94.
template <class Word> BOYS_DETAIL_OUTLINE gaussian_at<Word> word_gaussian(Word y) {
  const Word half_area = Word(tables::half_root_pi<double>, tables::half_root_pi_rest);
  const Word size = y.high < 0 ? -y : y;
  gaussian_at<Word> at{0, 0, 0};
  if (size.high < 24) {
    const Word square = size * size;
    at = {y, word_decay(square), 0};
    if (size.high < 2) { // The series of DLMF 7.6.2
      Word sum = 1;
      for (int k = 16 + whole_part(16 * size.high); k > 0; --k) {
        sum = mul_add(sum, square * inverse(Word(k + 0.5)), 1);
      }
      at.tail = half_area + -(at.value * size * sum);
    } else { // Laplace's continued fraction (DLMF 7.9.1), as the ratio of two numbers
      Word numerator = 0;
      Word denominator = 1;
      for (int k = 16 + whole_part(100 / size.high + 600 / square.high); k > 0; --k) {
        const Word next = mul_add(0.5 * k, numerator, size * denominator);
        numerator = denominator;
        denominator = next;
      }
      at.tail = 0.5 * at.value * numerator * inverse(denominator);
    }
  }
  at.tail = y.high < 0 ? mul_add(2, half_area, -at.tail) : at.tail;
  return at;
}

BOYS_DETAIL_END_TARGET
