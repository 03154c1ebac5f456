// erf z in double, in the first quadrant, from the kernels of F_0 at w = z^2 (DLMF 7.2.1):
//
//   erf z = 2 z F_0(w)/sqrt(pi) = 1 - 2 z e^(-w) S(w)/sqrt(pi).
//
// The second form serves wherever S has a kernel, since it keeps a small imaginary part.
// Region: parts of w up to exp_limit.
#ifndef BOYS_DETAIL_FILE
#include "../complex/single.inl"
#define BOYS_DETAIL_FILE "../special/error_function.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// To the right of this Re z, w lies outside the parabola.
inline constexpr double erf_seam = 1.25;

// The 1 of the second form. Along the imaginary axis, a Stokes line, it is not part of Re erf.
template <class T> BOYS_DETAIL_INLINE cx<T> erf_constant(cx<T> z) {
  return {z.re < 1 ? T(0) : T(1), 0};
}

// u = e^(z^2) erfc z, for 1 <= Re z <= erf_seam and |z| < 2. This is Taylor's series from the seam,
// whose terms follow from u' = 2 z u - 2/sqrt(pi).
template <class T> BOYS_DETAIL_INLINE cx<T> scaled_erfc_beside_seam(cx<T> z) {
  constexpr T factor = 1 / tables::half_root_pi<T>;
  const cx<T> from{erf_seam, z.im};
  const T h = z.re - erf_seam;
  const cx<T> start = factor * from * run_kernel<use_rational>(0, from * from, factors<cx<T>>{});
  cx<T> before = start;
  cx<T> term = h * (T(2) * from * start - cx<T>{factor, 0});
  cx<T> sum = term;
  for (int k = 2; k <= 20; ++k) {
    const cx<T> next = (2 * h / static_cast<T>(k)) * (from * term + h * before);
    before = term;
    term = next;
    sum = sum + term;
  }
  return start + sum;
}

// `square` holds w, and then what its rounding lost. Each is a real and an imaginary part.
template <class T> BOYS_DETAIL_OUTLINE void bounded_erf(T x, T y, const T* square, T* result) {
  const cx<T> z{x, y};
  const cx<T> w{square[0], square[1]};
  const cx<T> factor = (1 / tables::half_root_pi<T>)*z;
  const bool distant = norm(w) >= asymptotic_radius * asymptotic_radius;
  cx<T> value;
  if (x < erf_seam && norm(w) < taylor_radius * taylor_radius) {
    value = factor * taylor<tables::taylor.size>(w);
  } else {
    const auto f = make_factors<as_defined>(exponential_factor<as_defined>(w) *
                                            cx<T>{1 - square[2], -square[3]});
    if (distant || x >= erf_seam) {
      const cx<T> s =
          distant ? run_kernel<use_asymptotic>(0, w, f) : run_kernel<use_rational>(0, w, f);
      value = erf_constant(z) - factor * s * f.decay;
    } else if (x >= 1 && y > 0.75 && y < 1.5) {
      // Im erf changes sign here while erfc is still small, so it needs the second form.
      value = erf_constant(z) - scaled_erfc_beside_seam(z) * f.decay;
    } else {
      value = factor * (w.im < strip_width ? run_kernel<use_dawson>(0, w, f)
                                           : run_kernel<use_gauss_legendre>(0, w, f));
    }
  }
  store(result, value);
}

BOYS_DETAIL_END_TARGET
