// The rational form (the paper's section II A):
//
//   F_0(z) = sqrt(pi/z)/2 - e^(-z) S(z),   S(z) = sum_j weight_j/(z + node_j).
//
// A term is (weight_j conj(z) + moment_j)/|z + node_j|^2, so S takes two sums of positive numbers.
// Region: 2 <= |z| < 42, outside a parabola about the negative axis, where the poles lie.
// Fit error 0.3 eps. Returns S.
#ifndef BOYS_DETAIL_FILE
#include "pole_sum.inl"
#define BOYS_DETAIL_FILE "../complex/kernels/rational.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

struct rational_sums {
  vec weights, moments, denominator;
};

// Count terms over one denominator, so that they share a division and hardly wait for it.
template <int Count, class V, class Table>
BOYS_DETAIL_INLINE rational_sums rational_terms(vec x, vec y_squared, const Table& poles,
                                                int first) {
  if constexpr (Count == 1) {
    const vec offset = x + load_poles<V>(poles.node, first);
    return {load_poles<V>(poles.weight, first), load_poles<V>(poles.moment, first),
            mul_add(offset, offset, y_squared)};
  } else {
    const int second = first + Count / 2 * poles_at_once<V>;
    const rational_sums a = rational_terms<Count / 2, V>(x, y_squared, poles, first);
    const rational_sums b = rational_terms<Count - Count / 2, V>(x, y_squared, poles, second);
    return {mul_add(a.weights, b.denominator, b.weights * a.denominator),
            mul_add(a.moments, b.denominator, b.moments * a.denominator),
            a.denominator * b.denominator};
  }
}

// Adds Count terms to the sum of moments, in `re`, and that of weights, in `im`.
template <int Count, class V, class Table>
BOYS_DETAIL_INLINE cx<vec> add_terms(cx<vec> sum, vec x, vec y_squared, const Table& poles,
                                     int first) {
  constexpr int group = 6; // Larger ones gain nothing, and round more often.
  if constexpr (Count <= group) {
    const rational_sums f = rational_terms<Count, V>(x, y_squared, poles, first);
    return mul_add(inverse(f.denominator), cx<vec>{f.moments, f.weights}, sum);
  } else {
    sum = add_terms<group, V>(sum, x, y_squared, poles, first);
    return add_terms<Count - group, V>(sum, x, y_squared, poles, first + group * poles_at_once<V>);
  }
}

template <class V, class Table> BOYS_DETAIL_INLINE cx<V> rational(cx<V> z, const Table& poles) {
  constexpr int terms = (Table::poles + poles_at_once<V> - 1) / poles_at_once<V>;
  const cx<vec> argument = spread(z);
  // Given the table's address, GCC would copy it all to the stack ahead of a batch's loop.
  const cx<V> sum = collect<V>(add_terms<terms, V>(
      cx<vec>{}, argument.re, argument.im * argument.im, *opaque_address(&poles), 0));
  return {mul_add(z.re, sum.im, sum.re), -z.im * sum.im};
}

BOYS_DETAIL_END_TARGET
