// Written by tools/generate_tables.py. Change the generator, not this file.
#pragma once

#include "types.hpp"

// clang-format off
namespace boys::detail::tables {
inline namespace BOYS_DETAIL_DATA {

// Gauss-Laguerre rules of 1 to 13 points.
inline constexpr rule_list<91> laguerre_rules = {
    {0x1p+0, 0x1.2bec333018867p-1, 0x1.b504f333f9de6p+1, 0x1.a9c0ce2f93646p-2,
     0x1.25aafa95a0756p+1, 0x1.928e75d2368f1p+2, 0x1.4a49f10943396p-2, 0x1.beea33141aa2cp+0,
     0x1.2257fca86958fp+2, 0x1.2ca46bc0fde56p+3, 0x1.0de2c1a6d9d31p-2, 0x1.69d4c86aedc8cp+0,
     0x1.cc57adfe8e452p+1, 0x1.c57de94035546p+2, 0x1.948170c5ad3cdp+3, 0x1.c863cce7cbf17p-3,
     0x1.305ddaadd934ep+0, 0x1.7f11fbe2fcebdp+1, 0x1.719bf3c5c08cbp+2, 0x1.3acc8878ad669p+3,
     0x1.ff73b42258c1cp+3, 0x1.8b5a7bac35fb6p-3, 0x1.06d382b56edf2p+0, 0x1.48b02f67dc773p+1,
     0x1.399f628b3936ep+2, 0x1.05d43375e80a2p+3, 0x1.977e67aad4759p+3, 0x1.3654e6bd2889ap+4,
     0x1.5cbb915f670afp-3, 0x1.ceb1ffd1617fdp-1, 0x1.20239b4fde732p+1, 0x1.11119d974e47bp+2,
     0x1.c2f01d367f568p+2, 0x1.5845c35e27087p+3, 0x1.f7b3a3b1a44fdp+3, 0x1.6dcf63396143ep+4,
     0x1.37f4b7547eefcp-3, 0x1.9d4bf15cb56f5p-1, 0x1.00a844ceb8f4bp+1, 0x1.e448e00a5cc6fp+1,
     0x1.8d1e030884b5bp+2, 0x1.2bef7ec43c6e5p+3, 0x1.aeeb69abaa83ep+3, 0x1.2d566aa29bcbcp+4,
     0x1.a5fc32ce9e2cep+4, 0x1.1a33768c970c9p-3, 0x1.757b111411adfp-1, 0x1.ceef8f76edab9p+0,
     0x1.b3622dede64a3p+1, 0x1.635c18c52f60ap+2, 0x1.0a909c7e4138p+3, 0x1.7b004b28537adp+3,
     0x1.0477d70f4ebbcp+4, 0x1.5ff203f6e1d6fp+4, 0x1.debb2cca53dc4p+4, 0x1.01a190a9342c5p-3,
     0x1.54b1b39dfb5p-1, 0x1.a5aba87e1c093p+0, 0x1.8baa6a27e0967p+1, 0x1.41dfcbaec45f4p+2,
     0x1.e0a200b4eb4f6p+2, 0x1.5363f359c10c3p+3, 0x1.cdcfc7a7ec757p+3, 0x1.32dc99949745cp+4,
     0x1.937bbcc9df2eap+4, 0x1.0bfa403e53648p+5, 0x1.d9ff6f57a00acp-4, 0x1.393846ea26c3dp-1,
     0x1.833a6d3848909p+0, 0x1.6ab85d244d64p+1, 0x1.2659bee28a4f4p+2, 0x1.b60cb47c713bbp+2,
     0x1.33e1d3dbd9ccap+3, 0x1.a0319a3dc74dfp+3, 0x1.11dea38b884b2p+4, 0x1.626addbee4018p+4,
     0x1.c7ceb6bf87eccp+4, 0x1.28cafff962a57p+5, 0x1.b6daefe80ef47p-4, 0x1.21dc0a4f33a92p-1,
     0x1.66084ff668b8dp+0, 0x1.4eeca76fb4f44p+1, 0x1.0f49406f7a4c2p+2, 0x1.92b453a5a63dep+2,
     0x1.1a147ef37263p+3, 0x1.7b909e42533ep+3, 0x1.f05829a0ff3aep+3, 0x1.3e2777b9d3da7p+4,
     0x1.92f6d73dfebeap+4, 0x1.fcce61ddf07a7p+4, 0x1.45c8b8c4e9c2ep+5},
    {0x1p+0, 0x1.b504f333f9de6p-1, 0x1.2bec333018867p-3, 0x1.6c14620c1eb88p-1,
     0x1.1d33c0b424cb1p-2, 0x1.546f6673b87e9p-7, 0x1.34d09d6130e3dp-1, 0x1.6dff2a6bff6b2p-2,
     0x1.3e91dae904686p-5, 0x1.1abee8fc80701p-11, 0x1.0b238d27ea545p-1, 0x1.983c1cce6951cp-2,
     0x1.370f6e1c2d4dp-4, 0x1.d96682d29722fp-9, 0x1.8815446103d98p-16, 0x1.d5fad5e2899f5p-2,
     0x1.ab02440a48cbdp-2, 0x1.d0609b83eb41dp-4, 0x1.54c2ca7ba3531p-7, 0x1.11b24598b69ep-12,
     0x1.e2677be12457bp-21, 0x1.a32481dcc288dp-2, 0x1.aff489db62475p-2, 0x1.2d50943ee9394p-3,
     0x1.520f3b760f456p-6, 0x1.198b99c38bd32p-10, 0x1.0a2da688040eep-16, 0x1.1053f98327071p-25,
     0x1.7a0c92d51d657p-2, 0x1.acd6711e60ff2p-2, 0x1.680733b342602p-3, 0x1.11265f197bb3ap-5,
     0x1.6e491379be76p-9, 0x1.7cb24556fcd7fp-14, 0x1.c79336fddf81fp-21, 0x1.201286cd734ecp-30,
     0x1.58318653c6669p-2, 0x1.a515471650e4ap-2, 0x1.98240edfbff25p-3, 0x1.84cc039db40d3p-5,
     0x1.6efa2529c5c66p-8, 0x1.4013dc44b7e9fp-12, 0x1.ba63cfacf40f2p-18, 0x1.611cc607cc401p-25,
     0x1.2177e53155f23p-35, 0x1.3bd7fce3cf5f3p-2, 0x1.9abf2ec5fba27p-2, 0x1.be9a961cb3158p-3,
     0x1.fc9ed52df0e64p-5, 0x1.37588055dc806p-7, 0x1.8acb133884d94p-11, 0x1.da1c7bd225785p-16,
     0x1.c84440dfb409fp-22, 0x1.f9a7ddd2bcda1p-30, 0x1.16fe3e009670fp-40, 0x1.23c5883bb2fep-2,
     0x1.8f12fe2c5c4e3p-2, 0x1.dcbcb89727b57p-3, 0x1.399ba60045bd1p-4, 0x1.d7a39b6248f63p-7,
     0x1.8e2a5e3faa5d5p-10, 0x1.6510f4c42607dp-14, 0x1.33ae65c4eace2p-19, 0x1.ab26fe05f31bp-26,
     0x1.5334759f45a9cp-34, 0x1.03bf58217f5e5p-45, 0x1.0f15bd93a22bap-2, 0x1.82d353de8b072p-2,
     0x1.f3e145014944ep-3, 0x1.727ae235909d7p-4, 0x1.495b7f6860573p-6, 0x1.5d2c1e7abcafep-9,
     0x1.aa35216875fe3p-13, 0x1.18af485cf6ap-17, 0x1.664e6bc08715fp-23, 0x1.70fe5efab0398p-30,
     0x1.aee1d2e89819cp-39, 0x1.d5b4665879315p-51, 0x1.fa3e12d52d66fp-3, 0x1.7677217b7b5e8p-2,
     0x1.029fb91962916p-2, 0x1.a7d0f41ce6308p-4, 0x1.b11301f083ac8p-6, 0x1.14967ef814739p-8,
     0x1.afe3abbe75b56p-12, 0x1.8a8631134c386p-16, 0x1.88d85d7942f39p-21, 0x1.7cfebda962fd6p-27,
     0x1.29c8bb3e57b1p-34, 0x1.05344ac2c3d4cp-43, 0x1.9e25876a90dbdp-56},
};

// A longer one, with the square roots of its weights.
inline constexpr rule_list<40> laguerre_path = {
    {0x1.2475274059f3p-5, 0x1.815b3a240ef43p-3, 0x1.d9cc87992b588p-2, 0x1.b83429747f5b1p-1,
     0x1.6148639e4a818p+0, 0x1.031948f386c76p+1, 0x1.658d20817aefbp+1, 0x1.d82768cb244e6p+1,
     0x1.2d8b874ebc426p+2, 0x1.77495531c6db7p+2, 0x1.c96c827d6d0a2p+2, 0x1.120c6d6a9d70ep+3,
     0x1.43bb7753f66fep+3, 0x1.79da40f0ae156p+3, 0x1.b482876ac8056p+3, 0x1.f3d130a6587ebp+3,
     0x1.1bf353a74d943p+4, 0x1.4073a445d2c2bp+4, 0x1.677df3b1d7a6ep+4, 0x1.9129357c08b05p+4,
     0x1.bd8f4732b64ep+4, 0x1.eccd659e6f3b6p+4, 0x1.0f825ea54ee7bp+5, 0x1.2a2d8f3f88ebep+5,
     0x1.467deff31c43ap+5, 0x1.648c7fd253b4cp+5, 0x1.84764cba2b271p+5, 0x1.a65d6965eb6d8p+5,
     0x1.ca6a37516eb33p+5, 0x1.f0cd2aaf8a807p+5, 0x1.0ce0a2c5b6d09p+6, 0x1.22c7d7b890151p+6,
     0x1.3a4a8cd8b1027p+6, 0x1.53a519c65bccap+6, 0x1.6f28d4e7e3989p+6, 0x1.8d48821496d2bp+6,
     0x1.aeb094476ab22p+6, 0x1.d47d3eb473fc2p+6, 0x1.006757d54509p+7, 0x1.1c8f61fd18ef9p+7},
    {0x1.307a59ec154a6p-2, 0x1.ae95d58ec23acp-2, 0x1.d6c6b94f5fbe6p-2, 0x1.c31e9d604e61p-2,
     0x1.87d9f18a7b72cp-2, 0x1.38d382d906388p-2, 0x1.ce322d7c668d5p-3, 0x1.3d1e0d9ad4652p-3,
     0x1.94f540e3b0d15p-4, 0x1.e1b974202971ap-5, 0x1.0afea631c4309p-5, 0x1.13c0f9ba16934p-6,
     0x1.09379d7d082c7p-7, 0x1.dab11cf927f6cp-9, 0x1.8ad33cada4d88p-10, 0x1.30cae0fdb14c7p-11,
     0x1.b406f490cb2cfp-13, 0x1.206ad48903647p-14, 0x1.600c7bdab3cd1p-16, 0x1.8b748bd87298dp-18,
     0x1.979419af8fdcep-20, 0x1.801e92d39991ap-22, 0x1.49bd67b7eb173p-24, 0x1.00ad7ccceb37ap-26,
     0x1.6881ffe2c304dp-29, 0x1.c61639cbb876dp-32, 0x1.fd6486157268ep-35, 0x1.f8cdebad1d09fp-38,
     0x1.b5aec74824601p-41, 0x1.4831b95d78aa6p-44, 0x1.a3b3d2479d085p-48, 0x1.c1bf82a521551p-52,
     0x1.8b016c0ae1602p-56, 0x1.1446ff91a52acp-60, 0x1.2814873059e23p-65, 0x1.cc64157a7c8f7p-71,
     0x1.dea8270f69cbbp-77, 0x1.230f2e0cffd4p-83, 0x1.411bb8753c75p-91, 0x1.5145a954ae0a3p-101},
};

// For 3 to 7 roots: each one's distance from their mean, in units of their spread, and its change
// with their skewness.
inline constexpr list<double[2][7], 5> root_patterns = {
    {{{-0x1.3b93df35ae80bp+0, 0x1.28018b6e9a9c3p-8, 0x1.3a6bddaa3fe61p+0, 0x0p+0, 0x0p+0, 0x0p+0,
     0x0p+0},
    {0x1.c956ea9769cf8p-2, -0x1.7382bee5846e4p-1, 0x1.1dae93339f0dp-2, 0x0p+0, 0x0p+0, 0x0p+0,
     0x0p+0}},
    {{-0x1.4f336725d3248p+0, -0x1.18b70295c4c55p-1, 0x1.163af697aa82bp-1, 0x1.50716d24e045ep+0,
     0x0p+0, 0x0p+0, 0x0p+0},
    {0x1.c6beaca9e6f3cp-2, -0x1.89862570ad753p-3, -0x1.557b63ce591c8p-1, 0x1.a8fb2dab21ffep-2,
     0x0p+0, 0x0p+0, 0x0p+0}},
    {{-0x1.586afc0618004p+0, -0x1.ac9d92b72ca47p-1, -0x1.c5611fe68be94p-8, 0x1.aba1cb8bb7231p-1,
     0x1.5aae40bbb94cdp+0, 0x0p+0, 0x0p+0},
    {0x1.c474d219b6519p-2, 0x1.58bb96d6b5e2bp-5, -0x1.d8a5f86eaba7p-2, -0x1.15fb81d839c46p-1,
     0x1.0a885b954910ep-1, 0x0p+0, 0x0p+0}},
    {{-0x1.5d83c7ae8fca7p+0, -0x1.00f4062d2e132p+0, -0x1.7e9be37cda599p-2, 0x1.71ffb82348089p-2,
     0x1.017eed7e9135dp+0, 0x1.601feb33913bfp+0, 0x0p+0},
    {0x1.c2266ee3634ffp-2, 0x1.52e1100043481p-3, -0x1.f9dd6b341d923p-3, -0x1.196dc611200e2p-1,
     -0x1.a6830dc8dd988p-2, 0x1.355b2c50d3c4fp-1, 0x0p+0}},
    {{-0x1.60a385b7f90fap+0, -0x1.1b9748141d7a5p+0, -0x1.3d555b3a06ee2p-1, -0x1.d10e876301be8p-8,
     0x1.3916981401524p-1, 0x1.1cde548d8df0cp+0, 0x1.634ce958ee68ep+0},
    {0x1.c003aa63ba998p-2, 0x1.e781eb0097fb5p-3, -0x1.6faa21a82712fp-4, -0x1.a7183433210c7p-2,
     -0x1.1b1bb02fd9b25p-1, -0x1.2ada150dcb235p-2, 0x1.5827c9135160fp-1}}},
};

} // namespace BOYS_DETAIL_DATA
} // namespace boys::detail::tables
// clang-format on
