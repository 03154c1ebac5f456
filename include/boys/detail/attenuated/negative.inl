// The range-separated integrals for x <= -1, from the scaled Boys function. The exponents of the
// other factors are kept apart, so that nothing overflows before the result does.
#ifndef BOYS_DETAIL_FILE
#include "../real/single.inl"
#include "kernels/long_range.inl"
#include "kernels/quadrature.inl"
#include "regions.inl"
#define BOYS_DETAIL_FILE "../attenuated/negative.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

template <bool Short, class T>
BOYS_DETAIL_OUTLINE void negative_attenuated_orders(int n, double x, double s, output<T> out) {
  if (Short && needs_quadrature(x, s)) {
    short_range_quadrature(n, x, s, out);
    return;
  }
  // Every result overflows long before this.
  constexpr double floor = -0x1p20;
  if ((Short ? x : s * x) < floor) {
    x = Short ? floor : floor / opaque(larger(s, 0x1p-1003));
  }
  const attenuated_argument<double> a = attenuated_argument_of(x, s);
  double at_y[max_order + 1];
  double unscreened[max_order + 1];
  real_all_orders<times_exp>(n, a.y, at_y);
  int exponent = 0;
  double mantissa = std::frexp(s, &exponent);
  if (exponent % 2 != 0) {
    mantissa /= 2;
    ++exponent;
  }
  if (Short) {
    real_all_orders<times_exp>(n, x, unscreened);
  }
  const auto growth = portable::unbounded_exp(Short ? -x : -a.y);
  double power = root(mantissa) * (Short ? exponential_or_zero(x * (1 - s)) : 1 - a.lost);
  for (int m = 0; m <= n; ++m, power *= mantissa) {
    const int shift = exponent / 2 * (2 * m + 1);
    const double value = Short
                             ? unscreened[m] - portable::times_power_of_two(power * at_y[m], shift)
                             : power * at_y[m];
    if (m >= out.first) {
      out.put(m, portable::times_power_of_two(growth.mantissa * value,
                                              growth.exponent + (Short ? 0 : shift)));
    }
  }
}

BOYS_DETAIL_END_TARGET
