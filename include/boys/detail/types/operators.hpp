// Tags for the screened operators.
#pragma once

#include "../platform/namespaces.hpp"

namespace boys::detail {
inline namespace BOYS_DETAIL_BUILD {

template <bool Short> struct attenuated_operator {};
template <bool Slater> struct tenno_operator {};

} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail
