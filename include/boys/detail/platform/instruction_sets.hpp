// Which instruction sets get code of their own, and which of them the flags guarantee.
#pragma once

#include "compiler.hpp"

#define BOYS_ISA_PORTABLE 0
#define BOYS_ISA_AVX2 1
#define BOYS_ISA_AVX512 2
#ifndef BOYS_MAX_ISA
#define BOYS_MAX_ISA BOYS_ISA_AVX512
#endif

// BOYS_DETAIL_X86 is the widest x86 set that gets code, and BOYS_DETAIL_NEON its like for ARM.
// Both passes over a GPU file must see the same code. GCC for Windows puts wide vectors on a stack
// that it aligns to 16 bytes only.
#if defined(BOYS_DETAIL_GNU) && !defined(BOYS_DETAIL_GPU_FILE) && BOYS_MAX_ISA > BOYS_ISA_PORTABLE
#if defined(__x86_64__) && (defined(__clang__) || !(defined(_WIN32) || defined(__CYGWIN__)))
#define BOYS_DETAIL_X86 BOYS_MAX_ISA
#elif defined(__aarch64__) && defined(__ARM_NEON)
#define BOYS_DETAIL_NEON
#endif
#endif
#ifndef BOYS_DETAIL_X86
#define BOYS_DETAIL_X86 BOYS_ISA_PORTABLE
#endif

// In LLVM 18 to 21, 512-bit registers are a feature of their own, which -march=native may turn
// off. The other versions reject its name. Apple's Clang 17 is LLVM 19.
#if defined(__clang__) && __clang_major__ <= 21 &&                                                 \
    (__clang_major__ >= 18 || (__clang_major__ == 17 && defined(__apple_build_version__)))
#define BOYS_DETAIL_EVEX512
#endif

// The widest of those x86 sets that the flags guarantee.
#if BOYS_DETAIL_X86 >= BOYS_ISA_AVX512 && defined(__FMA__) && defined(__AVX512DQ__) &&             \
    defined(__AVX512VL__) && (!defined(BOYS_DETAIL_EVEX512) || defined(__EVEX512__))
#define BOYS_DETAIL_GIVEN BOYS_ISA_AVX512
#elif BOYS_DETAIL_X86 && defined(__AVX2__) && defined(__FMA__)
#define BOYS_DETAIL_GIVEN BOYS_ISA_AVX2
#else
#define BOYS_DETAIL_GIVEN BOYS_ISA_PORTABLE
#endif
