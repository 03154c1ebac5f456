// The public names that do not depend on the compiler's flags.
#pragma once

#include "../platform/namespaces.hpp"

namespace boys {

inline namespace BOYS_DETAIL_DATA {
/// The highest order n that the functions accept.
inline constexpr int max_order = 128;
/// The same for the truncated operator.
inline constexpr int max_truncated_order = 32;
/// The most roots that a Rys rule may have.
inline constexpr int max_roots = 32;
/// The same for a complex argument.
inline constexpr int max_complex_roots = 13;
} // namespace BOYS_DETAIL_DATA

/// What became of a call that writes to an array.
enum class status {
  ok,
  bad_order, ///< n too low: nothing is written. n too high: the first result alone, as NaN.
  bad_stride ///< Two results of a batch would share a place. Nothing is written.
};

} // namespace boys
