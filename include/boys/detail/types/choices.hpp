// Names for the values of template parameters, so that a call says what it chooses.
//
// All kernels share these names too:
//
//   V, N            The type V is double or vec, and the type N is real or complex. An int N is an
//                   order.
//   Top             A bound on the order that is known at compile time, so that code for higher
//                   orders is left out.
//   short_vectors   The namespace with at most four lanes: AVX2's under AVX-512, and otherwise the
//                   current one. One argument's orders do not fill more.
//   out             A kernel for one order returns it. One for many calls out.put(m, value), or
//                   out.put(m, values, count) with an order in each lane, or out.next(value) if it
//                   makes them in turn. The caller's out stores, scales or merges them.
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
