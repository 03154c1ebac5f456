// The choice of instruction set.
//
// BOYS_DETAIL_FOR_MANY(call) makes the call in the namespace of the widest set that the processor
// has. BOYS_DETAIL_FOR_ONE(call) is for calls with one argument, which are too short to pay for
// waking the 512-bit units: it takes the set that the flags give, so that the call can be inlined,
// and failing that AVX2 where the processor has it.
#pragma once

#include "namespaces.hpp"

// These enclose the code of a .inl file. See each_target.hpp.
#define BOYS_DETAIL_BEGIN_TARGET                                                                   \
  BOYS_DETAIL_PUSH_QUIET                                                                           \
  BOYS_DETAIL_PUSH_PRECISE                                                                         \
  namespace boys::detail {                                                                         \
  inline namespace BOYS_DETAIL_BUILD {                                                             \
  namespace BOYS_DETAIL_TARGET {
#define BOYS_DETAIL_END_TARGET                                                                     \
  }                                                                                                \
  }                                                                                                \
  }                                                                                                \
  BOYS_DETAIL_POP_ARITHMETIC                                                                       \
  BOYS_DETAIL_POP_QUIET

// These enclose scalar code for rare arguments and wide types, which is compiled just once.
#define BOYS_DETAIL_BEGIN_SCALAR                                                                   \
  BOYS_DETAIL_PUSH_QUIET                                                                           \
  BOYS_DETAIL_PUSH_TRAPPING                                                                        \
  namespace boys::detail {                                                                         \
  inline namespace BOYS_DETAIL_BUILD {                                                             \
  namespace portable {
#define BOYS_DETAIL_END_SCALAR BOYS_DETAIL_END_TARGET

#if BOYS_DETAIL_X86

#define BOYS_DETAIL_PRAGMA(text) _Pragma(#text)
#ifdef __clang__
// Clang warns of a file that has no function for the attribute.
#define BOYS_DETAIL_PUSH_TARGET(features)                                                          \
  _Pragma("clang diagnostic push")                                                                 \
      _Pragma("clang diagnostic ignored \"-Wpragma-clang-attribute\"") BOYS_DETAIL_PRAGMA(         \
          clang attribute push(__attribute__((target(features))), apply_to = function))
#define BOYS_DETAIL_POP_TARGET _Pragma("clang attribute pop") _Pragma("clang diagnostic pop")
#else
// GCC 12 takes the deliberately undefined operands in its AVX-512 intrinsics for faults.
#define BOYS_DETAIL_PUSH_TARGET(features)                                                          \
  _Pragma("GCC push_options") BOYS_DETAIL_PRAGMA(GCC target(features))                             \
      _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wuninitialized\"")         \
          _Pragma("GCC diagnostic ignored \"-Wmaybe-uninitialized\"")
#define BOYS_DETAIL_POP_TARGET _Pragma("GCC diagnostic pop") _Pragma("GCC pop_options")
#endif
#define BOYS_DETAIL_PUSH_AVX2 BOYS_DETAIL_PUSH_TARGET("avx2,fma")
#ifdef BOYS_DETAIL_EVEX512
#define BOYS_DETAIL_PUSH_AVX512                                                                    \
  BOYS_DETAIL_PUSH_TARGET("avx2,fma,avx512f,avx512dq,avx512vl,evex512")
#elif !defined(__clang__) && __GNUC__ < 9 // It needs BW to move its upper registers.
#define BOYS_DETAIL_PUSH_AVX512                                                                    \
  BOYS_DETAIL_PUSH_TARGET("avx2,fma,avx512f,avx512dq,avx512vl,avx512bw")
#else
#define BOYS_DETAIL_PUSH_AVX512 BOYS_DETAIL_PUSH_TARGET("avx2,fma,avx512f,avx512dq,avx512vl")
#endif

namespace boys::detail {
inline namespace BOYS_DETAIL_BUILD {

// A cache that needs no constructor, so that calls before main choose like any other.
// NOLINTNEXTLINE(misc-definitions-in-headers)
inline int known_isa = -1;

__attribute__((noinline, cold)) inline int detect_isa() {
  __builtin_cpu_init();
  int isa = BOYS_ISA_PORTABLE;
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
    const bool wide = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
                      __builtin_cpu_supports("avx512vl");
    isa = wide ? BOYS_ISA_AVX512 : BOYS_ISA_AVX2;
  }
  __atomic_store_n(&known_isa, isa, __ATOMIC_RELAXED);
  return isa;
}

BOYS_DETAIL_INLINE bool processor_has(int isa) {
  const int known = __atomic_load_n(&known_isa, __ATOMIC_RELAXED);
  return BOYS_DETAIL_LIKELY(known >= isa) || (known < 0 && detect_isa() >= isa);
}

} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail

#endif

#if defined(BOYS_DETAIL_NEON)
#define BOYS_DETAIL_FOR_ONE(...) ::boys::detail::neon::__VA_ARGS__
#elif BOYS_DETAIL_GIVEN == BOYS_ISA_AVX512
#define BOYS_DETAIL_FOR_ONE(...) ::boys::detail::avx512::__VA_ARGS__
#elif BOYS_DETAIL_GIVEN
#define BOYS_DETAIL_FOR_ONE(...) ::boys::detail::avx2::__VA_ARGS__
#elif BOYS_DETAIL_X86
#define BOYS_DETAIL_FOR_ONE(...)                                                                   \
  (::boys::detail::processor_has(BOYS_ISA_AVX2) ? ::boys::detail::avx2::__VA_ARGS__                \
                                                : ::boys::detail::portable::__VA_ARGS__)
#else
#define BOYS_DETAIL_FOR_ONE(...) ::boys::detail::portable::__VA_ARGS__
#endif

// For functions that BOYS_DETAIL_FOR_ONE calls: inlined, unless the choice is made at run time.
#if BOYS_DETAIL_X86 && !BOYS_DETAIL_GIVEN
#define BOYS_DETAIL_ENTRY inline
#else
#define BOYS_DETAIL_ENTRY BOYS_DETAIL_INLINE
#endif

// Goes before a public function on a caller's vector. Where that goes through memory anyway, GCC
// is not told to inline it, since it refuses to in a function with a target of its own.
#if defined(BOYS_DETAIL_GNU) && !defined(__clang__) && defined(__x86_64__) && !BOYS_DETAIL_GIVEN
#define BOYS_DETAIL_VECTORS_BY_CALL
#define BOYS_DETAIL_ON_VECTOR inline
#else
#define BOYS_DETAIL_ON_VECTOR BOYS_DETAIL_HOST_INLINE
#endif

#if BOYS_DETAIL_X86 >= BOYS_ISA_AVX512 && BOYS_DETAIL_GIVEN < BOYS_ISA_AVX512
#define BOYS_DETAIL_FOR_MANY(...)                                                                  \
  (::boys::detail::processor_has(BOYS_ISA_AVX512) ? ::boys::detail::avx512::__VA_ARGS__            \
                                                  : BOYS_DETAIL_FOR_ONE(__VA_ARGS__))
#else
#define BOYS_DETAIL_FOR_MANY(...) BOYS_DETAIL_FOR_ONE(__VA_ARGS__)
#endif
