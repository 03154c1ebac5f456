// Written by tools/generate_tables.py. Change the generator, not this file.
#pragma once

#include "types.hpp"

// clang-format off
namespace boys::detail::tables {
inline namespace BOYS_DETAIL_DATA {

// Table 1.
inline constexpr rational_table<22, 24> paper_rational = {
    {0x1.e57119613bf09p+4, 0x1.60fda9ce7194ap+4, 0x1.00adbd963f7eep+4, 0x1.754a2ebb2fcfbp+3,
     0x1.0f7068da1b0b6p+3, 0x1.8ac187af83021p+2, 0x1.1f0c5f689a7d4p+2, 0x1.a174e3d6d3b4ep+1,
     0x1.2f8e202142298p+1, 0x1.b9766f5677cd4p+0, 0x1.4102e1d7791a1p+0, 0x1.d2d961959eabbp-1,
     0x1.53788943d47e2p-1, 0x1.edae21f6da616p-2, 0x1.66cc487254af6p-2, 0x1.039e6de0e0715p-2,
     0x1.6fc4a5be0c23fp-3, 0x1.ec7d9225944f7p-4, 0x1.29fe89d8ee0a3p-4, 0x1.2f9ffc2515784p-5,
     0x1.b4616955996bep-7, 0x1.836abb3dedbb7p-10, 0x1.836abb3dedbb7p-10, 0x1.836abb3dedbb7p-10},
    {0x1.28f9824c84014p-45, 0x1.e6d2d4d2d1124p-34, 0x1.4d8bc99ea77b9p-25, 0x1.61ca0084a9e08p-19,
     0x1.c6b31f108446cp-15, 0x1.ea6fddc42d2d1p-12, 0x1.1950e5c1c68fbp-9, 0x1.97cc6de06d87bp-8,
     0x1.a756b07a0480cp-7, 0x1.58bc56af0f0dap-6, 0x1.d6967c6e98e88p-6, 0x1.1a7ed6c318edap-5,
     0x1.34f0e9106fa0fp-5, 0x1.3bc7552cba645p-5, 0x1.345d437be7ac2p-5, 0x1.29c23c6af6806p-5,
     0x1.2ba4cb956bc33p-5, 0x1.3b04e25d8e702p-5, 0x1.4ba33605fbcc1p-5, 0x1.57cc45b9b4134p-5,
     0x1.5f528643bac18p-5, 0x1.62e3e0c9b62d9p-5, 0x0p+0, 0x0p+0},
    {0x1.1991f3b751d48p-40, 0x1.4fa222f3fbfafp-29, 0x1.4e6e2819de2fbp-21, 0x1.01f0ebdd374b4p-15,
     0x1.e21f467c3c71p-12, 0x1.7a2176cbace9dp-9, 0x1.3b6f4a36fa94fp-7, 0x1.4c7f19466bd59p-6,
     0x1.f5faa21824a7ep-6, 0x1.293df708cfe73p-5, 0x1.270bff2d007acp-5, 0x1.019562112c85bp-5,
     0x1.99ac7b34cbbcfp-6, 0x1.307ad5341c203p-6, 0x1.b0307df4ff3c1p-7, 0x1.2df7c8cec4243p-7,
     0x1.ae776c06bd9f8p-8, 0x1.2f03f422ae5e5p-8, 0x1.820a182fe90d5p-9, 0x1.97c1a104fc77cp-10,
     0x1.2b6f1dbf45ep-11, 0x1.0c89395f287e8p-14, 0x0p+0, 0x0p+0},
};

// Table 2.
inline constexpr quotient_table<16, true> paper_exponential_sum = {
    {{0x1.c49ab75dd6d3p+2, -0x1.2492d44010551p-1, -0x1.2e090bd0562f1p+2, -0x1.cae8eb6381e03p+2,
     -0x1.0faddf6efbe34p+3, 0x1.2483ebad79024p+5, -0x1.9f07bf4817dc8p+1, -0x1.1d02e8037874ep+3,
     0x1.c49ab75dd6d3p+2, -0x1.2492d44010551p-1, -0x1.2e090bd0562f1p+2, -0x1.cae8eb6381e03p+2,
     -0x1.0faddf6efbe34p+3, 0x1.f4p+9, 0x1.f4p+9, 0x1.f4p+9},
    {0x1.07cbf1e919b76p+4, 0x1.a8ea1f751f3b8p+3, 0x1.3f790ae9913b6p+3, 0x1.aaf588312647cp+2,
     0x1.abf72a92962c9p+1, 0x0p+0, 0x0p+0, 0x0p+0, -0x1.07cbf1e919b76p+4, -0x1.a8ea1f751f3b8p+3,
     -0x1.3f790ae9913b6p+3, -0x1.aaf588312647cp+2, -0x1.abf72a92962c9p+1, 0x0p+0, 0x0p+0, 0x0p+0}},
    {{-0x1.2a24f0d7f8d2fp-28, 0x1.dada6f55bcd9fp-22, 0x1.afe7cea6f5f18p-19, -0x1.e0dcd011849fep-17,
     -0x1.4e7567f1e5ap-17, -0x1.4f2870b4459f7p-34, -0x1.0353c7efb8f7fp-17, 0x1.9b2876ae53138p-15,
     -0x1.2a24f0d7f8d2fp-28, 0x1.dada6f55bcd9fp-22, 0x1.afe7cea6f5f18p-19, -0x1.e0dcd011849fep-17,
     -0x1.4e7567f1e5ap-17, 0x0p+0, 0x0p+0, 0x0p+0},
    {-0x1.c1769c2c7bf4fp-26, -0x1.d1a1157cb5c4cp-22, 0x1.b0c6d51b7381p-19, 0x1.2ea56f8807f84p-17,
     -0x1.2d15d22f48f33p-15, 0x0p+0, 0x0p+0, 0x0p+0, 0x1.c1769c2c7bf4fp-26, 0x1.d1a1157cb5c4cp-22,
     -0x1.b0c6d51b7381p-19, -0x1.2ea56f8807f84p-17, 0x1.2d15d22f48f33p-15, 0x0p+0, 0x0p+0, 0x0p+0}},
    {{0x1.408fc3c06bc2ap-36, 0x1.86867896d282cp-24, -0x1.04ce0d2218938p-11, -0x1.a3d7f33a10733p-7,
     0x1.520f2dffbef9cp-4, -0x1.8e36a4ef71adp-87, -0x1.9eda8f92e1dd1p-13, 0x1.726e855e01182p-2,
     0x1.408fc3c06bc2ap-36, 0x1.86867896d282cp-24, -0x1.04ce0d2218938p-11, -0x1.a3d7f33a10733p-7,
     0x1.520f2dffbef9cp-4, 0x0p+0, 0x0p+0, 0x0p+0},
    {0x1.d0a3f3c90d12p-37, -0x1.2567f70fe3197p-20, -0x1.e35fcd1b6c835p-14, 0x1.256c7e5349cefp-6,
     0x1.4a7c42ecbde41p-3, 0x0p+0, 0x0p+0, 0x0p+0, -0x1.d0a3f3c90d12p-37, 0x1.2567f70fe3197p-20,
     0x1.e35fcd1b6c835p-14, -0x1.256c7e5349cefp-6, -0x1.4a7c42ecbde41p-3, 0x0p+0, 0x0p+0, 0x0p+0}},
    0x1p-3,
};

// z S(z) in powers of 1/z, with the integral cut at t_max.
inline constexpr list<double, 7> paper_asymptotic = {
    {0x1.ffffffffffffcp-2, -0x1.fffffffffff0ap-3, 0x1.7ffffffffef93p-2, -0x1.dfffffffee77ap-1,
     0x1.a3ffffff6a216p+1, -0x1.d87ffffafda76p+3, 0x1.44d7ffea8c1fep+6},
};

// t_max = e^(7/4).
inline constexpr double paper_t_max = 0x1.704b6905bacbfp+2;

// 16 nodes up to it.
inline constexpr quotient_table<16, false> paper_gauss_legendre = {
    {{0x1.061f845cb7197p+5, 0x1.f4e32aefce848p+4, 0x1.cd0b3c66ecadp+4, 0x1.982c796527ee5p+4,
     0x1.5ab8ce77c892dp+4, 0x1.1996ca3679489p+4, 0x1.b32399fcd6966p+3, 0x1.3da8449230883p+3,
     0x1.b1f235ac93f96p+2, 0x1.1173606aef3ddp+2, 0x1.3747e3480e76ap+1, 0x1.35785a5a9e889p+0,
     0x1.fb2fcf1fce3c4p-2, 0x1.321fc478d783dp-3, 0x1.a0add6ee24e25p-6, 0x1.e79d0e9cb0533p-11}},
    {{0x1.6915c6f2fb179p-5, 0x1.9defe276a2ff8p-4, 0x1.3c5d5c4a86f0fp-3, 0x1.9e57a74ee3114p-3,
     0x1.f15911c3dd885p-3, 0x1.19308372de032p-2, 0x1.2f8ad622cfe8dp-2, 0x1.3aeca8a1e74cp-2,
     0x1.3aeca8a1e74cp-2, 0x1.2f8ad622cfe8dp-2, 0x1.19308372de032p-2, 0x1.f15911c3dd885p-3,
     0x1.9e57a74ee3114p-3, 0x1.3c5d5c4a86f0fp-3, 0x1.9defe276a2ff8p-4, 0x1.6915c6f2fb179p-5}},
    {{0x1.2b5bc73510a65p-52, 0x1.716607df4a12bp-49, 0x1.a9be029294d76p-45, 0x1.da824807c6828p-40,
     0x1.9e5c00119ad99p-34, 0x1.ad094cc63d9bp-28, 0x1.8b96134f4b52ap-22, 0x1.f816699e22072p-17,
     0x1.6e4782c36a778p-12, 0x1.0ee5864bc1901p-8, 0x1.8b5608da65ac9p-6, 0x1.28f39f3f86e02p-4,
     0x1.f8fda7c5f2f89p-4, 0x1.1070d1b25c51fp-3, 0x1.938ae1f3280c9p-4, 0x1.68bfd86fac54bp-5}},
    0x1p-3,
};

// t_max,1 = sqrt(t_max^2 + 1).
inline constexpr double paper_t_max_1 = 0x1.75d060f4d720bp+2;

// 16 nodes up to it.
inline constexpr quotient_table<16, false> paper_gauss_legendre_1 = {
    {{0x1.0e09de1fcd41dp+5, 0x1.0201a5763a2c2p+5, 0x1.daf759823ea42p+4, 0x1.a47fdf9e37222p+4,
     0x1.6531268f31a6bp+4, 0x1.22179f50e00e9p+4, 0x1.c047750b5eb24p+3, 0x1.473fed5aa0b2fp+3,
     0x1.bf0cd7e3d6a46p+2, 0x1.19b54ba1bd421p+2, 0x1.40ae40e6bd579p+1, 0x1.3ed0b89a8080ap+0,
     0x1.054050d786719p-1, 0x1.3b5e44dc99f3dp-3, 0x1.ad42fd578076ep-6, 0x1.f6569166f48ebp-11}},
    {{0x1.6e7f1614722b1p-5, 0x1.a423f615e2904p-4, 0x1.411b195f994ccp-3, 0x1.a48d490a9f1cp-3,
     0x1.f8cd273ff5ba9p-3, 0x1.1d674d4793f74p-2, 0x1.341761c20e68cp-2, 0x1.3fa4df2f1719fp-2,
     0x1.3fa4df2f1719fp-2, 0x1.341761c20e68cp-2, 0x1.1d674d4793f74p-2, 0x1.f8cd273ff5ba9p-3,
     0x1.a48d490a9f1cp-3, 0x1.411b195f994ccp-3, 0x1.a423f615e2904p-4, 0x1.6e7f1614722b1p-5}},
    {{0x1.c3dd521057596p-54, 0x1.235bdb473e36ap-50, 0x1.6a063c87c3b22p-46, 0x1.bdd4ed4bb7785p-41,
     0x1.b5317451afcafp-35, 0x1.ffe3f872f7d36p-29, 0x1.0a4c5d10a36a2p-22, 0x1.7b1f9f3c3cad3p-17,
     0x1.2eef903971e25p-12, 0x1.e358ff17002dp-9, 0x1.74d97bd46cd3ap-6, 0x1.229903f90377ep-4,
     0x1.f8f31d40d8ef3p-4, 0x1.13473c0b0eb3cp-3, 0x1.994695a400d0dp-4, 0x1.6e253bf562552p-5}},
    0x1p-3,
};

} // namespace BOYS_DETAIL_DATA
} // namespace boys::detail::tables
// clang-format on
