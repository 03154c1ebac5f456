/// @file
/// The Coulomb operator cut off at the radius r_c, for float and double:
///
///     G_0(x, r) = the integral from 0 to r of exp(-t^2 - x) sinh(2 t sqrt(x))/sqrt(x) dt
///
/// With the reduced exponent rho, r = r_c sqrt(rho). G_m is (-d/dx)^m of G_0, and takes the place
/// of F_m(x). Statuses and batches are as in boys.hpp, but the orders end at max_truncated_order.
/// r = 0 gives 0, an infinite r gives F_m(x), and a negative x or r gives NaN.
///
/// G_m has zeros. So its error is measured against the larger of |G_m| and
/// |G_(m+1)| max(1, sqrt(x))/sqrt(m + 1), where that is above 1e-280. For a double it is under
/// 1e-13 up to m = 8, and 1e-11 up to m = 24; docs/reference.md says what holds above.
#pragma once

#include "detail/platform/hide_macros.hpp"

#include "boys.hpp"
#include "detail/entry/screened.hpp"
#ifdef BOYS_DETAIL_KERNELS
#include "detail/truncated/batch.inl"
#endif

namespace boys::truncated {
inline namespace BOYS_DETAIL_BUILD {

/// Order n alone, or NaN if n is out of range. An integer x gives a double.
template <class T>
BOYS_DETAIL_PUBLIC detail::promoted<T> F(int n, T x, detail::promoted<T> r) noexcept {
  return detail::screened_one<detail::truncated_operator>(n, static_cast<detail::promoted<T>>(x),
                                                          r);
}

/// Orders 0 to n, in out[0] to out[n].
template <class T>
BOYS_DETAIL_PUBLIC status F_all(int n, detail::same<T> x, detail::same<T> r, T* out) noexcept {
  return detail::screened_all<detail::truncated_operator>(n, x, r, out);
}

/// Order m of x[i] and r[i], in out[m * stride + i].
template <class T>
BOYS_DETAIL_DEVICE status F_batch(int n, const detail::same<T>* x, const detail::same<T>* r,
                                  std::size_t count, T* out, std::size_t stride) noexcept {
  return detail::screened_batch<detail::truncated_operator>(n, x, r, count, out, stride);
}

} // namespace BOYS_DETAIL_BUILD
} // namespace boys::truncated

#include "detail/platform/restore_macros.hpp"
