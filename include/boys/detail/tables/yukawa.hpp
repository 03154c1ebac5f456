// Written by tools/generate_tables.py. Change the generator, not this file.
#pragma once

#include "types.hpp"

// clang-format off
namespace boys::detail::tables {
inline namespace BOYS_DETAIL_DATA {

// erfcx t for 0 <= t <= 64 is this polynomial over the next. Fit error 0.0544 eps.
inline constexpr list<double, 11> erfcx_numerator = {
    {0x1p+0, 0x1.2f57a72cc19bp+1, 0x1.63d87a0468cd7p+1, 0x1.0b4896692fedap+1, 0x1.1a2c2419ba81dp+0,
     0x1.b39928227181dp-2, 0x1.f1527b4371b2ep-4, 0x1.9f37c0b203faep-6, 0x1.e72b006f02002p-9,
     0x1.6d4a3261ea315p-12, 0x1.0d33e2f93c128p-16},
};

// All coefficients are positive.
inline constexpr list<double, 12> erfcx_denominator = {
    {0x1p+0, 0x1.bfc661aed6767p+1, 0x1.6e8d816c305b5p+2, 0x1.73824c824696p+2, 0x1.039d01eac4151p+2,
     0x1.076cc3c54c4cap+1, 0x1.8d61503b955dcp-1, 0x1.bf750812f6065p-3, 0x1.72819e13aff64p-5,
     0x1.b0ac5dff1ee91p-8, 0x1.43bacc9343a85p-11, 0x1.dd263a86db33ep-16},
};

} // namespace BOYS_DETAIL_DATA
} // namespace boys::detail::tables
// clang-format on
