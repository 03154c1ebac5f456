// Overloads of the public functions that return a wide vector by value, for where they may not be
// inlined (see BOYS_DETAIL_ON_VECTOR).
//
// A caller whose target has wider registers than the file's would look for the result in one, and
// the callee would put it in memory. By Microsoft's convention it is in memory for both.
#pragma once

#include "boys.hpp"

#ifdef BOYS_DETAIL_VECTORS_BY_CALL

// V is a parameter only so that the body waits for a call, and `F<__m256d>` finds it.
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are a type and a constant.
#define BOYS_DETAIL_WIDE_RESULTS(Wide, Scaled)                                                     \
  template <class V = Wide, std::enable_if_t<std::is_same_v<V, Wide>, int> = 0>                    \
  __attribute__((ms_abi)) inline V F(int n, const Wide& x) noexcept {                              \
    V result{};                                                                                    \
    detail::register_one<Scaled, detail::lanes_in<V>>(n, detail::lanes_at(&x),                     \
                                                      detail::lanes_at(&result));                  \
    return result;                                                                                 \
  }                                                                                                \
  template <int N, class V = Wide, std::enable_if_t<N == 0 && std::is_same_v<V, Wide>, int> = 0>   \
  __attribute__((ms_abi)) inline std::array<V, 1> F_all(const Wide& x) noexcept {                  \
    return {F<V>(0, x)};                                                                           \
  }
// NOLINTEND(bugprone-macro-parentheses)

namespace boys {
namespace detail {
using four_lanes = double __attribute__((vector_size(32)));
using eight_lanes = double __attribute__((vector_size(64)));
} // namespace detail

inline namespace BOYS_DETAIL_BUILD {
BOYS_DETAIL_WIDE_RESULTS(detail::four_lanes, detail::as_defined)
BOYS_DETAIL_WIDE_RESULTS(detail::eight_lanes, detail::as_defined)
} // namespace BOYS_DETAIL_BUILD

namespace scaled {
inline namespace BOYS_DETAIL_BUILD {
BOYS_DETAIL_WIDE_RESULTS(detail::four_lanes, detail::times_exp)
BOYS_DETAIL_WIDE_RESULTS(detail::eight_lanes, detail::times_exp)
} // namespace BOYS_DETAIL_BUILD
} // namespace scaled
} // namespace boys

#endif
