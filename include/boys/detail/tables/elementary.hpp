// Written by tools/generate_tables.py. Change the generator, not this file.
#pragma once

#include "types.hpp"

// clang-format off
namespace boys::detail::tables {
inline namespace BOYS_DETAIL_DATA {

// pi.
template <class T> inline constexpr T pi =
    from_parts<T>(0x1.921fb54442d18p+1, 0x1.1a62633145c06p-53, 0x1.c1cd129024e09p-106);

// The first 18 bits of pi.
inline constexpr double pi_high = 0x1.921f8p+1;

// The rest.
template <class T> inline constexpr T pi_low =
    from_parts<T>(0x1.aa22168c234c5p-18, -0x1.cceba3f91f198p-73, 0x1.29024e088a67dp-126);

// Gamma(1/2)/2.
template <class T> inline constexpr T half_root_pi =
    from_parts<T>(0x1.c5bf891b4ef6bp-1, -0x1.618f13eb7ca8ap-55, 0x1.c9c1ff1c90aa3p-108);

// What a double lacks of it.
inline constexpr double half_root_pi_rest = -0x1.618f13eb7ca89p-55;

// Its first 26 bits.
inline constexpr double half_root_pi_high = 0x1.c5bf89p-1;

// The rest.
inline constexpr double half_root_pi_low = 0x1.b4ef6aa79c3bp-29;

// 1/ln 2.
inline constexpr double inverse_ln2 = 0x1.71547652b82fep+0;

// The first 30 bits of ln 2.
inline constexpr double ln2_high = 0x1.62e42ffp-1;

// The next 30 bits.
inline constexpr double ln2_middle = -0x1.718432ap-35;

// The rest.
template <class T> inline constexpr T ln2_low =
    from_parts<T>(-0x1.b0e2633fe0685p-67, 0x1.5e81e6864ce54p-121, -0x1.d2749d7cba292p-174);

// The first 32 bits of pi/2.
inline constexpr double half_pi_high = 0x1.921fb544p+0;

// The rest.
inline constexpr double half_pi_low = 0x1.0b4611a626331p-34;

// (e^r - 1 - r)/r^2 for |r| <= ln(2)/2. Fit error 0.00635 eps.
inline constexpr list<double, 11> exp_tail = {
    {0x1p-1, 0x1.5555555555557p-3, 0x1.5555555555556p-5, 0x1.11111111100bep-7,
     0x1.6c16c16c162c3p-10, 0x1.a01a01abf85abp-13, 0x1.a01a01a6e1e2ap-16, 0x1.71de01fdbf9cap-19,
     0x1.27e4db46cddd1p-22, 0x1.af4e554377204p-26, 0x1.1f7340dbc337ep-29},
};

// (sin r - r)/r^3 in powers of r^2, for |r| <= pi/4. Fit error 0.0931 eps.
inline constexpr list<double, 6> sin_tail = {
    {-0x1.5555555555555p-3, 0x1.1111111110ba5p-7, -0x1.a01a019e80693p-13, 0x1.71de379252004p-19,
     -0x1.ae60069e53efp-26, 0x1.5e098556d2fd6p-33},
};

// (cos r - 1 + r^2/2)/r^4 in powers of r^2, for |r| <= pi/4. Fit error 0.00582 eps.
inline constexpr list<double, 6> cos_tail = {
    {0x1.5555555555555p-5, -0x1.6c16c16c1696p-10, 0x1.a01a019f4d0edp-16, -0x1.27e4fa15bd814p-22,
     0x1.1eeb66b683027p-29, -0x1.907c0e63adb5ep-37},
};

} // namespace BOYS_DETAIL_DATA
} // namespace boys::detail::tables
// clang-format on
