// <complex>, and under nvcc its counterpart for the device.
#pragma once

#include "compiler.hpp"

// In a GPU file, Clang's <complex> needs two macros of the run-time's header, which may be absent.
#if defined(BOYS_DETAIL_GPU_FILE) && defined(__clang__) && !defined(__host__)
#define __host__ __attribute__((host))
#define __device__ __attribute__((device))
#include <complex>
#undef __host__
#undef __device__
#else
#include <complex>
#endif

#ifdef __CUDACC__
#include <cuda/std/complex>
#endif
