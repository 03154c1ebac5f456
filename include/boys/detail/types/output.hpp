// Where the results for one argument go.
#pragma once

#include "../platform/namespaces.hpp"

namespace boys::detail {
inline namespace BOYS_DETAIL_BUILD {

// Orders below `first` are dropped before they are rounded to T, where they might overflow.
template <class T> struct output {
  T* data;
  std::size_t stride; // in units of T, for complex results too
  int first;

  BOYS_DETAIL_INLINE T* place(int order) const {
    return data + static_cast<std::size_t>(order - first) * stride;
  }

  template <class N> BOYS_DETAIL_INLINE void put(int order, N value) const {
    if (order < first) {
      return;
    }
    if constexpr (std::is_class_v<N>) {
      place(order)[0] = static_cast<T>(value.re);
      place(order)[1] = static_cast<T>(value.im);
    } else {
      *place(order) = static_cast<T>(value);
    }
  }
};

} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail
