// The range-separated integrals, for every instruction set.
#pragma once

#include "../attenuated/batch.inl"
#include "checks.hpp"

namespace boys::detail {
inline namespace BOYS_DETAIL_BUILD {

template <class T> BOYS_DETAIL_INLINE constexpr bool check_range_type() {
  constexpr bool allowed = std::is_same_v<T, float> || std::is_same_v<T, double>;
  static_assert(allowed, "boys: the range-separated functions take float or double");
  return allowed;
}

// Orders from `first` to n.
template <bool Short, class T>
BOYS_DETAIL_INLINE status range_all(int first, int n, T x, T s, T* out) {
  if constexpr (check_range_type<T>()) {
    if (!check_order(n, out)) {
      return status::bad_order;
    }
    BOYS_DETAIL_FOR_ONE(
        range_single<Short>(first, n, static_cast<double>(x), static_cast<double>(s), out));
  }
  return status::ok;
}

template <bool Short, class T> T range_one(int n, T x, T s) {
  T result = portable::not_a_number<T>;
  range_all<Short>(n, n, x, s, &result);
  return result;
}

template <bool Short, class T>
status range_batch(int n, const T* x, const T* s, std::size_t count, T* out, std::size_t stride) {
  const status checked = check_batch(n, count, out, stride);
  if constexpr (check_range_type<T>()) {
    if (checked == status::ok) {
      BOYS_DETAIL_FOR_MANY(range_blocks<Short>(n, x, s, count, out, stride));
    }
  }
  return checked;
}

} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail
