// Arithmetic that the kernels share, for every instruction set.
#pragma once

#include "../simd/simd.hpp"
#include "../tables/elementary.hpp"
#include "../tables/series.hpp"

#define BOYS_DETAIL_FILE "../math/complex.inl"
#include "../simd/each_target.hpp"
#define BOYS_DETAIL_FILE "../math/exp.inl"
#include "../simd/each_target.hpp"
#define BOYS_DETAIL_FILE "../math/compensated.inl"
#include "../simd/each_target.hpp"
