// Written by tools/generate_tables.py. Change the generator, not this file.
#pragma once

#include "types.hpp"

// clang-format off
namespace boys::detail::tables {
inline namespace BOYS_DETAIL_DATA {

// 22 poles. Fit error 0.299 eps.
inline constexpr rational_table<22, 24> rational = {
    {0x1.b5e04faf892f1p+4, 0x1.6aee9b081417bp+4, 0x1.33cbaced04deap+4, 0x1.076c61709a011p+4,
     0x1.c474d6c80d707p+3, 0x1.84a0655b151e1p+3, 0x1.4d0ce704588afp+3, 0x1.1c342e4de556p+3,
     0x1.e20b7e305a3a3p+2, 0x1.95772e72d497fp+2, 0x1.5182eff772ddp+2, 0x1.154ba5bf320e9p+2,
     0x1.c04086dbda347p+1, 0x1.62e9e5d989da4p+1, 0x1.11b48354eddbfp+1, 0x1.97dbae506a7f2p+0,
     0x1.220dab06cdcd4p+0, 0x1.823641cd84218p-1, 0x1.d145c36bb34a6p-2, 0x1.d94851aab65ddp-3,
     0x1.541170f82ececp-4, 0x1.2dfab80c21b9ap-7, 0x1.2dfab80c21b9ap-7, 0x1.2dfab80c21b9ap-7},
    {0x1.c76dfa02915a7p-42, 0x1.1f3b29404486p-35, 0x1.ddd599e84dfb9p-31, 0x1.aa8d7689d18cdp-27,
     0x1.f3f60810d0ad7p-24, 0x1.aceb0a3abd44ep-21, 0x1.1ff265090c995p-18, 0x1.3c4865bc59753p-16,
     0x1.2532e8df1d9e2p-14, 0x1.d54f7d4e5c3f5p-13, 0x1.49d783c71fbb6p-11, 0x1.9c828bfc13a0cp-10,
     0x1.cfb61edfb7365p-9, 0x1.d8560dc1d4e31p-8, 0x1.b6c6b2511fbacp-7, 0x1.75a772d57eea9p-6,
     0x1.24e97a77638dcp-5, 0x1.a82675dbeb3b4p-5, 0x1.1c603f1ede7e9p-4, 0x1.61d046a379dfp-4,
     0x1.9902578fda82cp-4, 0x1.b7ac7a6938c12p-4, 0x0p+0, 0x0p+0},
    {0x1.857ee4e22e606p-37, 0x1.97355f471d038p-31, 0x1.1f41a95c45fc8p-26, 0x1.b6ebead0d0d4fp-23,
     0x1.b9d14a97daa22p-20, 0x1.45907c1c60c51p-17, 0x1.769cd0a21e5c6p-15, 0x1.5f20c8c6dce5ap-13,
     0x1.140b8215436dp-11, 0x1.73a89f2b8181ap-10, 0x1.b2dd691912d99p-9, 0x1.bed326cafe5f9p-8,
     0x1.95f9cbeb64614p-7, 0x1.476b46b773b2cp-6, 0x1.d51f48f722017p-6, 0x1.29a6ee1eec9e3p-5,
     0x1.4be0204634971p-5, 0x1.3ff1f16c5d5bcp-5, 0x1.026c28d684775p-5, 0x1.470ee2fb606ddp-6,
     0x1.0fa97cf8350fep-7, 0x1.0352333b083dp-10, 0x0p+0, 0x0p+0},
};

} // namespace BOYS_DETAIL_DATA
} // namespace boys::detail::tables
// clang-format on
