// Tags for the screened operators. They are the same in files with any flags.
#pragma once

#include "status.hpp"

namespace boys::detail {
inline namespace BOYS_DETAIL_VERSION {

template <bool Short> struct attenuated_operator {};
template <bool Slater> struct tenno_operator {};
struct truncated_operator {};

// Order m is G_m, sqrt(u) (G_(m-1) - G_m), or G_(m-1), from which libcint makes both.
enum class tenno_weight { yukawa, slater, lowered };

} // namespace BOYS_DETAIL_VERSION

inline namespace BOYS_DETAIL_DATA {

template <class Operator> inline constexpr int highest_order = max_order;
// NOLINTNEXTLINE(misc-definitions-in-headers)
template <> inline constexpr int highest_order<truncated_operator> = max_truncated_order;

// Up to this many arguments, a batch is faster one at a time than with one in each lane. The
// family is an operator, or else the complex function.
template <class Family> inline constexpr std::size_t few_arguments = 3;
template <bool Short> inline constexpr std::size_t few_arguments<attenuated_operator<Short>> = 2;
template <bool Slater> inline constexpr std::size_t few_arguments<tenno_operator<Slater>> = 1;

// Above this omega^2 might overflow, and 1 - s is rho/omega^2.
inline constexpr double huge_omega = 0x1p480;

} // namespace BOYS_DETAIL_DATA
} // namespace boys::detail
