// The plain function of a float in device code. The first match wins:
//
//   n <= 8, and x >= 0     polynomials in single precision
//   the rest               any_precision/, out of line and in double, since it needs no large table
#pragma once

#include "../any_precision/regions.hpp"
#include "kernels/floats.hpp"

BOYS_DETAIL_BEGIN_SCALAR

template <class T>
BOYS_DETAIL_OUTLINE void rare_float_orders(int first, int n, T x, T* out, std::size_t stride) {
  any_precision_orders<as_defined>(n, static_cast<double>(x), output<T>{out, stride, first});
}

// Its result comes in a register, so that the caller's array can stay in registers too.
template <class T> BOYS_DETAIL_OUTLINE T rare_float_order(int n, T x) {
  T result;
  rare_float_orders(n, n, x, &result, 1);
  return result;
}

template <class T> BOYS_DETAIL_INLINE T float_order(int n, T x) {
  return BOYS_DETAIL_LIKELY(n <= top_float_order && float_place::serves(x))
             ? float_place::of(x).order(n)
             : rare_float_order(n, x);
}

template <class T> BOYS_DETAIL_INLINE void float_orders(int n, T x, T* out, std::size_t stride) {
  if (BOYS_DETAIL_LIKELY(n <= top_float_order && float_place::serves(x))) {
    const float_place at = float_place::of(x);
    for (int m = 0; m <= n; ++m, out += stride) {
      *out = at.order(m);
    }
  } else {
    rare_float_orders(0, n, x, out, stride);
  }
}

template <int N, class T> BOYS_DETAIL_INLINE void known_float_orders(T x, T* out) {
  static_assert(N <= top_float_order);
  if (BOYS_DETAIL_LIKELY(float_place::serves(x))) {
    const float_place at = float_place::of(x);
    BOYS_DETAIL_UNROLL
    for (int m = 0; m <= N; ++m) {
      out[m] = at.order(m);
    }
  } else {
    BOYS_DETAIL_UNROLL
    for (int m = 0; m <= N; ++m) {
      out[m] = rare_float_order(m, x);
    }
  }
}

BOYS_DETAIL_END_SCALAR
