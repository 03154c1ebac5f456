/// @file
/// Lets T be __float128 or std::float128_t in F, F_all and F_batch, plain and scaled, for real
/// arguments. The error is within 32 ulp. Nothing needs linking: libquadmath is not used.
#pragma once

#if !defined(__SIZEOF_FLOAT128__) && !defined(__FLOAT128__) && !defined(__STDCPP_FLOAT128_T__)
#error "boys: this compiler or target has no __float128. On AArch64, long double has 113 bits."
#else

#include "boys.hpp"

namespace boys::detail {
inline namespace BOYS_DETAIL_BUILD {

#if defined(__SIZEOF_FLOAT128__) || defined(__FLOAT128__)
__extension__ using quad_type = __float128; // icpx would warn of the keyword
template <> struct precision<quad_type> : quad_precision {};
#endif
#ifdef __STDCPP_FLOAT128_T__
template <> struct precision<decltype(0.0F128)> : quad_precision {};
#endif

} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail

#endif
