// Tags for the screened operators.
#pragma once

#include "../platform/namespaces.hpp"

namespace boys::detail {
inline namespace BOYS_DETAIL_BUILD {

template <bool Short> struct attenuated_operator {};
template <bool Slater> struct tenno_operator {};

// Order m is G_m, sqrt(u) (G_(m-1) - G_m), or G_(m-1), from which libcint makes both.
enum class tenno_weight { yukawa, slater, lowered };

} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail
