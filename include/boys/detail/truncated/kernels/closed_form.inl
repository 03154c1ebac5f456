// The closed form. With s = sqrt(x), G_0 is a second difference of the Gaussian's tail,
//
//   2s G_0 = g_0,   g_k = h_k(s - r) + h_k(s + r) - 2 h_k(s),
//
// where h_0 is that tail, and h_k(y) = H_(k-1)(y) e^(-y^2) is (-d/dy)^k of it (DLMF 7.10.1).
// The derivatives in x are then sums of the g_k, with the coefficients of Bessel's polynomials:
//
//   (2s)^(m+1) G_m = u(m, 0),   u(m, j) = (2m - 1)/s u(m - 1, j) + u(m - 2, j + 2),
//
// from u(0, j) = g_j and u(-1, j) = g_(j-1).
//
// Region: x >= (m + 1)/2, and r s not small. Error: a few eps of the same sums of magnitudes.
#ifndef BOYS_DETAIL_FILE
#include "../../math/gaussian.inl"
#define BOYS_DETAIL_FILE "../truncated/kernels/closed_form.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// h_0, h_1, ... at one point, or at one in each lane.
template <class V> struct tail_derivatives {
  V twice_y, below, above;

  BOYS_DETAIL_INLINE static tail_derivatives of(gaussian_at<V> at) {
    return {at.y + at.y, at.tail, at.value};
  }

  // For k = 0, 1, ... in turn.
  BOYS_DETAIL_INLINE V next(int k) {
    if (k >= 2) {
      const V product = twice_y * above;
      const V value = k == 2 ? product : mul_add(broadcast<V>(4 - 2 * k), below, product);
      below = above;
      above = value;
    }
    return k == 0 ? below : above;
  }
};

template <class V> struct three_points {
  tail_derivatives<V> inner, middle, outer;
  V size; // of the terms of the last g_k

  BOYS_DETAIL_INLINE static three_points of(gaussian_at<V> a, gaussian_at<V> b, gaussian_at<V> c) {
    using at = tail_derivatives<V>;
    return {at::of(a), at::of(b), at::of(c), V{}};
  }

  BOYS_DETAIL_INLINE static three_points tabulated(V s, V r) {
    return of(tabulated_gaussian(s, -r), tabulated_gaussian(s, -V{}), tabulated_gaussian(s, r));
  }

  // g_k, for k = 0, 1, ... in turn.
  BOYS_DETAIL_INLINE V next(int k) {
    const V a = inner.next(k);
    const V b = middle.next(k);
    const V c = outer.next(k);
    if constexpr (!std::is_class_v<V>) {
      size = mul_add(broadcast<V>(2), magnitude(b), magnitude(a) + magnitude(c));
    }
    return mul_add(broadcast<V>(-2), b, a + c);
  }
};

// u(0, 0), u(1, 0), ... up to u(Top, 0).
template <int Top, class V> struct bessel_sums {
  V s_inverse;
  V diagonal[Top / 2 + 1]; // u(k - j, j) for each even j

  // For k = 0, 1, ... in turn.
  BOYS_DETAIL_INLINE V next(int k, V g) {
    if (k % 2 == 0) {
      diagonal[k / 2] = g;
    }
    double odd = k % 2 == 0 ? 3 : 1; // 2m - 1
    for (int j = (k + 1) / 2 - 1; j >= 0; --j, odd += 4) {
      g = diagonal[j] = mul_add(odd * s_inverse, diagonal[j], g);
    }
    return g;
  }
};

BOYS_DETAIL_END_TARGET
