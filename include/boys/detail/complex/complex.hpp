// Complex arguments, for every instruction set.
#pragma once

#include "../general/general.hpp"
#include "../status.hpp"
#include "../tables/exponential_sum.hpp"
#include "../tables/gauss_legendre.hpp"
#include "../tables/rational.hpp"

#define BOYS_DETAIL_FILE "../complex/all.inl"
#include "../simd/each_target.hpp"
#define BOYS_DETAIL_FILE "../complex/batch.inl"
#define BOYS_DETAIL_VECTORS_ONLY
#include "../simd/each_target.hpp"

namespace boys::detail {
inline namespace BOYS_BUILD {
namespace portable {

// With one lane there is nothing to gain from sorting by region.
template <bool Scaled, class T>
void complex_batch(int n, const T* z, std::size_t count, T* out, std::size_t stride) {
  for (std::size_t i = 0; i < 2 * count; i += 2) {
    complex_any<Scaled>(n, z + i, output<T>{out + i, stride, 0});
  }
}

} // namespace portable
} // namespace BOYS_BUILD
} // namespace boys::detail
