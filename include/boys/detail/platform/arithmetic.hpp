// Makes our arithmetic under Clang independent of the user's flags, as far as pragmas can.
//
// BOYS_DETAIL_PUSH_PRECISE forbids regrouping and approximation, which Intel's icpx allows unasked.
// It always lets products fuse with sums, as GCC does: no pragma overrules -ffp-contract=fast, and
// files that share a function must compile it alike.
//
// BOYS_DETAIL_PUSH_TRAPPING also keeps each operation in its branch, so that it raises no exception
// on behalf of another argument. Clang will not inline such code into an ordinary function. So the
// code for common arguments goes without, and guards its branches with opaque().
#pragma once

#include "compiler.hpp"

// On other targets, Clang ignores these pragmas with a warning.
#if defined(__clang__) && __clang_major__ >= 13 && !defined(BOYS_DETAIL_GPU_FILE) &&               \
    !defined(BOYS_DETAIL_ON_DEVICE) &&                                                             \
    (defined(__x86_64__) || defined(__powerpc64__) ||                                              \
     (defined(__aarch64__) && __clang_major__ >= 16))
#define BOYS_DETAIL_OWN_ARITHMETIC
#define BOYS_DETAIL_PUSH_PRECISE                                                                   \
  _Pragma("float_control(precise, on, push)") _Pragma("clang fp contract(fast)")
#define BOYS_DETAIL_PUSH_TRAPPING                                                                  \
  BOYS_DETAIL_PUSH_PRECISE                                                                         \
  _Pragma("clang fp contract(off) exceptions(maytrap)")
#define BOYS_DETAIL_POP_ARITHMETIC _Pragma("float_control(pop)")
#else
#define BOYS_DETAIL_PUSH_PRECISE
#define BOYS_DETAIL_PUSH_TRAPPING
#define BOYS_DETAIL_POP_ARITHMETIC
#endif
