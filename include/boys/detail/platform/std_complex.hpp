// <complex>, and in CUDA its counterpart for the device.
#pragma once

#include "compiler.hpp"

// In a GPU file, Clang's <complex> needs two macros of the run-time's header, which may be absent.
#if defined(__CUDACC_RTC__)
#elif defined(BOYS_DETAIL_GPU_FILE) && defined(__clang__) && !defined(__host__)
#define __host__ __attribute__((host))
#define __device__ __attribute__((device))
#include <complex>
#undef __host__
#undef __device__
#else
#include <complex>
#endif

// Only nvcc always has it on its include path.
#ifdef __CUDACC__
#if __has_include(<cuda/std/complex>)
#include <cuda/std/complex>
#define BOYS_DETAIL_CUDA_COMPLEX
#endif
#endif
