/// @file
/// Lets T be __float128 in F, F_all and F_batch, plain and scaled, for real arguments. The error is
/// within 32 ulp. Nothing needs linking: libquadmath is not used.
#pragma once

#if !defined(__SIZEOF_FLOAT128__) && !defined(__FLOAT128__)
#error "boys: this compiler or target has no __float128. On AArch64, long double has 113 bits."
#else

#include "boys.hpp"

namespace boys::detail {
inline namespace BOYS_DETAIL_BUILD {

template <> struct precision<__float128> {
  static constexpr int digits = 113;
  static constexpr int max_exponent = 16384;
};

} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail

#endif
