// Written by tools/generate_tables.py. Change the generator, not this file.
#pragma once

#include "types.hpp"

// clang-format off
namespace boys::detail::tables {
inline namespace BOYS_DETAIL_DATA {

// 24 nodes up to t_max^2 = 45. Error 0.154 eps, with arctan.
inline constexpr quotient_table<24, false> gauss_legendre = {
    {{0x1.671d9c7b5ce02p+5, 0x1.635b56cbccd9ap+5, 0x1.5ca911fbe5347p+5, 0x1.532325b6ea03p+5,
     0x1.46f261a54bfcdp+5, 0x1.384b107d10c56p+5, 0x1.276c104cd93bap+5, 0x1.149dc35fc4165p+5,
     0x1.0030d94ecd359p+5, 0x1.d4f9e9646f7eep+4, 0x1.a7be662ab8213p+4, 0x1.79713adc081aep+4,
     0x1.4ad90f8ae09b6p+4, 0x1.1cbdce178dec4p+4, 0x1.dfca90e7181dcp+3, 0x1.8a1fcfc1f5429p+3,
     0x1.39eae6ced4208p+3, 0x1.e107ed4f72676p+2, 0x1.5e4bdbebdd8cfp+2, 0x1.dba508e6332ffp+1,
     0x1.22fcf1e614eddp+1, 0x1.2b6f7037f8e41p+0, 0x1.b19bd5b592282p-2, 0x1.82828f3801276p-5}},
    {{0x1.87118c5d0ce15p-7, 0x1.c65ee3af88b0ap-6, 0x1.63d7d3f761cecp-5, 0x1.e30668d95cf46p-5,
     0x1.30179a1bf2ac5p-4, 0x1.6d659bdcc706p-4, 0x1.a92b51af04f0ap-4, 0x1.e3288653555b4p-4,
     0x1.0d8f7971284cp-3, 0x1.28693f8430d88p-3, 0x1.4204c054375c6p-3, 0x1.5a467cb727232p-3,
     0x1.711468dab726bp-3, 0x1.8656083322322p-3, 0x1.99f487c195c14p-3, 0x1.abdad693c8047p-3,
     0x1.bbf5bc615b7c8p-3, 0x1.ca33ee2e49217p-3, 0x1.d68620dbe9c6p-3, 0x1.e0df19948e02fp-3,
     0x1.e933bbfff1042p-3, 0x1.ef7b16313b6d1p-3, 0x1.f3ae6a41c137p-3, 0x1.f5c9358e2701ep-3}},
    {{0x1.cd45feff4b81fp-72, 0x1.acb09a6e572d9p-70, 0x1.83b0df1d633eap-68, 0x1.b0a17c95dc308p-66,
     0x1.3884c8dec4392p-63, 0x1.251e185b54603p-60, 0x1.5f422b65274a1p-57, 0x1.05c8f2dc49ea3p-53,
     0x1.d51eaae1cd12cp-50, 0x1.e5edd54820e3p-46, 0x1.16b90c318a897p-41, 0x1.525ac4ce0c555p-37,
     0x1.9ea66574e2908p-33, 0x1.e910ab5630e74p-29, 0x1.08b78dfffb566p-24, 0x1.f639d32903cdap-21,
     0x1.8f5ce05a52627p-17, 0x1.feb8681ac54f5p-14, 0x1.f98c723a55789p-11, 0x1.7669f852512abp-8,
     0x1.92f96fe59eed1p-6, 0x1.33a9dac69a4a7p-4, 0x1.472f40e0c4faap-3, 0x1.dea92cb49f30dp-3}},
    0x1p-2,
};

// arctan(sqrt(z)/t_max)/sqrt(pi z) in powers of z.
inline constexpr list<double, 24> arctan = {
    {0x1.587ddfa2f5d71p-4, -0x1.46a110b8d9ec3p-11, 0x1.16b93aa491002p-17, -0x1.1b25d1ec42084p-23,
     0x1.3935d86894e52p-29, -0x1.6c7682cd7a0f4p-35, 0x1.b699feff26ccdp-41, -0x1.0e4efa7387cb3p-46,
     0x1.5335eeff69273p-52, -0x1.afa68a4085cfp-58, 0x1.15b7d06a8764fp-63, -0x1.68a1855d11c3bp-69,
     0x1.d7dd94c8f7288p-75, -0x1.36b1808452ac1p-80, 0x1.9b669f94bb26fp-86, -0x1.11ad6bcf658f8p-91,
     0x1.6da3f220a3453p-97, -0x1.ea4e6f1ab2f3fp-103, 0x1.49d0d20a45a35p-108,
     -0x1.bd042b9894cefp-114, 0x1.2d04e6f59207ap-119, -0x1.983428a8f5a7ap-125,
     0x1.156080c3b7bcep-130, -0x1.79b46dfa2b37ap-136},
};

} // namespace BOYS_DETAIL_DATA
} // namespace boys::detail::tables
// clang-format on
