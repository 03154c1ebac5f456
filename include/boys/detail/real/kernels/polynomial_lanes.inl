// The polynomials with an argument in each lane, and no branch between small arguments and large.
//
// Large ones are folded into the table: from x = 48 on, F_m(4^e x) = 2^(-e(2m+1)) F_m(x). A row
// holds one, two or four orders. The sums run along the rows, four or two numbers at a time, and
// only what is left of them is transposed.
//
// Region: 0 <= x < 2^65, and n <= 3. Error: under 1 ulp.
#ifndef BOYS_DETAIL_FILE
#include "grid.inl"
#include "polynomial.inl"
#define BOYS_DETAIL_FILE "../real/kernels/polynomial_lanes.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

#if BOYS_DETAIL_HAS_VECTORS

// How many orders the rows for the top order N hold.
template <int N> inline constexpr int orders_in_row = N < 2 ? N + 1 : 4;

template <int Orders> BOYS_DETAIL_INLINE const double* first_polynomial_row() {
  if constexpr (Orders == 1) {
    return table<tables::polynomials_1>().row[0];
  } else if constexpr (Orders == 2) {
    return table<tables::polynomials_2>().row[0];
  } else {
    return table<tables::polynomials_4>().row[0];
  }
}

// A vector of arguments, placed in the table whose rows hold that many orders.
template <int Orders> struct placed_vector {
  vec_bits rows; // addresses
  vec h;
  vec_bits folds; // e one_fold

  BOYS_DETAIL_INLINE static placed_vector of(vec x) {
    using place = polynomial_place<vec>;
    constexpr int row_shift = Orders == 1 ? 6 : Orders == 2 ? 7 : 8; // in bytes
    const vec from = broadcast<vec>(polynomial_end);
    const vec_bits folds = (to_bits(larger(x, from)) - to_bits(opaque(from))) &
                           integer_constant<vec_bits>(~(one_fold - 1));
    const place at = place::of(bit_cast<vec>(to_bits(x) - folds));
    // Without PIC, Clang 10 would leave this difference to the linker, as an unsigned 32-bit
    // number.
    const std::uint64_t base =
        reinterpret_cast<std::uintptr_t>(opaque_address(first_polynomial_row<Orders>())) -
        (place::first_cell << row_shift);
    return {(at.edge >> (place::cell_shift - row_shift)) + integer_constant<vec_bits>(base), at.h,
            folds};
  }

  // Part K of each row's groups of four numbers, from the last down to First, by Horner's rule.
  // The variable is h for four orders, and h^2 for two, whose groups each hold two powers.
  //
  // With ck.m for the coefficient of h^k at order m, a row's groups and what is left of them are:
  //
  //   four orders   [c0.0 c0.1 c0.2 c0.3] [c1.0 c1.1 c1.2 c1.3] ...   [F_0  F_1  F_2  F_3 ]
  //   two orders    [c0.0 c0.1 c1.0 c1.1] [c2.0 c2.1 c3.0 c3.1] ...   [E.0  E.1  O.0  O.1 ]
  //
  // E = c2 + c4 h^2 + c6 h^4, and O is the same for c3, c5 and c7. Eight lanes hold two rows.
  template <int K, int First> BOYS_DETAIL_INLINE vec along_rows(const double* const* row) const {
    vec variable = load_for_part<K>(reinterpret_cast<const double*>(&h));
    if constexpr (Orders == 2) {
      variable *= variable;
    }
    vec part[2];
    load_line<K>(row, 8 * (Orders - 1), part);
    vec sum = mul_add(part[1], variable, part[0]);
    BOYS_DETAIL_UNROLL
    for (int line = Orders - 2; line >= 0; --line) {
      load_line<K>(row, 8 * line, part);
      sum = mul_add(sum, variable, part[1]);
      if (2 * line >= First) {
        sum = mul_add(sum, variable, part[0]);
      }
    }
    return sum;
  }

  // What can be summed in pairs of lanes, for the even rows or the odd. `step` is h for each pair.
  // One order leaves the first two terms, and the even and odd sums of the rest. Two and four
  // orders leave their values. The constant term is always added last.
  //
  // For the rows a, b, c and d of four lanes, K = 0 takes a and c, and K = 1 takes b and d:
  //
  //                 pair[0]                      pair[1]
  //   one order     [a:c0  a:c1  | c:c0  c:c1 ]  [a:E   a:O   | c:E   c:O  ]
  //   two orders    [a:F_0 a:F_1 | c:F_0 c:F_1]  not used
  //   four orders   the same                     [a:F_2 a:F_3 | c:F_2 c:F_3]
  //
  // transpose_pairs then turns [a0 a1 | c0 c1] and [b0 b1 | d0 d1] into [a0 b0 c0 d0] and [a1 b1 c1
  // d1].
  template <int K>
  BOYS_DETAIL_INLINE void in_pairs(const double* const* row, vec step, vec* pair) const {
    vec rest[2];
    if constexpr (Orders == 1) {
      load_pairs<K>(row, 0, pair);
      load_pairs<K>(row, 4, rest);
      pair[1] = mul_add(mul_add(rest[1], step * step, rest[0]), step * step, pair[1]);
    } else if constexpr (Orders == 2) {
      split_pairs(along_rows<K, 1>(row), along_rows<K + 2, 1>(row), rest);
      if constexpr (lanes == 8) { // It has just loaded these lines whole.
        vec a[2];
        vec b[2];
        load_line<K>(row, 0, a);
        load_line<K + 2>(row, 0, b);
        split_pairs(a[0], b[0], pair);
      } else {
        load_pairs<K>(row, 0, pair);
      }
      pair[0] = mul_add(mul_add(mul_add(rest[1], step, rest[0]), step, pair[1]), step, pair[0]);
    } else {
      split_pairs(along_rows<K, 0>(row), along_rows<K + 2, 0>(row), pair);
    }
  }

  // Writes f[0] to f[Orders - 1], and spoils the rest of four.
  BOYS_DETAIL_INLINE void evaluate(vec* f) const {
    const double* row[lanes];
    row_pointers(rows, row);
    vec step[2];
    vec even[2];
    vec odd[2];
    transpose_pairs(h, h, step);
    in_pairs<0>(row, step[0], even);
    in_pairs<1>(row, step[1], odd);
    transpose_pairs(even[0], odd[0], f);
    transpose_pairs(even[1], odd[1], f + 2);
    if constexpr (Orders == 1) {
      f[0] = mul_add(mul_add(mul_add(f[3], h, f[2]), h, f[1]), h, f[0]);
    }
    vec_bits unfolding = folds >> 1;
    BOYS_DETAIL_UNROLL
    for (int m = 0; m < Orders; ++m, unfolding += folds) {
      f[m] = bit_cast<vec>(to_bits(f[m]) - unfolding);
    }
  }
};

#endif

BOYS_DETAIL_END_TARGET
