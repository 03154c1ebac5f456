// Names for the values of template parameters, so that a call says what it chooses.
#pragma once

#include "../platform/namespaces.hpp"

namespace boys::detail {
inline namespace BOYS_DETAIL_DATA {

inline constexpr bool as_defined = false, times_exp = true;     // Scaled
inline constexpr bool long_part = false, short_part = true;     // Short
inline constexpr bool of_yukawa = false, of_slater = true;      // Slater
inline constexpr bool as_roots = false, as_odds = true;         // Odds
inline constexpr bool without_folds = false, with_folds = true; // Folded

// Known is the order, or the number of roots, where that is a constant.
inline constexpr int unknown_order = -1;

} // namespace BOYS_DETAIL_DATA
} // namespace boys::detail
