// From a checked call for float or double to the code for the instruction set.
#pragma once

#include "../../complex/batch.inl"
#include "../../real/batch.inl"
#include "../compiled.hpp"

namespace boys::detail {

template <bool Scaled, class T> BOYS_DETAIL_CALL T real_calls<Scaled, T>::one(int n, T x) noexcept {
  return BOYS_DETAIL_FOR_ONE(real_one_order<Scaled>(n, x));
}
template <bool Scaled, class T>
BOYS_DETAIL_CALL void real_calls<Scaled, T>::all(int n, T x, T* out) noexcept {
  BOYS_DETAIL_FOR_ONE(real_all_orders<Scaled>(n, x, out));
}
template <bool Scaled, class T>
BOYS_DETAIL_CALL void real_calls<Scaled, T>::batch(int n, const T* x, std::size_t count, T* out,
                                                   std::size_t stride) noexcept {
  using width = portable::batch_width;
  if (const width chosen = portable::map_batch_length(count); chosen == width::one_by_one) {
    BOYS_DETAIL_FOR_ONE(real_short_batch<Scaled>(n, x, count, out, stride));
  } else if (chosen == width::short_vectors) {
    BOYS_DETAIL_FOR_ONE(short_vectors::real_batch<Scaled>(n, x, count, out, stride));
  } else {
    BOYS_DETAIL_FOR_MANY(real_batch<Scaled>(n, x, count, out, stride));
  }
}
template <bool Scaled, class T>
BOYS_DETAIL_CALL const char* real_calls<Scaled, T>::instruction_set() noexcept {
  return BOYS_DETAIL_FOR_MANY(name);
}

template <bool Scaled, class T>
BOYS_DETAIL_CALL void complex_calls<Scaled, T>::orders(int first, int n, const T* z,
                                                       T* out) noexcept {
  BOYS_DETAIL_FOR_ONE(complex_all<Scaled>(n, z, output<T>{out, 2, first}));
}
template <bool Scaled, class T>
BOYS_DETAIL_CALL void complex_calls<Scaled, T>::batch(int n, const T* z, std::size_t count, T* out,
                                                      std::size_t stride) noexcept {
  if (count > few_arguments<complex_calls>) {
    BOYS_DETAIL_FOR_MANY(complex_batch<Scaled>(n, z, count, out, stride));
    return;
  }
  for (std::size_t i = 0; i < 2 * count; i += 2) {
    BOYS_DETAIL_FOR_ONE(complex_all<Scaled>(n, z + i, output<T>{out + i, stride, 0}));
  }
}

} // namespace boys::detail
