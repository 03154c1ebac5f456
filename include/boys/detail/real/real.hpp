// Real arguments, for every instruction set.
#pragma once

#include "../general/general.hpp"
#include "../tables/grid.hpp"

#define BOYS_DETAIL_FILE "../kernels/grid.inl"
#include "../simd/each_target.hpp"
#define BOYS_DETAIL_FILE "../real/single.inl"
#include "../simd/each_target.hpp"
#define BOYS_DETAIL_FILE "../real/batch.inl"
#include "../simd/each_target.hpp"
