// From the public functions for Rys rules to their code for the instruction set.
#pragma once

#include "../rys/single.inl"

namespace boys::detail {
inline namespace BOYS_DETAIL_BUILD {

// Too many roots leave NaN in the first root and weight, so that an ignored status shows.
BOYS_DETAIL_INLINE bool check_roots(int n, double* roots, double* weights) {
  if (BOYS_DETAIL_LIKELY(n >= 1 && n <= max_roots)) {
    return true;
  }
  if (n > 0) {
    *roots = *weights = not_a_number<double>;
  }
  return false;
}

// Known is n where that is a constant, else 0.
template <int Known, bool Odds = false>
BOYS_DETAIL_INLINE status plain_rys(int n, double x, double* roots, double* weights) {
  if (!check_roots(n, roots, weights)) {
    return status::bad_order;
  }
  return BOYS_DETAIL_FOR_ONE(rys_plain<Known, Odds>(n, x, roots, weights));
}

template <bool Short>
BOYS_DETAIL_INLINE status attenuated_rys(int n, double x, double s, double* roots,
                                         double* weights) {
  if (!check_roots(n, roots, weights)) {
    return status::bad_order;
  }
  BOYS_DETAIL_FOR_ONE(rys_attenuated<Short>(n, x, s, roots, weights));
  return status::ok;
}

} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail
