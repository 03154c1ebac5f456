// F_m = A_m - e^(-z) S_m, with S_0 from its asymptotic series. A_m and S_m recur apart, each with
// an exponent of its own, so that nothing overflows or underflows before the result does.
//
// Region: finite z with Im z >= 0 and a part beyond exp_limit. Error: 3 ulp if real.
#pragma once

#include "../../math/recursion.inl"
#include "../../math/unbounded_exp.hpp"
#include "tail.hpp"

BOYS_DETAIL_BEGIN_SCALAR

template <bool Scaled, class N, class Out>
BOYS_DETAIL_OUTLINE void by_asymptotic_series(int n, N argument, Out out) {
  using T = part_of<N>;
  const int half_shift = binary_exponent(largest_part(argument)) / 2;
  const coefficient<N> z = split(times_power_of_two(argument, -2 * half_shift));
  const N reduced_inverse = inverse(z.value);
  const N z_inverse = times_power_of_two(reduced_inverse, -2 * half_shift);

  const unbounded<N> power = unbounded_exp(Scaled ? argument : -argument);
  const factors<N> f = make_factors<Scaled>(power.mantissa);
  const int algebraic_exponent = (Scaled ? power.exponent : 0) - half_shift;
  const int decay_exponent = (Scaled ? 0 : power.exponent) - 2 * half_shift - 1;
  const N decay = f.decay * reduced_inverse;

  compensated<N> leading{};
  if (has_leading_term(argument)) {
    leading = leading_term(z, inverse_root(z.value));
  }
  N tail = short_asymptotic_tail(z_inverse);
  for (int m = 0; m <= n; ++m) {
    if (m >= out.first) {
      out.put(m, times_power_of_two(f.algebraic * value_of(leading),
                                    algebraic_exponent - 2 * m * half_shift) -
                     times_power_of_two(decay * tail, decay_exponent));
    }
    leading = affine_step(static_cast<T>(m) + T(0.5), leading, N{}, z, reduced_inverse);
    tail = tail_step(m, z_inverse, tail);
  }
}

BOYS_DETAIL_END_SCALAR
