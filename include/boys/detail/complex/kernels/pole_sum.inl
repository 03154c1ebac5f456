// Sums over a table of poles. For a vector of arguments, each pole is broadcast in turn; for one
// argument, the lanes take different poles.
#ifndef BOYS_DETAIL_FILE
#include "../../math/recursion.inl"
#define BOYS_DETAIL_FILE "../complex/kernels/pole_sum.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

template <class V> inline constexpr int poles_at_once = is_vector<V> ? 1 : lanes;

template <class V> BOYS_DETAIL_INLINE vec load_poles(const double* column, int j) {
  return is_vector<V> ? broadcast<vec>(column[j]) : load<vec>(column + j);
}

template <class V, std::size_t Parts, std::size_t Size>
BOYS_DETAIL_INLINE auto load_poles(const double (&column)[Parts][Size], int j) {
  if constexpr (Parts == 1) {
    return load_poles<V>(column[0], j);
  } else {
    return cx<vec>{load_poles<V>(column[0], j), load_poles<V>(column[1], j)};
  }
}

template <class V> BOYS_DETAIL_INLINE cx<vec> spread(cx<V> z) {
  if constexpr (is_vector<V>) {
    return z;
  } else {
    return {broadcast<vec>(z.re), broadcast<vec>(z.im)};
  }
}

template <class V> BOYS_DETAIL_INLINE cx<V> collect(cx<vec> sum) {
  if constexpr (is_vector<V>) {
    return sum;
  } else {
    return {lane_sum(sum.re), lane_sum(sum.im)};
  }
}

// Division is slow, so this many terms share one.
template <int Terms> inline constexpr int sharing = Terms % 4 == 0 ? 4 : Terms % 3 == 0 ? 3 : 2;

template <int Count> BOYS_DETAIL_INLINE void invert_all(vec* value) {
  vec product[std::size_t{Count}] = {value[0]};
  BOYS_DETAIL_UNROLL
  for (int k = 1; k < Count; ++k) {
    product[k] = product[k - 1] * value[k];
  }
  vec rest = inverse(product[Count - 1]);
  BOYS_DETAIL_UNROLL
  for (int k = Count - 1; k > 0; --k) {
    const vec own = rest * product[k - 1];
    rest *= value[k];
    value[k] = own;
  }
  value[0] = rest;
}

// The sum that a quotient_table stands for. With u = z + node, a term is also
// decay e^(-z) (e^u - 1)/u, and takes that form where u is small.
template <class V, class Table>
BOYS_DETAIL_INLINE cx<V> quotient_sum(cx<V> z, factors<cx<V>> f, const Table& terms) {
  constexpr int step = poles_at_once<V>;
  constexpr int group = sharing<Table::size / step>;
  const double close_norm = terms.series_radius * terms.series_radius;
  const cx<vec> argument = spread(z);
  cx<vec> algebraic{};
  cx<vec> decay{};
  cx<vec> close_offset{};
  cx<vec> close_weight{};
  for (int first = 0; first < Table::size; first += group * step) {
    cx<vec> offset[std::size_t{group}];
    vec factor[std::size_t{group}];
    vec least = broadcast<vec>(1);
    BOYS_DETAIL_UNROLL
    for (int k = 0; k < group; ++k) {
      offset[k] = argument + load_poles<V>(terms.node, first + k * step);
      factor[k] = norm(offset[k]);
      least = smaller(least, factor[k]);
    }
    if (close_norm > 0 && BOYS_DETAIL_UNLIKELY(flags_below(least, close_norm) != 0)) {
      BOYS_DETAIL_UNROLL
      for (int k = 0; k < group; ++k) {
        const auto close = factor[k] < close_norm;
        close_offset = select(close, offset[k], close_offset);
        close_weight =
            select(close, cx<vec>{} + load_poles<V>(terms.decay, first + k * step), close_weight);
        offset[k] = select(close, cx<vec>{}, offset[k]);
        factor[k] = opaque(larger(factor[k], broadcast<vec>(close_norm)));
      }
    }
    invert_all<group>(factor);
    BOYS_DETAIL_UNROLL
    for (int k = 0; k < group; ++k) {
      const cx<vec> reciprocal = factor[k] * conjugate(offset[k]);
      algebraic = mul_add(load_poles<V>(terms.algebraic, first + k * step), reciprocal, algebraic);
      decay = mul_add(load_poles<V>(terms.decay, first + k * step), reciprocal, decay);
    }
  }
  cx<V> decay_sum = -collect<V>(decay);
  if (close_norm > 0 && any(close_weight.re != 0)) {
    const cx<V> quotient = polynomial<tables::exp_quotient.size>(table<tables::exp_quotient>().at,
                                                                 collect<V>(close_offset));
    decay_sum = mul_add(collect<V>(close_weight), quotient, decay_sum);
  }
  return mul_add(f.decay, decay_sum, f.algebraic * collect<V>(algebraic));
}

BOYS_DETAIL_END_TARGET
