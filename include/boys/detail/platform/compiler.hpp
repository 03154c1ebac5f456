// What the compiler and its flags allow.
#pragma once

#define BOYS_ISA_PORTABLE 0
#define BOYS_ISA_AVX2 1
#define BOYS_ISA_AVX512 2
#ifndef BOYS_MAX_ISA
#define BOYS_MAX_ISA BOYS_ISA_AVX512
#endif

// The vector code needs GNU vector types. nvcc must not see host intrinsics, and GCC for Windows
// puts wide vectors on a stack that it aligns to 16 bytes only.
#if defined(__GNUC__) && !defined(__CUDACC__) && BOYS_MAX_ISA > BOYS_ISA_PORTABLE
#if defined(__x86_64__) && (defined(__clang__) || !(defined(_WIN32) || defined(__CYGWIN__)))
#define BOYS_DETAIL_X86
#elif defined(__aarch64__) && defined(__ARM_NEON)
#define BOYS_DETAIL_NEON
#endif
#endif

// Which x86 targets are compiled, and which of them the flags guarantee.
#ifdef BOYS_DETAIL_X86
#if BOYS_MAX_ISA >= BOYS_ISA_AVX512
#define BOYS_DETAIL_AVX512
#endif
#if defined(__AVX2__) && defined(__FMA__)
#define BOYS_DETAIL_AVX2_GIVEN
#if defined(BOYS_DETAIL_AVX512) && defined(__AVX512F__) && defined(__AVX512DQ__) &&                \
    defined(__AVX512VL__)
#define BOYS_DETAIL_AVX512_GIVEN
#endif
#endif
#endif

#ifdef __CUDACC__
#define BOYS_DETAIL_DEVICE __host__ __device__
#else
#define BOYS_DETAIL_DEVICE
#endif

#if defined(__GNUC__) || defined(__clang__)
#define BOYS_DETAIL_HOST_INLINE inline __attribute__((always_inline))
#define BOYS_DETAIL_OUTLINE BOYS_DETAIL_DEVICE __attribute__((noinline))
#define BOYS_DETAIL_LIKELY(condition) __builtin_expect(static_cast<long>(condition), 1)
#else
#define BOYS_DETAIL_HOST_INLINE inline
#define BOYS_DETAIL_OUTLINE BOYS_DETAIL_DEVICE
#define BOYS_DETAIL_LIKELY(condition) (condition)
#endif
#define BOYS_DETAIL_INLINE BOYS_DETAIL_DEVICE BOYS_DETAIL_HOST_INLINE

// GCC stops the build where it cannot honour always_inline: in a call through a pointer at -O1,
// or from a function with a target of its own. So it gets just a hint on public functions.
#if defined(__clang__) || defined(__CUDA_ARCH__)
#define BOYS_DETAIL_PUBLIC BOYS_DETAIL_INLINE
#else
#define BOYS_DETAIL_PUBLIC BOYS_DETAIL_DEVICE inline
#endif

// Short loops over registers, which GCC's -O2 would leave rolled and so in memory. Clang needs no
// telling, and warns when it is told and does not comply.
#if defined(__CUDA_ARCH__)
#define BOYS_DETAIL_UNROLL _Pragma("unroll")
#elif defined(__GNUC__) && !defined(__clang__) && !defined(__CUDACC__)
#define BOYS_DETAIL_UNROLL _Pragma("GCC unroll 32")
#else
#define BOYS_DETAIL_UNROLL
#endif

// Every function lives in an inline namespace named after the flags, with a digit for each.
// Otherwise the linker could give a file built for an old processor another file's copy.
#if defined(__GNUC__)
#define BOYS_DETAIL_SECOND(first, second, ...) second
#define BOYS_DETAIL_PICK(...) BOYS_DETAIL_SECOND(__VA_ARGS__)
#define BOYS_DETAIL_IS_1 ~, 1
#define BOYS_DETAIL_TEST(value) BOYS_DETAIL_PICK(BOYS_DETAIL_IS_##value, 0, ~)
#define BOYS_DETAIL_FLAG(macro) BOYS_DETAIL_TEST(macro)
#define BOYS_DETAIL_PASTE(a, b, c, d, e, f) a##b##c##d##e##f
#define BOYS_DETAIL_JOIN(...) BOYS_DETAIL_PASTE(__VA_ARGS__)
#define BOYS_DETAIL_FLAGS(a, b, c, d, e, f)                                                        \
  BOYS_DETAIL_JOIN(BOYS_DETAIL_FLAG(a), BOYS_DETAIL_FLAG(b), BOYS_DETAIL_FLAG(c),                  \
                   BOYS_DETAIL_FLAG(d), BOYS_DETAIL_FLAG(e), BOYS_DETAIL_FLAG(f))
#define BOYS_DETAIL_BUILD                                                                          \
  BOYS_DETAIL_JOIN(                                                                                \
      build_, BOYS_MAX_ISA,                                                                        \
      BOYS_DETAIL_FLAGS(__SSE3__, __SSSE3__, __SSE4_1__, __SSE4_2__, __POPCNT__, __MOVBE__),       \
      BOYS_DETAIL_FLAGS(__AVX__, __AVX2__, __FMA__, __FMA4__, __BMI__, __BMI2__),                  \
      BOYS_DETAIL_FLAGS(__AVX512F__, __AVX512DQ__, __AVX512VL__, __AVX512BW__, __AVX512VBMI__,     \
                        __APX_F__),                                                                \
      BOYS_DETAIL_FLAGS(__LZCNT__, __ARM_FEATURE_SVE, __ARM_FEATURE_SVE2, __FAST_MATH__,           \
                        __FINITE_MATH_ONLY__, __CUDACC__))
#elif defined(__AVX512F__)
#define BOYS_DETAIL_BUILD build_avx512
#elif defined(__AVX2__)
#define BOYS_DETAIL_BUILD build_avx2
#elif defined(__AVX__)
#define BOYS_DETAIL_BUILD build_avx
#else
#define BOYS_DETAIL_BUILD build_plain
#endif
