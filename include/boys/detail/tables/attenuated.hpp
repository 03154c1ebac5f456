// Written by tools/generate_tables.py. Change the generator, not this file.
#pragma once

#include "types.hpp"

// clang-format off
namespace boys::detail::tables {
inline namespace BOYS_DETAIL_DATA {

// S(x) for 0.75 <= x <= 800 is this polynomial over the next. Fit error 0.0757 eps.
inline constexpr list<double, 11> tail_numerator = {
    {0x1.2db9edd6f6b35p+4, 0x1.3cf05af905239p+9, 0x1.493b0bfc151fbp+12, 0x1.0a1228147a1d7p+14,
     0x1.955a3dc5edb4p+14, 0x1.41a40d6318ce9p+14, 0x1.180b97879914dp+13, 0x1.10203d5c7f03fp+11,
     0x1.2113c60132228p+8, 0x1.34e0831ab6606p+4, 0x1.fffffffffffffp-2},
};

// All coefficients are positive.
inline constexpr list<double, 12> tail_denominator = {
    {0x1.659a54ea0f5e1p+0, 0x1.6637bcf2699aep+7, 0x1.915a5bc747c63p+11, 0x1.2b3960c85968ep+14,
     0x1.898e1968b5d8bp+15, 0x1.05b988ba03c64p+16, 0x1.7b114eb1a9029p+15, 0x1.3639dc6d32c8cp+14,
     0x1.211099397647ep+12, 0x1.2a7aca1a07e2fp+9, 0x1.38e0831ab65fcp+5, 0x1p+0},
};

// Gauss-Legendre nodes on [0, 1].
inline constexpr list<double, 32> unit_nodes = {
    {0x1.ff4caf38204dbp-1, 0x1.fc510938a5e6ep-1, 0x1.f6faa8c029dd5p-1, 0x1.ef56012cfbfa1p-1,
     0x1.e5754da2ba65dp-1, 0x1.d97027eb43509p-1, 0x1.cb634a40e25e3p-1, 0x1.bb70498eb49ddp-1,
     0x1.a9bd44e243fc5p-1, 0x1.96748a34b1652p-1, 0x1.81c431433594fp-1, 0x1.6bddad5f1be3cp-1,
     0x1.54f557395ef7dp-1, 0x1.3d41efc338129p-1, 0x1.24fc1d4e2fe47p-1, 0x1.0c5de42446625p-1,
     0x1.e74437b7733b6p-2, 0x1.b607c563a0372p-2, 0x1.857c20798fdadp-2, 0x1.5615518d42105p-2,
     0x1.2844a541c8387p-2, 0x1.f8ef3af329ac5p-3, 0x1.a62dd72d3a6b8p-3, 0x1.590aec76f00edp-3,
     0x1.123ed9c52d88dp-3, 0x1.a4e5adf8ed0ebp-4, 0x1.347ec0a5e57b4p-4, 0x1.a8ab25d459a36p-5,
     0x1.0a9fed30405eep-5, 0x1.20aae7fac455ap-6, 0x1.d77b63ad0c91bp-8, 0x1.66a18fbf64a0fp-10},
};

// Their weights.
inline constexpr list<double, 32> unit_weights = {
    {0x1.cbf8bc743cc5cp-9, 0x1.0aa3c248696c9p-7, 0x1.a0060a8531ffap-7, 0x1.18c5800a355d9p-6,
     0x1.5ee963a335495p-6, 0x1.a1c6ae961fbfap-6, 0x1.e0bd76c924981p-6, 0x1.0d9b9a62cac1p-5,
     0x1.2854103b35e0cp-5, 0x1.40483e126fd14p-5, 0x1.553ee25ebebc6p-5, 0x1.6705e18e13ed1p-5,
     0x1.7572bdb3f6e51p-5, 0x1.8062fc0f6fef9p-5, 0x1.87bc776f8c6d7p-5, 0x1.8b6d9eaec77adp-5,
     0x1.8b6d9eaec77adp-5, 0x1.87bc776f8c6d7p-5, 0x1.8062fc0f6fef9p-5, 0x1.7572bdb3f6e51p-5,
     0x1.6705e18e13ed1p-5, 0x1.553ee25ebebc6p-5, 0x1.40483e126fd14p-5, 0x1.2854103b35e0cp-5,
     0x1.0d9b9a62cac1p-5, 0x1.e0bd76c924981p-6, 0x1.a1c6ae961fbfap-6, 0x1.5ee963a335495p-6,
     0x1.18c5800a355d9p-6, 0x1.a0060a8531ffap-7, 0x1.0aa3c248696c9p-7, 0x1.cbf8bc743cc5cp-9},
};

} // namespace BOYS_DETAIL_DATA
} // namespace boys::detail::tables
// clang-format on
