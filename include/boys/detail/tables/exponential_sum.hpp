// Written by tools/generate_tables.py. Change the generator, not this file.
#pragma once

#include "types.hpp"

// clang-format off
namespace boys::detail::tables {
inline namespace BOYS_DETAIL_DATA {

// F_16: 14 terms, sum of |w| 1.16. Fit error 0.0148 eps.
inline constexpr quotient_table<16, true> exponential_sum_16 = {
    {{0x1.02a8c4e29d875p+3, 0x1.02a8c4e29d875p+3, -0x1.6d58e5e4e738p-1, -0x1.6d58e5e4e738p-1,
     -0x1.7958a52a803acp+2, -0x1.7958a52a803acp+2, -0x1.2a0253721ee11p+3, -0x1.2a0253721ee11p+3,
     -0x1.72bb55b15471p+3, -0x1.72bb55b15471p+3, -0x1.9fbc46ee6d134p+3, -0x1.9fbc46ee6d134p+3,
     -0x1.b5552f585106fp+3, -0x1.b5552f585106fp+3, 0x1.f4p+9, 0x1.f4p+9},
    {-0x1.ab65f00e70b1bp+4, 0x1.ab65f00e70b1bp+4, -0x1.5715ac578dbcbp+4, 0x1.5715ac578dbcbp+4,
     -0x1.120c662fa41d6p+4, 0x1.120c662fa41d6p+4, -0x1.a4b9f9f9b75a4p+3, 0x1.a4b9f9f9b75a4p+3,
     -0x1.2a37dcca4c54p+3, 0x1.2a37dcca4c54p+3, -0x1.644dc1518916dp+2, 0x1.644dc1518916dp+2,
     -0x1.da2028942b804p+0, 0x1.da2028942b804p+0, 0x0p+0, 0x0p+0}},
    {{-0x1.7fd8686af7429p-40, -0x1.7fd8686af7429p-40, 0x1.23c1486471e88p-32, 0x1.23c1486471e88p-32,
     0x1.902820131d44dp-29, 0x1.902820131d44dp-29, -0x1.56c42d12c15d8p-26, -0x1.56c42d12c15d8p-26,
     -0x1.610db139f5de1p-26, -0x1.610db139f5de1p-26, 0x1.6493a8ef14576p-23, 0x1.6493a8ef14576p-23,
     -0x1.146b2e5dcbfc4p-23, -0x1.146b2e5dcbfc4p-23, 0x0p+0, 0x0p+0},
    {0x1.14379b2ffcb9bp-37, -0x1.14379b2ffcb9bp-37, 0x1.fababf39f6fc1p-33, -0x1.fababf39f6fc1p-33,
     -0x1.a222e4012c8ebp-29, 0x1.a222e4012c8ebp-29, -0x1.c0b3704c4390fp-27, 0x1.c0b3704c4390fp-27,
     0x1.464c6702d65cep-24, -0x1.464c6702d65cep-24, -0x1.7028e65702062p-26, 0x1.7028e65702062p-26,
     -0x1.b6e3de00cddf6p-23, 0x1.b6e3de00cddf6p-23, 0x0p+0, 0x0p+0}},
    {{-0x1.5cb8c6b3cbaf8p-49, -0x1.5cb8c6b3cbaf8p-49, -0x1.84ea6e70200cbp-31,
     -0x1.84ea6e70200cbp-31, -0x1.503db3fd8d211p-20, -0x1.503db3fd8d211p-20,
     -0x1.b995e6471833fp-14, -0x1.b995e6471833fp-14, 0x1.5e957189cc9dep-10, 0x1.5e957189cc9dep-10,
     0x1.8fbd6d57a3f59p-5, 0x1.8fbd6d57a3f59p-5, 0x1.998b54baf4f78p-3, 0x1.998b54baf4f78p-3,
     0x0p+0, 0x0p+0},
    {-0x1.fe130f214f59cp-52, 0x1.fe130f214f59cp-52, -0x1.05cf08913242fp-33, 0x1.05cf08913242fp-33,
     -0x1.d8b7224958c03p-21, 0x1.d8b7224958c03p-21, -0x1.fc1f4479fbac4p-13, 0x1.fc1f4479fbac4p-13,
     -0x1.11c894e3f7a6bp-7, 0x1.11c894e3f7a6bp-7, -0x1.c1d4c24f4c357p-5, 0x1.c1d4c24f4c357p-5,
     -0x1.d87a1a56f50c6p-5, 0x1.d87a1a56f50c6p-5, 0x0p+0, 0x0p+0}},
    0x0p+0,
};

// F_24: 16 terms, sum of |w| 1.08. Fit error 0.0757 eps.
inline constexpr quotient_table<16, true> exponential_sum_24 = {
    {{-0x1.6cb22784f8fd5p+2, -0x1.6cb22784f8fd5p+2, -0x1.89e8d3cd75cfbp+3, -0x1.89e8d3cd75cfbp+3,
     -0x1.0cde2c6334578p+4, -0x1.0cde2c6334578p+4, -0x1.41014676e7e6bp+4, -0x1.41014676e7e6bp+4,
     -0x1.6701b280ad175p+4, -0x1.6701b280ad175p+4, -0x1.81c164d435e55p+4, -0x1.81c164d435e55p+4,
     -0x1.92dcc054a7cb7p+4, -0x1.92dcc054a7cb7p+4, -0x1.9b374d3970f0bp+4, -0x1.9b374d3970f0bp+4},
    {-0x1.4761d30991633p+5, 0x1.4761d30991633p+5, -0x1.0a2cc9c92a10ap+5, 0x1.0a2cc9c92a10ap+5,
     -0x1.b2a27059de5d5p+4, 0x1.b2a27059de5d5p+4, -0x1.5b8fc383363f2p+4, 0x1.5b8fc383363f2p+4,
     -0x1.0a37d1dd7679ap+4, 0x1.0a37d1dd7679ap+4, -0x1.78789f8faea71p+3, 0x1.78789f8faea71p+3,
     -0x1.c0f4f8f0fb05fp+2, 0x1.c0f4f8f0fb05fp+2, -0x1.2a6a4afc0a523p+1, 0x1.2a6a4afc0a523p+1}},
    {{-0x1.1dfe8ca41e4dfp-55, -0x1.1dfe8ca41e4dfp-55, -0x1.57db80128c435p-51,
     -0x1.57db80128c435p-51, 0x1.db1820b79835dp-48, 0x1.db1820b79835dp-48, 0x1.3ac55b4f1f48dp-45,
     0x1.3ac55b4f1f48dp-45, -0x1.921935589c3d5p-43, -0x1.921935589c3d5p-43, -0x1.4e37ff19568e3p-44,
     -0x1.4e37ff19568e3p-44, 0x1.f2d32923e297bp-41, 0x1.f2d32923e297bp-41, -0x1.7b8df2cbfc239p-41,
     -0x1.7b8df2cbfc239p-41},
    {-0x1.d1da22defc8ep-58, 0x1.d1da22defc8ep-58, 0x1.896f628466706p-51, -0x1.896f628466706p-51,
     0x1.f1522aed21e1cp-48, -0x1.f1522aed21e1cp-48, -0x1.7aa070bd69595p-45, 0x1.7aa070bd69595p-45,
     -0x1.8d4edb92dfd2fp-44, 0x1.8d4edb92dfd2fp-44, 0x1.16760ae6e8491p-41, -0x1.16760ae6e8491p-41,
     -0x1.a48f1b7938791p-43, 0x1.a48f1b7938791p-43, -0x1.1b602f93025dfp-40, 0x1.1b602f93025dfp-40}},
    {{0x1.46a8168a9d56fp-47, 0x1.46a8168a9d56fp-47, -0x1.db45fe53e2e78p-34, -0x1.db45fe53e2e78p-34,
     -0x1.84bc473539d7p-23, -0x1.84bc473539d7p-23, -0x1.86bba8ccaca08p-17, -0x1.86bba8ccaca08p-17,
     0x1.a2418aa4b06eap-13, 0x1.a2418aa4b06eap-13, 0x1.2643a3000a862p-7, 0x1.2643a3000a862p-7,
     0x1.148990d0be35cp-4, 0x1.148990d0be35cp-4, 0x1.62f4a043152e4p-3, 0x1.62f4a043152e4p-3},
    {0x1.7bde89deaf249p-49, -0x1.7bde89deaf249p-49, -0x1.74e1c6f3aaad6p-33, 0x1.74e1c6f3aaad6p-33,
     0x1.e36d908ec47d2p-25, -0x1.e36d908ec47d2p-25, 0x1.afa6c8c0db51ep-16, -0x1.afa6c8c0db51ep-16,
     0x1.1d44eee873b9ap-10, -0x1.1d44eee873b9ap-10, 0x1.80e6f0ff92871p-7, -0x1.80e6f0ff92871p-7,
     0x1.3fa33f10e39cep-5, -0x1.3fa33f10e39cep-5, 0x1.e8d2ace5b68a1p-6, -0x1.e8d2ace5b68a1p-6}},
    0x0p+0,
};

// F_40: 15 terms, sum of |w| 1.83. Fit error 0.318 eps.
inline constexpr quotient_table<16, true> exponential_sum_40 = {
    {{-0x1.012d929d303a3p+5, -0x1.012d929d303a3p+5, -0x1.298664c4e38e2p+5, -0x1.298664c4e38e2p+5,
     -0x1.45386b5f7fc1ap+5, -0x1.45386b5f7fc1ap+5, -0x1.595632764c48cp+5, -0x1.595632764c48cp+5,
     -0x1.67d4b15663e95p+5, -0x1.67d4b15663e95p+5, -0x1.71adf86610bc7p+5, -0x1.71adf86610bc7p+5,
     -0x1.776945b6cac79p+5, -0x1.776945b6cac79p+5, -0x1.794b502c1e16ap+5, 0x1.f4p+9},
    {-0x1.7c63445fe70efp+5, 0x1.7c63445fe70efp+5, -0x1.373fb1df7d7f2p+5, 0x1.373fb1df7d7f2p+5,
     -0x1.f87db03995fbp+4, 0x1.f87db03995fbp+4, -0x1.8c24b261e92d1p+4, 0x1.8c24b261e92d1p+4,
     -0x1.255bd8fcc78afp+4, 0x1.255bd8fcc78afp+4, -0x1.83e82fda4b708p+3, 0x1.83e82fda4b708p+3,
     -0x1.8213d9646cf6ap+2, 0x1.8213d9646cf6ap+2, 0x0p+0, 0x0p+0}},
    {{0x1.048cdef9b5cefp-82, 0x1.048cdef9b5cefp-82, 0x1.757b1720408cap-78, 0x1.757b1720408cap-78,
     0x1.127930e1b782p-76, 0x1.127930e1b782p-76, -0x1.c09e4115a11dbp-75, -0x1.c09e4115a11dbp-75,
     -0x1.84b15754acb0ep-72, -0x1.84b15754acb0ep-72, -0x1.04fd9d8a5a418p-71,
     -0x1.04fd9d8a5a418p-71, 0x1.9d92474aab094p-72, 0x1.9d92474aab094p-72, 0x1.34e5d8b3c1334p-70,
     0x0p+0},
    {-0x1.9bad07fd88cabp-81, 0x1.9bad07fd88cabp-81, -0x1.9443eaad24823p-78, 0x1.9443eaad24823p-78,
     -0x1.55dda550a8655p-75, 0x1.55dda550a8655p-75, -0x1.2de18d58e80fdp-73, 0x1.2de18d58e80fdp-73,
     -0x1.a83632b852626p-74, 0x1.a83632b852626p-74, 0x1.11c2168b156afp-71, -0x1.11c2168b156afp-71,
     0x1.fa768d12e71c7p-71, -0x1.fa768d12e71c7p-71, 0x0p+0, 0x0p+0}},
    {{-0x1.76d355ca0d1f3p-35, -0x1.76d355ca0d1f3p-35, 0x1.92011639d277fp-24, 0x1.92011639d277fp-24,
     0x1.133604e49752cp-17, 0x1.133604e49752cp-17, -0x1.040ff738018c5p-11, -0x1.040ff738018c5p-11,
     -0x1.6a11e1e83393ap-7, -0x1.6a11e1e83393ap-7, -0x1.76a63c0c1be4bp-6, -0x1.76a63c0c1be4bp-6,
     0x1.08dd57df131f6p-3, 0x1.08dd57df131f6p-3, 0x1.3d98445186273p-2, 0x0p+0},
    {0x1.a1f1fe4e4808dp-35, -0x1.a1f1fe4e4808dp-35, 0x1.430676a2dcfddp-25, -0x1.430676a2dcfddp-25,
     -0x1.fbfc86157924p-17, 0x1.fbfc86157924p-17, -0x1.22e4b22aec1f5p-11, 0x1.22e4b22aec1f5p-11,
     0x1.6f23afddccedbp-9, -0x1.6f23afddccedbp-9, 0x1.1d42ae4e1ec2ap-4, -0x1.1d42ae4e1ec2ap-4,
     0x1.64f63e1785283p-3, -0x1.64f63e1785283p-3, 0x0p+0, 0x0p+0}},
    0x0p+0,
};

} // namespace BOYS_DETAIL_DATA
} // namespace boys::detail::tables
// clang-format on
