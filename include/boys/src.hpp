/// @file
/// For a program that defines BOYS_SEPARATE_COMPILATION in all its files. One of them includes
/// this, and so compiles the kernels of every family, for float, double and their complex types.
/// The others only call. That one's flags decide the instruction sets and the arithmetic.
/// It must be compiled as C++, and not as CUDA or HIP, where calls are always compiled in place.
#pragma once

#ifndef BOYS_SEPARATE_COMPILATION
#define BOYS_SEPARATE_COMPILATION
#endif
#include "boys.hpp"

#ifndef BOYS_SINGLE_HEADER // which holds the rest
#include "detail/platform/hide_macros.hpp"

#include "detail/entry/in_line/boys.hpp"
#include "detail/entry/in_line/from_omega.hpp"
#include "detail/entry/in_line/rys.hpp"
#include "detail/truncated/batch.inl"
#include "detail/yukawa/batch.inl"
#endif

#ifdef BOYS_DETAIL_SEPARATE
BOYS_DETAIL_COMPILED(template struct)
#endif

#ifndef BOYS_SINGLE_HEADER
#include "detail/platform/restore_macros.hpp"
#endif
