// BOYS_DETAIL_FLAGS: digits that tell apart the compiler flags which change our code.
//
// Each digit is settled here, once. The compiler's own macros will not do, since they change with
// the place: from version 14, GCC defines __AVX2__ and its like inside `#pragma GCC target`.
#pragma once

#include "instruction_sets.hpp"

// Each of these sets includes those below it.
#if defined(__ARM_FEATURE_SVE2)
#define BOYS_DETAIL_LEVEL 9
#elif defined(__ARM_FEATURE_SVE)
#define BOYS_DETAIL_LEVEL 8
#elif defined(__AVX512F__)
#define BOYS_DETAIL_LEVEL 7
#elif defined(__AVX2__)
#define BOYS_DETAIL_LEVEL 6
#elif defined(__AVX__)
#define BOYS_DETAIL_LEVEL 5
#elif defined(__SSE4_2__)
#define BOYS_DETAIL_LEVEL 4
#elif defined(__SSE4_1__)
#define BOYS_DETAIL_LEVEL 3
#elif defined(__SSSE3__)
#define BOYS_DETAIL_LEVEL 2
#elif defined(__SSE3__)
#define BOYS_DETAIL_LEVEL 1
#else
#define BOYS_DETAIL_LEVEL 0
#endif

#ifdef __POPCNT__
#define BOYS_DETAIL_HAS_POPCNT 1
#endif
#ifdef __MOVBE__
#define BOYS_DETAIL_HAS_MOVBE 1
#endif
#ifdef __LZCNT__
#define BOYS_DETAIL_HAS_LZCNT 1
#endif
#ifdef __FMA__
#define BOYS_DETAIL_HAS_FMA 1
#endif
#ifdef __FMA4__
#define BOYS_DETAIL_HAS_FMA4 1
#endif
#ifdef __BMI__
#define BOYS_DETAIL_HAS_BMI 1
#endif
#ifdef __BMI2__
#define BOYS_DETAIL_HAS_BMI2 1
#endif
#ifdef __APX_F__
#define BOYS_DETAIL_HAS_APX_F 1
#endif
#ifdef __AVX512DQ__
#define BOYS_DETAIL_HAS_AVX512DQ 1
#endif
#ifdef __AVX512VL__
#define BOYS_DETAIL_HAS_AVX512VL 1
#endif
#ifdef __AVX512BW__
#define BOYS_DETAIL_HAS_AVX512BW 1
#endif
#ifdef __AVX512VBMI__
#define BOYS_DETAIL_HAS_AVX512VBMI 1
#endif
#ifdef __FAST_MATH__
#define BOYS_DETAIL_HAS_FAST_MATH 1
#endif
#ifdef __ASSOCIATIVE_MATH__
#define BOYS_DETAIL_HAS_ASSOCIATIVE_MATH 1
#endif
#ifdef __RECIPROCAL_MATH__
#define BOYS_DETAIL_HAS_RECIPROCAL_MATH 1
#endif
#ifdef __NO_TRAPPING_MATH__
#define BOYS_DETAIL_HAS_NO_TRAPPING_MATH 1
#endif
#if defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
#define BOYS_DETAIL_HAS_FINITE_MATH 1
#endif
// Before GCC 12, this is the only sign of -funsafe-math-optimizations.
#if defined(__GCC_IEC_559) && __GCC_IEC_559 > 0
#define BOYS_DETAIL_HAS_IEC_559 1
#endif

#define BOYS_DETAIL_PASTE(a, b, c, d, e, f, g) a##b##c##d##e##f##g
#define BOYS_DETAIL_JOIN(a, b, c, d, e, f, g) BOYS_DETAIL_PASTE(a, b, c, d, e, f, g)

// 1 where the macro is defined as 1, else 0.
#define BOYS_DETAIL_SECOND(first, second, ...) second
#define BOYS_DETAIL_PICK(...) BOYS_DETAIL_SECOND(__VA_ARGS__)
#define BOYS_DETAIL_IS_1 ~, 1
#define BOYS_DETAIL_DIGIT(value) BOYS_DETAIL_PICK(BOYS_DETAIL_IS_##value, 0, ~)
#define BOYS_DETAIL_DIGITS(a, b, c, d, e, f, g)                                                    \
  BOYS_DETAIL_JOIN(BOYS_DETAIL_DIGIT(a), BOYS_DETAIL_DIGIT(b), BOYS_DETAIL_DIGIT(c),               \
                   BOYS_DETAIL_DIGIT(d), BOYS_DETAIL_DIGIT(e), BOYS_DETAIL_DIGIT(f),               \
                   BOYS_DETAIL_DIGIT(g))

#define BOYS_DETAIL_FLAGS                                                                          \
  BOYS_DETAIL_JOIN(                                                                                \
      BOYS_MAX_ISA, BOYS_DETAIL_LEVEL,                                                             \
      BOYS_DETAIL_DIGITS(BOYS_DETAIL_HAS_POPCNT, BOYS_DETAIL_HAS_MOVBE, BOYS_DETAIL_HAS_LZCNT,     \
                         BOYS_DETAIL_HAS_FMA, BOYS_DETAIL_HAS_FMA4, BOYS_DETAIL_HAS_BMI,           \
                         BOYS_DETAIL_HAS_BMI2),                                                    \
      BOYS_DETAIL_DIGITS(BOYS_DETAIL_HAS_APX_F, BOYS_DETAIL_HAS_AVX512DQ,                          \
                         BOYS_DETAIL_HAS_AVX512VL, BOYS_DETAIL_HAS_AVX512BW,                       \
                         BOYS_DETAIL_HAS_AVX512VBMI, BOYS_DETAIL_HAS_FAST_MATH,                    \
                         BOYS_DETAIL_HAS_ASSOCIATIVE_MATH),                                        \
      BOYS_DETAIL_DIGITS(BOYS_DETAIL_HAS_RECIPROCAL_MATH, BOYS_DETAIL_HAS_NO_TRAPPING_MATH,        \
                         BOYS_DETAIL_HAS_FINITE_MATH, BOYS_DETAIL_HAS_IEC_559,                     \
                         BOYS_DETAIL_GPU_FILE, __clang__, 0),                                      \
      BOYS_DETAIL_GIVEN, )
