// The checks of types, orders and strides that every public function makes.
#pragma once

#include "compiled.hpp"

namespace boys::detail {
inline namespace BOYS_DETAIL_BUILD {

template <class T> BOYS_DETAIL_INLINE constexpr bool check_type() {
  static_assert(!is_simd_class<T>,
                "boys: cast a SIMD class to its vector, such as __m256d, or copy it to an array "
                "for F_batch; docs/guide.md shows both");
  static_assert(is_supported<T> || is_simd_class<T>,
                "boys: the type must be float, double, long double, or std::complex of one");
  return is_supported<T>;
}

template <int N> BOYS_DETAIL_INLINE constexpr void check_known_order() {
  static_assert(N >= 0 && N <= max_order, "boys: the order N must be from 0 to 128 (max_order)");
}

template <class T> BOYS_DETAIL_INLINE void fill_with_nan(T* out, std::size_t count) {
  for (std::size_t i = 0; i < count * parts_of<T>; ++i) {
    parts(out)[i] = not_a_number<real_of<T>>();
  }
}

BOYS_DETAIL_INLINE constexpr bool is_order(int n, int highest = max_order) {
  return static_cast<unsigned>(n) <= static_cast<unsigned>(highest);
}

// An order that is too high leaves NaN in order 0, so that an ignored status shows.
template <class T>
BOYS_DETAIL_INLINE bool check_order(int n, T* out, std::size_t count = 1, int highest = max_order) {
  if (BOYS_DETAIL_LIKELY(is_order(n, highest))) {
    return true;
  }
  fill_with_nan(out, n > 0 ? count : 0);
  return false;
}

// Out of line, so that F_batch stays short enough for its caller to inline it.
template <class T> BOYS_DETAIL_OUTLINE void refuse_order(int n, std::size_t count, T* out) {
  fill_with_nan(out, n > 0 ? count : 0);
}

template <class T>
BOYS_DETAIL_INLINE status check_batch(int n, std::size_t count, T* out, std::size_t stride,
                                      int highest = max_order) {
  if (BOYS_DETAIL_UNLIKELY(!is_order(n, highest))) {
    refuse_order(n, count, out);
    return status::bad_order;
  }
  return stride < count && n > 0 ? status::bad_stride : status::ok;
}

} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail
