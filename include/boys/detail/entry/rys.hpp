// From the public functions for Rys rules to their code, with the checks.
#pragma once

#include "checks.hpp"
#ifdef BOYS_DETAIL_KERNELS
#include "in_line/rys.hpp"
#endif

namespace boys::detail {
inline namespace BOYS_DETAIL_BUILD {

template <class T> inline constexpr int most_roots = is_complex<T> ? max_complex_roots : max_roots;
template <class T>
using if_complex_double = std::enable_if_t<is_complex<T> && is_double<real_of<T>>, int>;

// Too many roots leave NaN in the first root and weight, so that an ignored status shows.
template <class T>
BOYS_DETAIL_INLINE bool check_roots(int n, T* roots, T* weights, std::size_t count = 1,
                                    std::size_t step = 1) {
  if (BOYS_DETAIL_LIKELY(n >= 1 && n <= most_roots<T>)) {
    return true;
  }
  for (std::size_t i = 0; n > 0 && i < count; ++i) {
    fill_with_nan(roots + i * step, 1);
    fill_with_nan(weights + i * step, 1);
  }
  return false;
}

// Whether k stride + i step is the same for two pairs with k < n and i < count.
BOYS_DETAIL_INLINE bool overlaps(int n, std::size_t count, std::size_t stride, std::size_t step) {
  const auto rows = static_cast<std::size_t>(n);
  if (BOYS_DETAIL_LIKELY(count == 0 || (step == 1 && stride >= count) ||
                         (stride == 1 && step >= rows))) {
    return false;
  }
  if (step == 0) {
    return count > 1 || (stride == 0 && n > 1);
  }
  for (std::size_t apart = 1; apart < rows; ++apart) {
    if (apart * stride % step == 0 && apart * stride / step < count) {
      return true;
    }
  }
  return false;
}

template <int Known, bool Odds = as_roots>
BOYS_DETAIL_INLINE status plain_rys(int n, double x, double* roots, double* weights) {
  if (!check_roots(n, roots, weights)) {
    return status::bad_order;
  }
  return rules_for<Known, Odds>::one(n, x, roots, weights);
}

template <bool Short>
BOYS_DETAIL_INLINE status attenuated_rys(int n, double x, double s, double* roots,
                                         double* weights) {
  if (!check_roots(n, roots, weights)) {
    return status::bad_order;
  }
  attenuated_rules<Short>::one(n, x, s, roots, weights);
  return status::ok;
}

template <tenno_weight Weight>
BOYS_DETAIL_INLINE status tenno_rys(int n, double x, double u, double* roots, double* weights) {
  if (!check_roots(n, roots, weights)) {
    return status::bad_order;
  }
  tenno_rules<Weight>::one(n, x, u, roots, weights);
  return status::ok;
}

template <bool Scaled, class T>
BOYS_DETAIL_INLINE status complex_rys(int n, const T& z, T* roots, T* weights) {
  if (!check_roots(n, roots, weights)) {
    return status::bad_order;
  }
  complex_rules<Scaled>::one(n, parts(&z)[0], parts(&z)[1], parts(roots), parts(weights));
  return status::ok;
}

template <bool Scaled, class T>
BOYS_DETAIL_INLINE status rule_batch(int n, const T* z, std::size_t count, T* roots, T* weights,
                                     std::size_t stride, std::size_t step) {
  constexpr bool allowed = std::is_same_v<real_of<T>, double>;
  static_assert(allowed, "boys: the Rys rules take double or std::complex<double>");
  if (!check_roots(n, roots, weights, count, step)) {
    return status::bad_order;
  }
  if (overlaps(n, count, stride, step)) {
    return status::bad_stride;
  }
  if constexpr (allowed) {
    using rules = std::conditional_t<is_complex<T>, complex_rules<Scaled>,
                                     plain_rules<unknown_order, as_roots>>;
    rules::batch(n, parts(z), count, parts(roots), parts(weights), stride, step);
  }
  return status::ok;
}

} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail
