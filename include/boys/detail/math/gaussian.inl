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

// At y = late + early, from their values at the nearest multiple c of 1/64. With h = y - c and
// q = y^2 - c^2,
//
//   e^(-y^2) = e^(-c^2) (1 - q p),   where p = (1 - e^(-q))/q,
//
// and the integral from c to y is h e^(-c^2) p times the mean of exp(h^2 v (1 - v)) under the
// weight e^(-q v) on [0, 1]. That mean is a short series in h^2 and q^2.
//
// Region: any y under 2^20 in size, but from the table's first and last cells on, the Gaussian
// counts as 0.
// Error: 2 eps up to |y| = 5, and 30 eps at 7.25.
template <class V> BOYS_DETAIL_INLINE gaussian_at<V> tabulated_gaussian(V late, V early) {
  // The last bit of `place` is 1/16 of a cell, and so a byte of the table. It is a sum of two
  // roundings, but only picks the cell.
  constexpr double bytes = sizeof tables::gaussians.row[0] * tables::gaussians.per_unit;
  constexpr double first = 0x1p52;
  constexpr double origin = first - gaussian_table_start * bytes;
  const V place = mul_add(late, broadcast<V>(bytes),
                          opaque(mul_add(early, broadcast<V>(bytes), broadcast<V>(origin + 8))));
  const V inside = smaller(larger(place, broadcast<V>(first)),
                           broadcast<V>(origin + gaussian_table_end * bytes));
  const bits_of<V> cell = to_bits(inside) & integer_constant<bits_of<V>>(~std::uint64_t{15});
  const char* const rows = reinterpret_cast<const char*>(table<tables::gaussians>().row);
  V at_centre[4];
  if constexpr (is_vector<V>) {
    const double* row[lanes];
    BOYS_DETAIL_UNROLL
    for (int lane = 0; lane < lanes; ++lane) {
      row[lane] = reinterpret_cast<const double*>(rows + static_cast<std::uint32_t>(cell[lane]));
    }
    load_columns(row, 0, at_centre);
  } else {
    const auto* const row =
        reinterpret_cast<const double*>(rows + static_cast<std::uint32_t>(cell));
    at_centre[0] = row[0];
    at_centre[1] = row[1];
  }
  const V y = opaque(late + early);
  const V centre = opaque(bit_cast<V>(cell) - origin);              // in bytes
  const V h = opaque(mul_add(centre, broadcast<V>(-1 / bytes), y)); // exact
  const V q = h * mul_add(centre, broadcast<V>(1 / bytes), y);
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

// Levels `from` to `to` + 1 of Laplace's continued fraction (DLMF 7.9.1), as a ratio.
template <class N>
BOYS_DETAIL_INLINE two_values<N> laplace_levels(int from, int to, N y, two_values<N> ratio) {
  for (int k = from; k > to; --k) {
    ratio = {ratio.second, mul_add(N(0.5 * k), ratio.first, y * ratio.second)};
  }
  return ratio;
}

// The Gaussian in double words, without the bias. It counts as 0 from |y| = 24 on. Error: 2^-94.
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
    } else {
      const int depth = 16 + whole_part(100 / size.high + 600 / square.high);
      const int shallow = depth / 3 + 4; // The levels below that count for under 2^-53.
      const auto deep = laplace_levels<double>(depth, shallow, size.high, {0, 1});
      const auto whole = laplace_levels<Word>(shallow, 0, size, {deep.first, deep.second});
      at.tail = 0.5 * at.value * whole.first * inverse(whole.second);
    }
  }
  at.tail = y.high < 0 ? mul_add(2, half_area, -at.tail) : at.tail;
  return at;
}

BOYS_DETAIL_END_TARGET
