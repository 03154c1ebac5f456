// Which compiler this is, and how it spells inlining and unrolling.
//
// These are the macros that the other headers use, each after BOYS_DETAIL_. The last seven rows are
// defined in dispatch.hpp, each_target.hpp, namespaces.hpp and simd/targets.hpp.
//
//   INLINE, OUTLINE       always inlined in an optimised build, or never; both allow device code
//   DEVICE                allows device code, and leaves inlining to the compiler
//   HOST_INLINE           always inlined, and for the host only
//   PUBLIC, HOST          a public function of one argument; one for the host only
//   ANY_COMPLEX           a device template that the host may give std::complex
//   LIKELY, UNLIKELY      around a condition
//   MEMBER, ON_VECTOR     an evaluator's member; a function of a caller's vector
//   FOR_ONE, FOR_MANY     make a call in the namespace of an instruction set
//   ENTRY                 the function that FOR_ONE calls
//   FALLBACK("name")      in a way that is slower than the one it backs up; the tests count it
//   BEGIN_TARGET, _SCALAR open a .inl file's namespaces, or scalar code's; see arithmetic.hpp
//   HAS_VECTORS           in a .inl file, whether this instruction set has vector code
//   BUILD                 the inline namespace around every function, public ones too
#pragma once

// A missing file stops the compiler at once, where #error would be followed by a hundred others.
#if __cplusplus < 201703L && !(defined(_MSVC_LANG) && _MSVC_LANG >= 201703L)
#include <boys needs C++17: compile with -std=c++17>
#endif

// BOYS_DETAIL_DEVICE marks a function that GPU code may call.
#if defined(__CUDACC__) || defined(__HIPCC__) || defined(__HIP__) || defined(__CUDA__)
#define BOYS_DETAIL_GPU_FILE 1
#if defined(__clang__) && (defined(__HIP__) || defined(__CUDA__))
// Under Clang, __device__ is a macro of the run-time's header, which may come later or never.
#define BOYS_DETAIL_DEVICE __attribute__((host, device))
#else
#define BOYS_DETAIL_DEVICE __host__ __device__
#endif
#else
#define BOYS_DETAIL_DEVICE
#endif

// Goes before a template that host code may instantiate with std::complex, which nvcc would reject.
#if defined(__NVCC__) || defined(__CUDACC_RTC__)
#define BOYS_DETAIL_ANY_COMPLEX _Pragma("nv_exec_check_disable")
#else
#define BOYS_DETAIL_ANY_COMPLEX
#endif

// A GPU compiler's device pass still defines the host's macros, such as __x86_64__.
#if defined(__CUDA_ARCH__) || defined(__HIP_DEVICE_COMPILE__) || defined(__SYCL_DEVICE_ONLY__) ||  \
    defined(__NVPTX__) || defined(__AMDGCN__) || defined(__SPIR__)
#define BOYS_DETAIL_ON_DEVICE
#endif

// BOYS_DETAIL_SEPARATE: the calls for float and double go to the file that includes <boys/src.hpp>,
// so this one need not read their kernels. One header holds them anyway.
#if defined(BOYS_SEPARATE_COMPILATION) && !defined(BOYS_DETAIL_GPU_FILE) &&                        \
    !defined(BOYS_DETAIL_ON_DEVICE)
#define BOYS_DETAIL_SEPARATE
#endif
#if !defined(BOYS_DETAIL_SEPARATE) || defined(BOYS_SINGLE_HEADER)
#define BOYS_DETAIL_KERNELS
#endif

// Goes before a template that is for the host alone. NVRTC refuses one that says nothing.
#ifdef __CUDACC_RTC__
#define BOYS_DETAIL_HOST __device__
#else
#define BOYS_DETAIL_HOST
#endif

// GCC or Clang itself, compiling for the host. The others that define __GNUC__ have only some of
// its extensions.
#if defined(__GNUC__) && !defined(BOYS_DETAIL_ON_DEVICE) && !defined(__NVCOMPILER) &&              \
    !defined(__PGI) && !defined(__INTEL_COMPILER) && !defined(_CRAYC) && !defined(__FUJITSU)
#define BOYS_DETAIL_GNU
#endif

#if defined(__CUDACC_RTC__)
#define BOYS_DETAIL_ALWAYS_INLINE __forceinline__
#define BOYS_DETAIL_OUTLINE BOYS_DETAIL_DEVICE __noinline__
#define BOYS_DETAIL_LIKELY(condition) (condition)
#elif defined(__GNUC__) || defined(__clang__)
#define BOYS_DETAIL_ALWAYS_INLINE inline __attribute__((always_inline))
#define BOYS_DETAIL_OUTLINE BOYS_DETAIL_DEVICE __attribute__((noinline))
#define BOYS_DETAIL_LIKELY(condition) __builtin_expect(static_cast<long>(condition), 1)
#else
#define BOYS_DETAIL_ALWAYS_INLINE inline
#define BOYS_DETAIL_OUTLINE BOYS_DETAIL_DEVICE
#define BOYS_DETAIL_LIKELY(condition) (condition)
#endif
#define BOYS_DETAIL_UNLIKELY(condition) (!BOYS_DETAIL_LIKELY(!(condition)))
#define BOYS_DETAIL_HOST_INLINE BOYS_DETAIL_HOST BOYS_DETAIL_ALWAYS_INLINE

// Without optimisation, inlining only makes much code, and frames of hundreds of KB. A test forces
// it all the same, since only then does the compiler refuse a call into another target.
#if defined(__OPTIMIZE__) || defined(BOYS_DETAIL_GPU_FILE) || defined(BOYS_DETAIL_ON_DEVICE) ||    \
    defined(BOYS_DETAIL_FORCE_INLINE)
#define BOYS_DETAIL_INLINE BOYS_DETAIL_DEVICE BOYS_DETAIL_ALWAYS_INLINE
#else
#define BOYS_DETAIL_INLINE inline
#endif

// GCC stops the build where it cannot honour always_inline: in a call through a pointer at -O1,
// or from a function with a target of its own. So it gets just a hint on public functions.
#if defined(__clang__) || defined(BOYS_DETAIL_ON_DEVICE)
#define BOYS_DETAIL_PUBLIC BOYS_DETAIL_INLINE
#else
#define BOYS_DETAIL_PUBLIC BOYS_DETAIL_DEVICE inline
#endif

// Short loops over registers, which GCC's -O2 would leave rolled and so in memory. Clang needs no
// telling, and warns when it is told and does not comply.
#if defined(__CUDA_ARCH__) && !defined(__clang__)
#define BOYS_DETAIL_UNROLL _Pragma("unroll")
#elif defined(BOYS_DETAIL_GNU) && !defined(__clang__) && !defined(BOYS_DETAIL_GPU_FILE)
#define BOYS_DETAIL_UNROLL _Pragma("GCC unroll 32")
#else
#define BOYS_DETAIL_UNROLL
#endif

// Before version 10, GCC does not count a use in a discarded branch of `if constexpr`.
#if defined(BOYS_DETAIL_GNU) && !defined(__clang__) && __GNUC__ < 10
#define BOYS_DETAIL_PUSH_QUIET                                                                     \
  _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wunused-but-set-variable\"")   \
      _Pragma("GCC diagnostic ignored \"-Wunused-but-set-parameter\"")
#define BOYS_DETAIL_POP_QUIET _Pragma("GCC diagnostic pop")
#else
#define BOYS_DETAIL_PUSH_QUIET
#define BOYS_DETAIL_POP_QUIET
#endif
