// The inline namespaces that keep one copy of the library from getting another's code or tables.
//
//   BOYS_DETAIL_VERSION   for public classes: named after the version
//   BOYS_DETAIL_DATA      for tables and constants: the same, and hidden from the dynamic linker
//   BOYS_DETAIL_BUILD     for functions: the same, and apart from files with other flags
//
// Hiding also lets dlclose unload a plug-in: GCC would mark an inline variable as unique.
#pragma once

#include "../../version.h"
#include "instruction_sets.hpp"

#if defined(__GNUC__) && (defined(__ELF__) || defined(__APPLE__))
#define BOYS_DETAIL_HIDDEN __attribute__((visibility("hidden")))
#else
#define BOYS_DETAIL_HIDDEN
#endif

#define BOYS_DETAIL_PASTE(a, b, c, d, e, f, g) a##b##c##d##e##f##g
#define BOYS_DETAIL_JOIN(a, b, c, d, e, f, g) BOYS_DETAIL_PASTE(a, b, c, d, e, f, g)
#define BOYS_DETAIL_NAMED(prefix)                                                                  \
  BOYS_DETAIL_JOIN(prefix, _, BOYS_VERSION_MAJOR, _, BOYS_VERSION_MINOR, _, BOYS_VERSION_PATCH)

#define BOYS_DETAIL_VERSION BOYS_DETAIL_NAMED(version)
#define BOYS_DETAIL_DATA BOYS_DETAIL_NAMED(data) BOYS_DETAIL_HIDDEN

#if defined(__GNUC__) && !defined(__clang__) && !defined(__INTEL_COMPILER) && !defined(__NVCOMPILER)
// The name has a digit for each flag: 1 where its macro is defined as 1, else 0.
#define BOYS_DETAIL_SECOND(first, second, ...) second
#define BOYS_DETAIL_PICK(...) BOYS_DETAIL_SECOND(__VA_ARGS__)
#define BOYS_DETAIL_IS_1 ~, 1
#define BOYS_DETAIL_DIGIT(value) BOYS_DETAIL_PICK(BOYS_DETAIL_IS_##value, 0, ~)
#define BOYS_DETAIL_DIGITS(a, b, c, d, e, f, g)                                                    \
  BOYS_DETAIL_JOIN(BOYS_DETAIL_DIGIT(a), BOYS_DETAIL_DIGIT(b), BOYS_DETAIL_DIGIT(c),               \
                   BOYS_DETAIL_DIGIT(d), BOYS_DETAIL_DIGIT(e), BOYS_DETAIL_DIGIT(f),               \
                   BOYS_DETAIL_DIGIT(g))
// Before GCC 12, this is the only sign of -funsafe-math-optimizations.
#if defined(__GCC_IEC_559) && __GCC_IEC_559 > 0
#define BOYS_DETAIL_STRICT 1
#endif
#define BOYS_DETAIL_BUILD                                                                          \
  BOYS_DETAIL_JOIN(                                                                                \
      BOYS_DETAIL_NAMED(build), _, BOYS_MAX_ISA,                                                   \
      BOYS_DETAIL_DIGITS(__SSE3__, __SSSE3__, __SSE4_1__, __SSE4_2__, __POPCNT__, __MOVBE__,       \
                         __LZCNT__),                                                               \
      BOYS_DETAIL_DIGITS(__AVX__, __AVX2__, __FMA__, __FMA4__, __BMI__, __BMI2__, __APX_F__),      \
      BOYS_DETAIL_DIGITS(__AVX512F__, __AVX512DQ__, __AVX512VL__, __AVX512BW__, __AVX512VBMI__,    \
                         __ARM_FEATURE_SVE, __ARM_FEATURE_SVE2),                                   \
      BOYS_DETAIL_DIGITS(BOYS_DETAIL_STRICT, __FAST_MATH__, __FINITE_MATH_ONLY__,                  \
                         __ASSOCIATIVE_MATH__, __RECIPROCAL_MATH__, __NO_TRAPPING_MATH__,          \
                         BOYS_DETAIL_GPU_FILE))                                                    \
  BOYS_DETAIL_HIDDEN

#else
// No macro of Clang's or Intel's tells whether sums may be regrouped. So the namespace has no name,
// and each file keeps its own functions.
#define BOYS_DETAIL_BUILD
#endif
