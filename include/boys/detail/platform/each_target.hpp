// Compiles a .inl file once for each instruction set. Every such file has this form:
//
//   #ifndef BOYS_DETAIL_FILE
//   #include ...                                    what it uses
//   #define BOYS_DETAIL_FILE "../folder/name.inl"   its own path
//   #include "../platform/each_target.hpp"          reads it again for each vector target
//   #pragma once
//   #endif
//   BOYS_DETAIL_BEGIN_TARGET ... BOYS_DETAIL_END_TARGET
//
// Each reading puts the code in that target's namespace, with its instructions allowed. What
// remains of the first reading is the portable code. BOYS_DETAIL_HAS_VECTORS tells the code which
// it is. This file has no include guard, by design.
#include "dispatch.hpp"

#undef BOYS_DETAIL_HAS_VECTORS
#define BOYS_DETAIL_HAS_VECTORS 1

#if defined(BOYS_DETAIL_EDITOR) && __INCLUDE_LEVEL__ == 1
// clangd cannot read the open file again. It sees that file once, as vector code.
#undef BOYS_DETAIL_TARGET
#if BOYS_DETAIL_X86
#define BOYS_DETAIL_TARGET avx2
#else
#define BOYS_DETAIL_TARGET neon
#endif
#elif defined(BOYS_DETAIL_FILE)
#undef BOYS_DETAIL_TARGET

#if BOYS_DETAIL_X86
#define BOYS_DETAIL_TARGET avx2
BOYS_DETAIL_PUSH_AVX2
#include BOYS_DETAIL_FILE
BOYS_DETAIL_POP_TARGET
#undef BOYS_DETAIL_TARGET
#endif

#if BOYS_DETAIL_X86 >= BOYS_ISA_AVX512
#define BOYS_DETAIL_TARGET avx512
BOYS_DETAIL_PUSH_AVX512
#include BOYS_DETAIL_FILE
BOYS_DETAIL_POP_TARGET
#undef BOYS_DETAIL_TARGET
#endif

#ifdef BOYS_DETAIL_NEON
#define BOYS_DETAIL_TARGET neon
#include BOYS_DETAIL_FILE
#undef BOYS_DETAIL_TARGET
#endif

#define BOYS_DETAIL_TARGET portable
#undef BOYS_DETAIL_HAS_VECTORS
#define BOYS_DETAIL_HAS_VECTORS 0
#undef BOYS_DETAIL_FILE
#endif
