// F_0 to F_n with no table of fixed precision, for a real or complex argument with Im z >= 0.
// This serves long double, real arguments off the grid, and complex ones that are huge.
//
// With A_m = Gamma(m + 1/2)/(2 z^(m + 1/2)), F_m = A_m - e^(-z) S_m (DLMF 8.2.3), and 2 z S_m
// tends to 1. Error: about 2 ulp for real arguments.
#pragma once

#include "../math/libm.hpp"
#include "../math/recursion.inl"
#include "../types/output.hpp"

namespace boys::detail {
inline namespace BOYS_DETAIL_BUILD {
namespace portable {

// From here on the smallest term of the asymptotic series is below the rounding error.
template <class T> inline constexpr int asymptotic_reach = digits<T> * 7 / 10 + 5;
// Taylor's series for F_0 cancels by e^(|z| + Re z). Compensation makes up for this much.
inline constexpr int taylor_loss = 6;

// 2 z S_(m+1) from 2 z S_m.
template <class N> BOYS_DETAIL_INLINE N tail_step(int m, N z_inverse, N tail) {
  using T = part_of<N>;
  return mul_add((static_cast<T>(m) + T(0.5)) * z_inverse, tail, T(1));
}

// 2 z S_0 by its asymptotic series (DLMF 8.11.2), which is the recursion begun below order 0.
template <class N> BOYS_DETAIL_INLINE N asymptotic_tail(int terms, N z_inverse) {
  N tail = number<N>(1);
  for (int m = -terms; m < 0; ++m) {
    tail = tail_step(m, z_inverse, tail);
  }
  return tail;
}

// The same for |z| > exp_limit.
template <class N> BOYS_DETAIL_INLINE N short_asymptotic_tail(N z_inverse) {
  return asymptotic_tail(digits<part_of<N>> / 5, z_inverse);
}

// S_0 by the even part of its continued fraction (DLMF 7.9.2). The error falls like
// exp(-4 Re sqrt(z terms)).
template <class N> BOYS_DETAIL_INLINE N continued_fraction(N z, part_of<N> radius) {
  using T = part_of<N>;
  constexpr T wanted = asymptotic_reach<T>;
  const int terms = static_cast<int>(wanted * wanted / (8 * (radius + real_part(z)))) + 12;
  N rest{};
  for (int k = terms; k > 0; --k) {
    const T j = static_cast<T>(k);
    rest = (j * (j - T(0.5))) * inverse((z - rest) + (2 * j + T(0.5)));
  }
  return T(0.5) * inverse((z - rest) + T(0.5));
}

// The last k for which the product of radius/(offset + j), j = 1 to k, still counts beside the
// largest such product.
template <class T> BOYS_DETAIL_INLINE int series_length(T radius, T offset) {
  constexpr T negligible = epsilon<T> / 1024;
  int k = 0;
  for (T term = 1; term > negligible; ++k) {
    const T ratio = radius / (offset + static_cast<T>(k + 1));
    term *= ratio < 1 ? ratio : 1;
  }
  return k;
}

// F_0 by Taylor's series, nested: u_k = 1 - u_(k+1) z (2k + 1)/((k + 1)(2k + 3)).
template <class N>
BOYS_DETAIL_INLINE compensated<N> taylor_series(coefficient<N> z, part_of<N> radius) {
  using T = part_of<N>;
  compensated<N> sum{number<N>(1), N{}};
  for (int k = series_length(radius, T(0)); k >= 0; --k) {
    const T odd = static_cast<T>(-2 * k - 1);
    const T divisor = static_cast<T>((k + 1) * (2 * k + 3));
    const coefficient<N> factor{odd * z.value, odd * z.high, odd * z.low};
    sum = affine_step(factor, sum, number<N>(divisor), divisor, inverse(divisor));
  }
  return sum;
}

template <bool Scaled, class N>
BOYS_DETAIL_INLINE compensated<N> order_zero(coefficient<N> z, part_of<N> radius, factors<N> f) {
  using T = part_of<N>;
  const bool distant = radius >= asymptotic_reach<T>;
  if (!distant && radius + real_part(z.value) < taylor_loss) {
    return forward_start<Scaled>(taylor_series(z, radius), f.algebraic, N{});
  }
  const N z_inverse = inverse(z.value);
  const N s = distant ? T(0.5) * z_inverse * asymptotic_tail(asymptotic_reach<T>, z_inverse)
                      : continued_fraction(z.value, radius);
  compensated<N> leading{}; // On the negative axis it is imaginary, and negligible.
  if (is_cx<N> || real_part(z.value) > 0) {
    leading = leading_term(z, inverse_root(z.value));
  }
  return forward_start<Scaled>(leading, f.algebraic, -(f.decay * s));
}

// For arguments whose parts are at most exp_limit.
template <bool Scaled, class N, class Out>
BOYS_DETAIL_OUTLINE void by_recursion(int n, N argument, Out out) {
  using T = part_of<N>;
  const coefficient<N> z = split(argument);
  const T radius = root(norm(argument));
  const factors<N> f = make_factors<Scaled>(libm_exp(Scaled ? argument : -argument));
  int done = 0;
  if (radius >= 1 && static_cast<T>(out.first) <= radius) {
    done = 1 + (radius < static_cast<T>(n) ? static_cast<int>(radius) : n);
    forward(done - 1, z, inverse(argument), f.decay, order_zero<Scaled>(z, radius, f), out);
  }
  if (done > n) {
    return;
  }
  // Kummer's series is the backward recursion begun high enough.
  const N source = T(0.5) * f.decay;
  compensated<N> value{};
  for (int m = n + series_length(radius, static_cast<T>(n)); m >= done && m >= out.first; --m) {
    const T half_odd = static_cast<T>(m) + T(0.5);
    value = affine_step(z, value, source, half_odd, inverse(half_odd));
    if (m <= n) {
      out.put(m, value_of(value));
    }
  }
}

// For the other finite arguments. A_m and S_m recur apart, each with an exponent of its own, so
// that nothing overflows or underflows before the result does.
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
  if (is_cx<N> || real_part(argument) > 0) {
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

// The limit at an argument that is not finite, or NaN where there is none.
template <bool Scaled, class N> BOYS_DETAIL_INLINE N limit_at(N z) {
  using T = part_of<N>;
  const kind x = classify(real_part(z));
  const bool has_nan = x == kind::nan || classify(imag_part(z)) == kind::nan;
  if (!has_nan && (x == kind::finite || (real_part(z) < 0) == Scaled)) {
    return N{};
  }
  if constexpr (is_cx<N>) {
    return {not_a_number<T>, not_a_number<T>};
  } else {
    return has_nan ? not_a_number<T> : infinity<T>;
  }
}

// Moderate is false where the caller has dealt with moderate arguments itself.
template <bool Scaled, bool Moderate = true, class N, class Out>
BOYS_DETAIL_OUTLINE void any_precision_orders(int n, N z, Out out) {
  if (classify(real_part(z)) != kind::finite || classify(imag_part(z)) != kind::finite) {
    for (int m = out.first; m <= n; ++m) {
      out.put(m, limit_at<Scaled>(z));
    }
    return;
  }
  if constexpr (Moderate) {
    if (largest_part(z) <= exp_limit) {
      by_recursion<Scaled>(n, z, out);
      return;
    }
  }
  by_asymptotic_series<Scaled>(n, z, out);
}

} // namespace portable
} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail
