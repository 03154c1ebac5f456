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
#define BOYS_DETAIL_FILE "../math/packed.inl"
#define BOYS_DETAIL_VECTORS_ONLY
#include "../simd/each_target.hpp"

namespace boys::detail {
inline namespace BOYS_BUILD {
namespace portable {

BOYS_INLINE cx<double> pack(cx<double> z) { return z; }
BOYS_INLINE cx<double> unpack(cx<double> z) { return z; }

} // namespace portable
} // namespace BOYS_BUILD
} // namespace boys::detail
