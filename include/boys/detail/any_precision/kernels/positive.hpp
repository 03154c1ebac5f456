// The two recursions for real x >= 0 in a wide type. No sum cancels much there, so only a forward
// recursion of more than eight steps is compensated.
//
// Region: 0 <= x < 2^100, or up to exp_limit if scaled or without the range.
// Error: up to 17 ulp, near m = x = 8.
#pragma once

#include "../../math/real_forward.inl"
#include "../../math/recursion.inl"
#include "../../math/unbounded_exp.hpp"
#include "power_series.hpp"
#include "tail.hpp"

BOYS_DETAIL_BEGIN_SCALAR

// Below this, Kummer's series is shorter than the continued fraction.
inline constexpr int least_forward_argument = 8;
inline constexpr int plain_forward_steps = 8;

template <class T, class Out>
BOYS_DETAIL_INLINE void positive_forward(int last, T x, T decay, Out out) {
  T value = tables::half_root_pi<T> * inverse_root(x);
  if (const auto size = static_cast<double>(x); size < asymptotic_reach<T>) {
    value -= decay * continued_fraction(x, fraction_length<T>(2 * size));
  }
  out.put(0, value);
  const T source = T(-0.5) * decay / x;
  if (last <= plain_forward_steps) {
    for (int m = 1; m <= last; ++m) {
      value = static_cast<T>(m - 0.5) / x * value + source;
      out.put(m, value);
    }
  } else {
    auto recursion = real_forward_recursion<T>::from(0, x, value);
    for (int m = 1; m <= last; ++m) {
      recursion.step(source);
      out.put(m, recursion.value());
    }
  }
}

template <bool Scaled, class T, class Out>
BOYS_DETAIL_OUTLINE void positive_orders(int n, T x, Out out) {
  const auto size = static_cast<double>(x);
  T growth = 1;
  T decay = 0;
  if constexpr (Scaled) {
    growth = bounded_exp(x);
    decay = 1 / growth;
  } else if (size < asymptotic_reach<T> + 3.5 * n) {
    decay = bounded_exp(-x);
  }
  const times_factor<T, Out, Scaled> to{growth, out};
  const int last = size < least_forward_argument ? -1 : size < n ? static_cast<int>(size) : n;
  if (last >= out.first) {
    positive_forward(last, x, decay, to);
  }
  if (last < n) {
    const int top = size < n ? n : static_cast<int>(size);
    const T value = kummer(top, top + series_length<T>(size, top + 0.5), x, decay);
    backward(n, last < out.first ? out.first : last + 1, x, decay, descend(top, n, x, decay, value),
             to);
  }
}

BOYS_DETAIL_END_SCALAR
