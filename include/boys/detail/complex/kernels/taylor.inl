// Taylor's series about 0 (the paper's section II B).
//
//   F_0(z) = sum_k (-z)^k/(k! (2k + 1)).
//
// Region: |z| < 2. Truncation error under 0.1 eps; the sum cancels by 4 at z = 2.
#ifndef BOYS_DETAIL_FILE
#include "../../math/recursion.inl"
#include "../../types/status.hpp"
#define BOYS_DETAIL_FILE "../complex/kernels/taylor.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

template <int Terms, class V> BOYS_DETAIL_INLINE cx<V> taylor(cx<V> z) {
  return polynomial<Terms>(table<tables::taylor>().at, z);
}

// Kummer's series (DLMF 8.5.1) is Taylor's series of the scaled function:
//
//   e^z F_n(z) = sum_k (2z)^k/((2n + 1)(2n + 3) ... (2n + 2k + 1)).
//
// Summed from the last term, it is the backward recursion from order `stop`.
// Region: |z| < n, where it hardly cancels.
template <class N> BOYS_DETAIL_INLINE N kummer(int n, int stop, N z, N decay) {
  using V = part_of<N>;
  // The small terms go two at a time and are divided once, which shortens the chain of dependent
  // operations. The leading ones would show the rounding of z^2.
  constexpr int leading = 6;
  static_assert(max_order + leading < tables::inverse_half_odd.size);
  const N half_decay = broadcast<V>(0.5) * decay;
  const N square = z * z;
  const N carried = z * half_decay;
  N value{};
  double scale = 1; // Times e^(-z), it stays under e^670.
  int m = stop;
  for (double half_odd = stop + 0.5; m > n + leading; m -= 2, half_odd -= 2) {
    const N source =
        mul_add(broadcast<V>(scale * half_odd), half_decay, broadcast<V>(scale) * carried);
    value = mul_add(square, value, source);
    scale *= half_odd * (half_odd - 1);
  }
  return descend(m + 1, n, z, decay, broadcast<V>(1 / scale) * value);
}

BOYS_DETAIL_END_TARGET
