// Negative x: the scaled function by the two recursions, times e^(-x) where that is wanted.
//
// Region: -exp_limit <= x < 0. Error: up to 12 ulp, near m = -x.
#pragma once

#include "../../math/dawson.inl"
#include "../../math/exp.inl"
#include "../../math/recursion.inl"

BOYS_DETAIL_BEGIN_SCALAR

template <bool Scaled, class Out>
BOYS_DETAIL_OUTLINE void negative_orders(int n, double x, Out out) {
  const times_factor<double, Out, !Scaled> to{Scaled ? 1 : std::exp(-x), out};
  const int last = x > -1 ? -1 : -x < n ? static_cast<int>(-x) : n;
  if (last >= out.first) {
    const double source = -0.5 / x;
    double value = scaled_order_zero(x);
    for (int m = 0; m <= last; ++m) {
      to.put(m, value);
      value = mul_add((m + 0.5) / x, value, source);
    }
  }
  if (last < n) {
    const int stop = x > -2 ? table<tables::kummer_stop_small>().at[n] : kummer_stop(n, -x);
    backward(n, last < out.first ? out.first : last + 1, x, 1.0, kummer(n, stop, x, 1.0), to);
  }
}

BOYS_DETAIL_END_SCALAR
