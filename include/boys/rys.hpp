/// @file
/// Rys rules: the n roots r = t^2, in ascending order, and their weights w, for which
///
///     the sum of w r^m is F_m(x), for m = 0 to 2n - 1.
///
/// Exactly n of each are written, for n from 1 to max_roots. A negative x, or NaN, gives NaN.
/// Nothing needs setting up, allocates or throws. The largest relative error of any root or weight
/// is:
///
///     plain, n <= 5     8 eps          n <= 13     1e-13          n <= 32     1e-12
///
/// For a complex z the bound is on each moment, as docs/reference.md defines: 1e-13 up to five
/// roots, and 1e-12 up to 13.
#pragma once

#include "detail/platform/hide_macros.hpp"

#include "detail/entry/rys.hpp"

namespace boys {
inline namespace BOYS_DETAIL_BUILD {

/// The rule for the weight exp(-x t^2) on 0 <= t <= 1.
BOYS_DETAIL_PUBLIC status rys_roots(int n, double x, double* roots, double* weights) noexcept {
  return detail::plain_rys<detail::unknown_order>(n, x, roots, weights);
}

/// The same, for N roots where that is known at compile time.
template <int N>
BOYS_DETAIL_PUBLIC void rys_roots(double x, double* roots, double* weights) noexcept {
  static_assert(N >= 1 && N <= max_roots, "boys: N must be from 1 to 32 (max_roots)");
  detail::plain_rys<N>(N, x, roots, weights);
}

/// The rule for any complex z, and n up to max_complex_roots. The roots come by rising real part.
template <class C = std::complex<double>, detail::if_complex_double<C> = 0>
BOYS_DETAIL_HOST inline status rys_roots(int n, detail::same<C> z, C* roots,
                                         detail::same<C>* weights) noexcept {
  return detail::complex_rys<detail::as_defined>(n, z, roots, weights);
}

/// Point k of the rule for z[i] goes to [k * stride + i * step], and nothing else is written. T is
/// double or std::complex<double>. The three arrays must not overlap.
template <class T>
BOYS_DETAIL_HOST inline status rys_batch(int n, const detail::same<T>* z, std::size_t count,
                                         T* roots, detail::same<T>* weights, std::size_t stride,
                                         std::size_t step = 1) noexcept {
  return detail::rule_batch<detail::as_defined>(n, z, count, roots, weights, stride, step);
}

} // namespace BOYS_DETAIL_BUILD

/// The complex rules with their weights times exp(z), which stay in range where Re z is very
/// negative.
namespace scaled {
inline namespace BOYS_DETAIL_BUILD {

template <class C = std::complex<double>, detail::if_complex_double<C> = 0>
BOYS_DETAIL_HOST inline status rys_roots(int n, detail::same<C> z, C* roots,
                                         detail::same<C>* weights) noexcept {
  return detail::complex_rys<detail::times_exp>(n, z, roots, weights);
}

template <class C = std::complex<double>, detail::if_complex_double<C> = 0>
BOYS_DETAIL_HOST inline status rys_batch(int n, const detail::same<C>* z, std::size_t count,
                                         C* roots, detail::same<C>* weights, std::size_t stride,
                                         std::size_t step = 1) noexcept {
  return detail::rule_batch<detail::times_exp>(n, z, count, roots, weights, stride, step);
}

} // namespace BOYS_DETAIL_BUILD
} // namespace scaled

namespace long_range {
inline namespace BOYS_DETAIL_BUILD {

/// The rule on 0 <= t <= sqrt(s), with s as in attenuated.hpp. An s outside [0, 1] gives NaN.
BOYS_DETAIL_PUBLIC status rys_roots(int n, double x, double s, double* roots,
                                    double* weights) noexcept {
  return detail::attenuated_rys<detail::long_part>(n, x, s, roots, weights);
}

} // namespace BOYS_DETAIL_BUILD
} // namespace long_range

namespace short_range {
inline namespace BOYS_DETAIL_BUILD {

/// The rule on sqrt(s) <= t <= 1. Where a weight underflows, its root is still right.
BOYS_DETAIL_PUBLIC status rys_roots(int n, double x, double s, double* roots,
                                    double* weights) noexcept {
  return detail::attenuated_rys<detail::short_part>(n, x, s, roots, weights);
}

} // namespace BOYS_DETAIL_BUILD
} // namespace short_range

namespace yukawa {
inline namespace BOYS_DETAIL_BUILD {

/// The rule whose moments are yukawa::F, with u as in yukawa.hpp. Its roots rise strictly within
/// (0, 1), and each moment is within 1e-12. A negative u gives NaN. T is always double; as a
/// template, it costs nothing in a file that does not call it.
template <class T = double>
BOYS_DETAIL_HOST inline status rys_roots(int n, detail::same<T> x, detail::same<T> u,
                                         detail::same<T>* roots,
                                         detail::same<T>* weights) noexcept {
  return detail::tenno_rys<detail::tenno_weight::yukawa>(n, x, u, roots, weights);
}

} // namespace BOYS_DETAIL_BUILD
} // namespace yukawa

namespace slater {
inline namespace BOYS_DETAIL_BUILD {

/// The same for slater::F.
template <class T = double>
BOYS_DETAIL_HOST inline status rys_roots(int n, detail::same<T> x, detail::same<T> u,
                                         detail::same<T>* roots,
                                         detail::same<T>* weights) noexcept {
  return detail::tenno_rys<detail::tenno_weight::slater>(n, x, u, roots, weights);
}

} // namespace BOYS_DETAIL_BUILD
} // namespace slater
} // namespace boys

#include "detail/platform/restore_macros.hpp"
