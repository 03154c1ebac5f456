// Written by tools/generate_tables.py. Change the generator, not this file.
#pragma once

#include "types.hpp"

// clang-format off
namespace boys::detail::tables {
inline namespace BOYS_DETAIL_DATA {

// F_0(z) in powers of z. Error 0.0481 eps at |z| = 2.
inline constexpr list<double, 23> taylor = {
    {0x1p+0, -0x1.5555555555555p-2, 0x1.999999999999ap-4, -0x1.8618618618618p-6,
     0x1.2f684bda12f68p-8, -0x1.8d3018d3018d3p-11, 0x1.c01c01c01c01cp-14, -0x1.bbd779334ef0bp-17,
     0x1.87a00187a0018p-20, -0x1.3777c55568ccdp-23, 0x1.c2e3054870b38p-27, -0x1.2b67310aa9f3ap-30,
     0x1.6f448e13e85e1p-34, -0x1.a289ee7e40f74p-38, 0x1.bd577e658d02p-42, -0x1.bc6250fb14231p-46,
     0x1.a173a167fba4dp-50, -0x1.7271cbe5863ecp-54, 0x1.377c2110f2083p-58, -0x1.f1b4073b34a68p-63,
     0x1.7abd72258fb6ep-67, -0x1.13246abce1bddp-71, 0x1.7e6b81382cd42p-76},
};

// z S(z) in powers of 1/z. Error 0.0717 eps at |z| = 42.
inline constexpr list<double, 32> asymptotic = {
    {0x1p-1, -0x1p-2, 0x1.8p-2, -0x1.ep-1, 0x1.a4p+1, -0x1.d88p+3, 0x1.44d8p+6, -0x1.07ef8p+9,
     0x1.eee11p+11, -0x1.06e7908p+15, 0x1.3832fb98p+18, -0x1.99c2ea378p+21, 0x1.26841857e4p+25,
     -0x1.cc2e6609544p+28, 0x1.84472617df16p+32, -0x1.5fe07a85a22bfp+36, 0x1.54e176b1751a9p+40,
     -0x1.5f88826700c36p+44, 0x1.807d4ea0a8d5bp+48, -0x1.bc90e2e9c3372p+52, 0x1.0ee84a4672f59p+57,
     -0x1.5b199f2a434aap+61, 0x1.d26a6de0ca6c5p+65, -0x1.47f2d5420e542p+70, 0x1.e1aca939050bap+74,
     -0x1.70c8318fa7dcep+79, 0x1.25df877e79c4p+84, -0x1.e6ba386979acap+88, 0x1.a248087aa4906p+93,
     -0x1.7488278d3a909p+98, 0x1.576d847631fd5p+103, -0x1.47546240a7a57p+108},
};

// (e^u - 1)/u in powers of u, for |u| <= 1/4.
inline constexpr list<double, 12> exp_quotient = {
    {0x1p+0, 0x1p-1, 0x1.5555555555555p-3, 0x1.5555555555555p-5, 0x1.1111111111111p-7,
     0x1.6c16c16c16c17p-10, 0x1.a01a01a01a01ap-13, 0x1.a01a01a01a01ap-16, 0x1.71de3a556c734p-19,
     0x1.27e4fb7789f5cp-22, 0x1.ae64567f544e4p-26, 0x1.1eed8eff8d898p-29},
};

// 1/(m + 1/2).
inline constexpr list<double, 135> inverse_half_odd = {
    {0x1p+1, 0x1.5555555555555p-1, 0x1.999999999999ap-2, 0x1.2492492492492p-2,
     0x1.c71c71c71c71cp-3, 0x1.745d1745d1746p-3, 0x1.3b13b13b13b14p-3, 0x1.1111111111111p-3,
     0x1.e1e1e1e1e1e1ep-4, 0x1.af286bca1af28p-4, 0x1.8618618618618p-4, 0x1.642c8590b2164p-4,
     0x1.47ae147ae147bp-4, 0x1.2f684bda12f68p-4, 0x1.1a7b9611a7b96p-4, 0x1.0842108421084p-4,
     0x1.f07c1f07c1f08p-5, 0x1.d41d41d41d41dp-5, 0x1.bacf914c1badp-5, 0x1.a41a41a41a41ap-5,
     0x1.8f9c18f9c18fap-5, 0x1.7d05f417d05f4p-5, 0x1.6c16c16c16c17p-5, 0x1.5c9882b931057p-5,
     0x1.4e5e0a72f0539p-5, 0x1.4141414141414p-5, 0x1.3521cfb2b78c1p-5, 0x1.29e4129e4129ep-5,
     0x1.1f7047dc11f7p-5, 0x1.15b1e5f75270dp-5, 0x1.0c9714fbcda3bp-5, 0x1.041041041041p-5,
     0x1.f81f81f81f82p-6, 0x1.e9131abf0b767p-6, 0x1.dae6076b981dbp-6, 0x1.cd85689039b0bp-6,
     0x1.c0e070381c0ep-6, 0x1.b4e81b4e81b4fp-6, 0x1.a98ef606a63bep-6, 0x1.9ec8e951033d9p-6,
     0x1.948b0fcd6e9ep-6, 0x1.8acb90f6bf3aap-6, 0x1.8181818181818p-6, 0x1.78a4c8178a4c8p-6,
     0x1.702e05c0b817p-6, 0x1.6816816816817p-6, 0x1.6058160581606p-6, 0x1.58ed2308158edp-6,
     0x1.51d07eae2f815p-6, 0x1.4afd6a052bf5bp-6, 0x1.446f86562d9fbp-6, 0x1.3e22cbce4a902p-6,
     0x1.3813813813814p-6, 0x1.323e34a2b10bfp-6, 0x1.2c9fb4d812cap-6, 0x1.27350b8812735p-6,
     0x1.21fb78121fb78p-6, 0x1.1cf06ada2811dp-6, 0x1.1811811811812p-6, 0x1.135c81135c811p-6,
     0x1.0ecf56be69c9p-6, 0x1.0a6810a6810a7p-6, 0x1.0624dd2f1a9fcp-6, 0x1.0204081020408p-6,
     0x1.fc07f01fc07fp-7, 0x1.f44659e4a4271p-7, 0x1.ecc07b301eccp-7, 0x1.e573ac901e574p-7,
     0x1.de5d6e3f8868ap-7, 0x1.d77b654b82c34p-7, 0x1.d0cb58f6ec074p-7, 0x1.ca4b3055ee191p-7,
     0x1.c3f8f01c3f8fp-7, 0x1.bdd2b899406f7p-7, 0x1.b7d6c3dda338bp-7, 0x1.b2036406c80d9p-7,
     0x1.ac5701ac5701bp-7, 0x1.a6d01a6d01a6dp-7, 0x1.a16d3f97a4b02p-7, 0x1.9c2d14ee4a102p-7,
     0x1.970e4f80cb872p-7, 0x1.920fb49d0e229p-7, 0x1.8d3018d3018d3p-7, 0x1.886e5f0abb04ap-7,
     0x1.83c977ab2beddp-7, 0x1.7f405fd017f4p-7, 0x1.7ad2208e0ecc3p-7, 0x1.767dce434a9b1p-7,
     0x1.724287f46debcp-7, 0x1.6e1f76b4337c7p-7, 0x1.6a13cd153729p-7, 0x1.661ec6a5122f9p-7,
     0x1.623fa7701624p-7, 0x1.5e75bb8d015e7p-7, 0x1.5ac056b015acp-7, 0x1.571ed3c506b3ap-7,
     0x1.5390948f40febp-7, 0x1.5015015015015p-7, 0x1.4cab88725af6ep-7, 0x1.49539e3b2d067p-7,
     0x1.460cbc7f5cf9ap-7, 0x1.42d6625d51f87p-7, 0x1.3fb013fb013fbp-7, 0x1.3c995a47babe7p-7,
     0x1.3991c2c187f63p-7, 0x1.3698df3de0748p-7, 0x1.33ae45b57bcb2p-7, 0x1.30d190130d19p-7,
     0x1.2e025c04b8097p-7, 0x1.2b404ad012b4p-7, 0x1.288b01288b013p-7, 0x1.25e22708092f1p-7,
     0x1.23456789abcdfp-7, 0x1.20b470c67c0d9p-7, 0x1.1e2ef3b3fb874p-7, 0x1.1bb4a4046ed29p-7,
     0x1.19453808ca29cp-7, 0x1.16e0689427379p-7, 0x1.1485f0e0acd3bp-7, 0x1.12358e75d3033p-7,
     0x1.0fef010fef011p-7, 0x1.0db20a88f4696p-7, 0x1.0b7e6ec259dc8p-7, 0x1.0953f39010954p-7,
     0x1.073260a47f7c6p-7, 0x1.05197f7d73404p-7, 0x1.03091b51f5e1ap-7, 0x1.010101010101p-7,
     0x1.fe01fe01fe02p-8, 0x1.fa11caa01fa12p-8, 0x1.f6310aca0dbb5p-8, 0x1.f25f644230ab5p-8,
     0x1.ee9c7f8458e02p-8, 0x1.eae807aba01ebp-8, 0x1.e741aa59750e4p-8},
};

// The order at which Kummer's series for F_n may stop, for |z| <= 2.
inline constexpr list<unsigned char, 129> kummer_stop_small = {
    {23, 23, 23, 23, 23, 24, 24, 25, 25, 26, 26, 27, 28, 29, 29, 30, 31, 32, 32, 33, 34, 35, 36,
     36, 37, 38, 39, 40, 41, 42, 43, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 53, 54, 55, 56,
     57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78,
     79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 94, 95, 96, 97, 98, 99, 100,
     101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117, 118, 119,
     120, 121, 122, 123, 124, 125, 126, 127, 128, 129, 130, 131, 132, 133, 134, 135, 136, 137},
};

// The order at which Kummer's series for F_n may stop, for |z| <= n.
inline constexpr list<unsigned char, 129> kummer_stop = {
    {0, 18, 23, 27, 30, 34, 37, 39, 42, 45, 47, 49, 52, 54, 56, 58, 61, 63, 65, 67, 69, 71, 73, 75,
     77, 79, 80, 82, 84, 86, 88, 90, 91, 93, 95, 97, 98, 100, 102, 104, 105, 107, 109, 110, 112,
     114, 115, 117, 119, 120, 122, 124, 125, 127, 128, 130, 132, 133, 135, 136, 138, 139, 141, 143,
     144, 146, 147, 149, 150, 152, 153, 155, 156, 158, 159, 161, 162, 164, 165, 167, 168, 170, 171,
     173, 174, 176, 177, 179, 180, 182, 183, 185, 186, 188, 189, 191, 192, 193, 195, 196, 198, 199,
     201, 202, 204, 205, 206, 208, 209, 211, 212, 213, 215, 216, 218, 219, 221, 222, 223, 225, 226,
     228, 229, 230, 232, 233, 235, 236, 237},
};

} // namespace BOYS_DETAIL_DATA
} // namespace boys::detail::tables
// clang-format on
