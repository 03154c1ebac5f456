// The x86 intrinsics that the vector layer uses.
#pragma once

#include "../platform/instruction_sets.hpp"

// <immintrin.h> takes GCC longer to read than the rest of this library. In the versions whose
// layout is known, just the parts that are needed are read. A later <immintrin.h> adds the rest.
#if !defined(__clang__) && __GNUC__ >= 11 && __GNUC__ <= 12 && !defined(_IMMINTRIN_H_INCLUDED)
// clang-format off
#include <smmintrin.h>
#define _IMMINTRIN_H_INCLUDED
#include <avxintrin.h>
#include <avx2intrin.h>
#include <fmaintrin.h>
#if BOYS_DETAIL_X86 >= BOYS_ISA_AVX512
#include <avx512fintrin.h>
#include <avx512dqintrin.h>
#endif
#undef _IMMINTRIN_H_INCLUDED
// clang-format on
#else
#include <immintrin.h>
#endif
