// The orders up to |z| by the forward recursion from F_0, and the others by the backward one. Both
// are compensated.
//
// Region: parts up to exp_limit, with Im z >= 0. Error: 3 ulp if real, and 7 eps if complex.
#pragma once

#include "../../math/recursion.inl"
#include "../../math/unbounded_exp.hpp"
#include "power_series.hpp"
#include "tail.hpp"

BOYS_DETAIL_BEGIN_SCALAR

template <bool Scaled, class N>
BOYS_DETAIL_INLINE compensated<N> order_zero(coefficient<N> z, double radius, factors<N> f) {
  using T = part_of<N>;
  if (radius < asymptotic_reach<T> &&
      radius + static_cast<double>(real_part(z.value)) < taylor_loss) {
    // The imaginary part of e^z F_0 cancels by |z| along the negative axis. There it comes from
    // (1 - 2z) F_0 = e^(-z) - 2z (F_0 - F_1), in which that term is |z| times smaller.
    const bool cancels = Scaled && is_cx<N> && radius > 3 && !has_leading_term(z.value);
    const compensated<N> sum = taylor_series(z, radius, cancels ? 5 : 3);
    if (cancels) {
      const N minus_twice = T(-2) * z.value;
      const N top = (T(2) / 3) * minus_twice * (f.algebraic * value_of(sum)) + T(1);
      return forward_start<as_defined>(compensated<N>{}, N{}, top * inverse(minus_twice + T(1)));
    }
    return forward_start<Scaled>(sum, f.algebraic, N{});
  }
  const auto leading =
      has_leading_term(z.value) ? leading_term(z, inverse_root(z.value)) : compensated<N>{};
  return forward_start<Scaled>(leading, f.algebraic, -(f.decay * tail_function(z.value, radius)));
}

template <bool Scaled, class N, class Out>
BOYS_DETAIL_OUTLINE void by_both_recursions(int n, N argument, Out out) {
  using T = part_of<N>;
  const coefficient<N> z = split(argument);
  const double radius = root(static_cast<double>(norm(argument)));
  const factors<N> f = make_factors<Scaled>(bounded_exp(Scaled ? argument : -argument));
  int done = 0;
  if (radius >= 1 && out.first <= radius) {
    done = 1 + (radius < n ? static_cast<int>(radius) : n);
    forward(done - 1, z, inverse(argument), f.decay, order_zero<Scaled>(z, radius, f), out);
  }
  if (done > n) {
    return;
  }
  // Kummer's series is the backward recursion begun high enough.
  const N source = T(0.5) * f.decay;
  compensated<N> value{};
  for (int m = n + series_length<T>(radius, n) + 2; m >= done && m >= out.first; --m) {
    const T half_odd = static_cast<T>(m + 0.5);
    value = affine_step(z, value, source, half_odd, inverse(half_odd));
    if (m <= n) {
      out.put(m, value_of(value));
    }
  }
}

BOYS_DETAIL_END_SCALAR
