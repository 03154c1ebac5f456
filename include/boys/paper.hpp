/// @file
/// The method as published by G. Beylkin and S. Sharma, J. Chem. Phys. 155, 174117 (2021), to
/// reproduce or compare with. It runs the kernels of boys.hpp on the printed tables.
///
/// T is double or std::complex<double>, and n is at most 12; a higher order is treated as boys.hpp
/// treats one above max_order. The absolute error, of the scaled function where Re z < 0, is under
/// 5e-12, and under 2e-13 for real z >= 0.
#pragma once

#include "detail/platform/hide_macros.hpp"

#include "boys.hpp"
#include "detail/paper/published.hpp"

namespace boys::paper {
inline namespace BOYS_DETAIL_BUILD {

/// F_n(z), or NaN if n is out of range. An integer z gives a double.
template <class T> detail::promoted<T> F(int n, T z) noexcept {
  return detail::published::order<detail::as_defined>(n, static_cast<detail::promoted<T>>(z));
}

/// out[m] = F_m(z) for m = 0 to n.
template <class T> status F_all(int n, detail::same<T> z, T* out) noexcept {
  return detail::published::orders<detail::as_defined>(0, n, z, out);
}

} // namespace BOYS_DETAIL_BUILD

/// The same functions for exp(z) F_n(z).
namespace scaled {
inline namespace BOYS_DETAIL_BUILD {

template <class T> detail::promoted<T> F(int n, T z) noexcept {
  return detail::published::order<detail::times_exp>(n, static_cast<detail::promoted<T>>(z));
}

template <class T> status F_all(int n, detail::same<T> z, T* out) noexcept {
  return detail::published::orders<detail::times_exp>(0, n, z, out);
}

} // namespace BOYS_DETAIL_BUILD
} // namespace scaled
} // namespace boys::paper

#include "detail/platform/restore_macros.hpp"
