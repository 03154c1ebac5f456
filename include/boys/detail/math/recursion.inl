// The recursions in the order (the paper's section I), for real or complex scalars or vectors:
//
//   z F_(m+1) = (m + 1/2) F_m - e^(-z)/2.
//
// Forward is stable while m <= |z| and backward while m > |z|, so the two meet at order |z|.
#ifndef BOYS_DETAIL_FILE
#include "../tables/elementary.hpp"
#include "../tables/series.hpp"
#include "../types/status.hpp"
#include "packed.inl"
#define BOYS_DETAIL_FILE "../math/recursion.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// Every formula for F_n has terms with the factor 1 and terms with e^(-z). The scaled function
// has e^z and 1 in their places, and is otherwise the same.
template <class N> struct factors { N algebraic, decay; };

// Multiplies each result on its way to `out`, if Wanted.
template <class V, class Out, bool Wanted = true> struct times_factor {
  V factor;
  Out out;

  BOYS_DETAIL_INLINE void put(int order, V value) const {
    out.put(order, Wanted ? factor * value : value);
  }
};

// From e^z if Scaled, else from e^(-z).
template <bool Scaled, class N> BOYS_DETAIL_INLINE factors<N> make_factors(N exponential_of_z) {
  const N one = number<N>(1);
  return Scaled ? factors<N>{exponential_of_z, one} : factors<N>{one, exponential_of_z};
}

// sqrt(pi/z)/2, the part of F_0 that the forward recursion carries undamped to every order.
// One Newton step refines it from an approximate z^(-1/2).
template <class N>
BOYS_DETAIL_INLINE compensated<N> leading_term(coefficient<N> z, N z_inverse_root) {
  using V = part_of<N>;
  using T = scalar_of<V>;
  const N guess = broadcast<V>(tables::half_root_pi<T>) * z_inverse_root;
  const N high = leading_bits<13>(guess); // Its square times z.high is exact.
  const N low = guess - high;
  const N square = high * high;
  N defect = mul_add(-z.high, square, broadcast<V>(tables::pi_high / 4));
  defect = mul_add(-z.low, square, defect + broadcast<V>(tables::pi_low<T> / 4));
  defect = mul_add(-z.value, (high + guess) * low, defect);
  return {high, mul_add(broadcast<V>(2 / tables::pi<T>) * guess, defect, low)};
}

// algebraic * leading + rest, with the rounding errors of neither operation.
template <bool Scaled, class N>
BOYS_DETAIL_INLINE compensated<N> forward_start(compensated<N> leading, N algebraic, N rest) {
  if constexpr (Scaled) {
    const auto one = broadcast<part_of<N>>(1);
    return affine_step(split(algebraic), leading, rest, one, one);
  } else {
    const N high = leading_bits(leading.high + rest);
    return {high, ((leading.high - high) + rest) + leading.low};
  }
}

// Up to this order, the forward recursion needs no compensation where e^(-z) is negligible.
inline constexpr int top_plain_order = 3;

// Gives out.put(m, F_m) the orders from 0 up to last <= top_plain_order.
template <class N, class Out>
BOYS_DETAIL_INLINE void plain_forward(int last, N z_inverse, N decay, N value, Out out) {
  using V = part_of<N>;
  const N source = broadcast<V>(-0.5) * decay;
  out.put(0, value);
  BOYS_DETAIL_UNROLL
  for (int m = 1; m <= top_plain_order; ++m) {
    if (m > last) {
      break;
    }
    value = z_inverse * mul_add(broadcast<V>(m - 0.5), value, source);
    out.put(m, value);
  }
}

// The same to any order, with compensated steps. Near a zero of F_n the result is four times
// smaller than its two parts (seven times at n = 128).
template <class N, class Out>
BOYS_DETAIL_INLINE void forward(int last, coefficient<N> z, N z_inverse, N decay,
                                compensated<N> value, Out out) {
  using V = part_of<N>;
  const N source = broadcast<V>(-0.5) * decay;
  V half_odd = broadcast<V>(0.5);
  out.put(0, value_of(value));
  for (int m = 1; m <= last; ++m, half_odd += broadcast<V>(1)) {
    value = affine_step(half_odd, value, source, z, z_inverse);
    out.put(m, value_of(value));
  }
}

// F_m from F_(m+1). Errors die away on the way down, so this needs no compensation.
template <class N> BOYS_DETAIL_INLINE N backward_step(int m, N z, N half_decay, N above) {
  using V = part_of<N>;
  if constexpr (is_wide<V>) {
    return mul_add(z, above, half_decay) / static_cast<V>(m + 0.5);
  } else {
    const auto factor = broadcast<V>(table<tables::inverse_half_odd>().at[m]);
    if constexpr (std::is_same_v<N, V>) {
      return mul_add(factor * z, above, factor * half_decay); // One operation waits for `above`.
    } else {
      return factor * mul_add(z, above, half_decay);
    }
  }
}

// F_to from F_from.
template <class N> BOYS_DETAIL_INLINE N descend(int from, int to, N z, N decay, N value) {
  const N half_decay = broadcast<part_of<N>>(0.5) * decay;
  for (int m = from - 1; m >= to; --m) {
    value = backward_step(m, z, half_decay, value);
  }
  return value;
}

// Gives out.put(m, F_m) the orders from n down to last.
template <class N, class Out>
BOYS_DETAIL_INLINE void backward(int n, int last, N z, N decay, N value, Out out) {
  const N half_decay = broadcast<part_of<N>>(0.5) * decay;
  out.put(n, value);
  for (int m = n - 1; m >= last; --m) {
    value = backward_step(m, z, half_decay, value);
    out.put(m, value);
  }
}

// F_n by Kummer's series (DLMF 8.5.1), which is Taylor's series of the scaled function:
//
//   e^z F_n(z) = sum_k (2z)^k/((2n + 1)(2n + 3) ... (2n + 2k + 1)).
//
// Summed from the last term, it is the backward recursion from order `stop`.
// Region: |z| < n, where it hardly cancels.
template <class N> BOYS_DETAIL_INLINE N kummer(int n, int stop, N z, N decay) {
  using V = part_of<N>;
  using T = scalar_of<V>;
  // The small terms go two at a time over one denominator, which shortens the chain of dependent
  // operations. The leading ones would show the rounding of z^2, so they go singly.
  constexpr int leading = 6;
  static_assert(max_order + leading < tables::inverse_half_odd.size);
  constexpr double unit = 1.0 / 64; // Each factor is in this unit, to keep the products in range.
  const N half_decay = broadcast<V>(0.5 * unit) * decay;
  const N small_z = broadcast<V>(unit) * z;
  const N square = small_z * small_z;
  const N carried = small_z * half_decay;
  N numerator{};
  T denominator = 1;
  int m = stop;
  for (double half_odd = (stop + 0.5) * unit; m > n + leading; m -= 2, half_odd -= 2 * unit) {
    const N source = mul_add(broadcast<V>(denominator * static_cast<T>(half_odd)), half_decay,
                             broadcast<V>(denominator) * carried);
    numerator = mul_add(square, numerator, source);
    denominator *= static_cast<T>(half_odd * (half_odd - unit));
  }
  return descend(m + 1, n, z, decay, broadcast<V>(1 / denominator) * numerator);
}

// Its `stop` in double, for |z| <= radius <= n. The line lies above the need at every radius.
BOYS_DETAIL_INLINE int kummer_stop(int n, double radius) {
  const int least = n + 12;
  return least + 1 + static_cast<int>((table<tables::kummer_stop>().at[n] - least) * radius / n);
}

BOYS_DETAIL_END_TARGET
