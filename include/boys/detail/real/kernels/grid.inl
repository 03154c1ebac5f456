// Taylor's series about the nearest centre c of a grid, for x > -1/32 and orders up to 40:
//
//   F_m(x) = sum_k F_(m+k)(c) d^k/k!,   d = c - x.
//
// Cells are 1/16 wide below x = 8, and then 128 to an octave, up to 512. Beyond that e^(-x) is
// negligible, which allows an exact range reduction: F_m(4^e x) = 2^(-e(2m+1)) F_m(x). To "fold" is
// to divide x by 4^e, and to "unfold" is to multiply the result by that power of two.
//
// Error: half an ulp each from the table's F_m(c) and the last addition, and a little from the
// rest. docs/accuracy.md has the measured figure, and tests/real/worst_cases.cpp the worst inputs.
#ifndef BOYS_DETAIL_FILE
#include "../../simd/simd.inl"
#include "../../tables/grid.hpp"
#include "../../tables/series.hpp"
#define BOYS_DETAIL_FILE "../real/kernels/grid.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

inline constexpr int grid_top_order = 40;
inline constexpr std::uint64_t grid_cells = tables::grid.cells;

// A key is the cell's number in the top bits, and the place in the cell below them.
inline constexpr int key_shift = 45;
inline constexpr std::uint64_t grid_end = grid_cells << key_shift;
// Two octaves of keys. It is also what a factor of 4 adds to the bits of a double.
inline constexpr std::uint64_t one_fold = std::uint64_t{1} << 53;

// The key of x: the bits of x/2 + 4 below 8, and of x above, less those of the first cell. It is
// unsigned, so that x <= -1/32 and NaN have keys above those of all other finite x.
template <class V> BOYS_DETAIL_INLINE bits_of<V> grid_key(V x) {
  // Cell 0 ends at x = 0, so that its centre can be 0 and F_m(0) correctly rounded.
  constexpr std::uint64_t origin = power_bits(2) - (std::uint64_t{1} << key_shift) + 1;
  return to_bits(larger(x, mul_add(x, broadcast<V>(0.5), broadcast<V>(4)))) -
         integer_constant<bits_of<V>>(origin);
}

// Up to this many folds, x <= 2^27, the product of F_m and its factor 2^(-e(2m+1)) is a normal
// number, with a fold to spare. On the grid, F_40(512) is the least value, and is above 2^-208.
inline constexpr std::uint64_t light_folds = (1022 - 208) / (2 * grid_top_order + 1) - 1;
static_assert(light_folds == 9, "the maps give this as x = 2^27");
inline constexpr std::uint64_t lightly_folded_end = grid_end + light_folds * one_fold;

// The centre of the key's cell, followed by F_0, F_1, ... there.
BOYS_DETAIL_INLINE const double* grid_row(std::uint64_t key) {
  return table<tables::grid>().row[key >> key_shift];
}

// e one_fold, for the least e >= 0 that brings the key onto the grid.
template <class Bits> BOYS_DETAIL_INLINE Bits grid_folds(Bits key) {
  const Bits excess = key - integer_constant<Bits>(grid_end - one_fold);
  return excess & integer_constant<Bits>(~(one_fold - 1)) & ((excess >> 63) - 1);
}

// Multiplies the bits of a factor by 2^(-e(2m+1)).
template <class Bits> BOYS_DETAIL_INLINE Bits unfolding(Bits factor, Bits folds, int m) {
  return factor - (folds >> 1) * (2 * static_cast<std::uint64_t>(m) + 1);
}

// 2^(-e(2m+1)) for the orders from m on, one in each lane.
BOYS_DETAIL_INLINE vec unfolding_factors(std::uint64_t folds, int m) {
  std::uint64_t factors[lanes];
  BOYS_DETAIL_UNROLL
  for (int lane = 0; lane < lanes; ++lane) {
    factors[lane] = unfolding(power_bits(0), folds, m + lane);
  }
  return load<vec>(factors);
}

// Three sources of the K-th value in a series: an array; the next orders of one row, a vector of
// them; and 1, which makes it the series of e^d.
struct along_row {
  const double* before; // aligned, and one entry before the first order
};
struct all_ones {};
template <int K, class V> BOYS_DETAIL_INLINE V term(const V* value) { return value[K]; }
template <int K> BOYS_DETAIL_INLINE vec term(along_row row) {
  return load_shifted<K + 1>(row.before);
}
template <int K> BOYS_DETAIL_INLINE vec term(all_ones /*source*/) { return broadcast<vec>(1); }

// value + d slope + remainder, for terms of falling size. Without FMA the product is rounded too.
// To make up for that, the first sum keeps its rounding error (Dekker's sum).
template <class V> BOYS_DETAIL_INLINE V add_to_linear_terms(V value, V d, V slope, V remainder) {
  if constexpr (fused) {
    return value + mul_add(d, slope, remainder);
  } else {
    const V linear = d * slope;
    const V sum = value + linear;
    return sum + (((value - sum) + linear) + remainder);
  }
}

// The series in Horner's form. A tier is a range of orders that share one degree, from 6 for order
// 0 to 10 for order 40. float needs three terms fewer.
template <int Tier, class T, class V> struct grid_series {
  static constexpr int degree = Tier + (is_float<T> ? 3 : 6);
  // A long series is summed as two chains, to cut the latency: terms 2 to `cut`, and the
  // rest. The step at the cut then leads from term 2 to the rest.
  static constexpr int cut = degree >= 8 ? 5 : degree;
  V step[std::size_t{degree}]; // d times the ratio of one coefficient to the one before

  template <int K> BOYS_DETAIL_INLINE static V step_at(V d) {
    const V own = d * table<tables::grid_polynomials>().at[Tier].ratio[K - 1];
    if constexpr (K == cut) {
      return (step_at<2>(d) * step_at<3>(d)) * (step_at<4>(d) * own);
    } else {
      return own;
    }
  }

  // The series at the distance d. Templates and not loops: GCC judges what to inline before it
  // unrolls, by the stack in use.
  template <class... Steps> BOYS_DETAIL_INLINE static grid_series at(V d, Steps... known) {
    if constexpr (1 + sizeof...(known) == degree) {
      return {{d, known...}};
    } else {
      return at(d, known..., step_at<1 + sizeof...(known)>(d));
    }
  }

  template <class... Steps>
  BOYS_DETAIL_INLINE grid_series<Tier, T, double> in_first_lane(Steps... known) const {
    if constexpr (sizeof...(known) == degree) {
      return {{known...}};
    } else {
      return in_first_lane(known..., first_lane(step[sizeof...(known)]));
    }
  }

  // The terms from K on, divided by the coefficient of that one.
  template <int K = 0, class Terms> BOYS_DETAIL_INLINE V sum(Terms value) const {
    if constexpr (K == degree || K == cut) {
      return term<K>(value);
    } else if constexpr (K == 0 && !fused && degree >= 9) {
      // At the highest orders the linear term reaches a seventh of the sum.
      return add_to_linear_terms(term<0>(value), step[0], term<1>(value),
                                 step[0] * step[1] * sum<2>(value));
    } else {
      const V chain = mul_add(sum<K + 1>(value), step[K], term<K>(value));
      if constexpr (K == 2 && cut < degree) {
        return mul_add(sum<cut + 1>(value), step[cut], chain);
      } else {
        return chain;
      }
    }
  }
};

inline constexpr int last_tier = tables::grid_polynomials.size - 1;
static_assert(tables::grid_polynomials.at[last_tier].top_order == grid_top_order);

// Up to this tier the series are short. One argument then needs no stack frame, and in a batch a
// series for each order is faster than the descent, since no order waits for another.
inline constexpr int short_tier = 1;
inline constexpr int first_long_tier = short_tier + 1;
inline constexpr int top_summed_order = tables::grid_polynomials.at[short_tier].top_order;

// The shortest polynomial that serves order N.
template <int N, int Tier = 0> BOYS_DETAIL_INLINE constexpr int tier_of() {
  if constexpr (N <= tables::grid_polynomials.at[Tier].top_order) {
    return Tier;
  } else {
    return tier_of<N, Tier + 1>();
  }
}

// Calls Job::run<Tier>(n, ...) with the shortest polynomial that serves order n.
template <class Job, int Tier = 0, class... Arguments>
BOYS_DETAIL_INLINE auto with_tier(int n, Arguments... arguments) {
  if constexpr (Tier < last_tier) {
    constexpr int top_order = tables::grid_polynomials.at[Tier].top_order;
    if (n > top_order) {
      return with_tier<Job, Tier + 1>(n, arguments...);
    }
  }
  return Job::template run<Tier>(n, arguments...);
}

// A place on the grid, at the distance d below its row's centre.
struct grid_place {
  std::uint64_t folds;
  const double* row;
  double d;
};

template <bool Folded> BOYS_DETAIL_INLINE grid_place place_on_grid(double x) {
  const std::uint64_t key = grid_key(x);
  const std::uint64_t folds = Folded ? grid_folds(key) : 0;
  const double* const row = grid_row(key - folds);
  return {folds, row, *row - bit_cast<double>(to_bits(x) - folds)};
}

BOYS_DETAIL_END_TARGET
