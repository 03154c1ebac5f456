// From the public functions of a screened operator to its code, with the checks.
// Each has one more argument than the Boys function, which is called the parameter here.
#pragma once

#include "checks.hpp"
#ifdef BOYS_DETAIL_KERNELS
#include "in_line/screened.hpp"
#endif

namespace boys::detail {
inline namespace BOYS_DETAIL_BUILD {

template <class T> BOYS_DETAIL_INLINE constexpr bool check_screened_type() {
  constexpr bool allowed = is_float<T> || is_double<T>;
  static_assert(allowed, "boys: the screened operators take float or double");
  return allowed;
}

template <class Operator, class T> BOYS_DETAIL_INLINE T screened_one(int n, T x, T parameter) {
  T result = not_a_number<T>();
  if constexpr (check_screened_type<T>()) {
    if (is_order(n, highest_order<Operator>)) {
      result = screened_calls<Operator, passed<T>>::one(n, static_cast<double>(x),
                                                        static_cast<double>(parameter));
    }
  }
  return result;
}

template <class Operator, class T>
BOYS_DETAIL_INLINE status screened_all(int n, T x, T parameter, T* out) {
  if constexpr (check_screened_type<T>()) {
    if (!check_order(n, out, 1, highest_order<Operator>)) {
      return status::bad_order;
    }
    screened_calls<Operator, passed<T>>::all(n, static_cast<double>(x),
                                             static_cast<double>(parameter), pass(out));
  }
  return status::ok;
}

template <class Operator, class T>
BOYS_DETAIL_INLINE status screened_batch(int n, const T* x, const T* parameter, std::size_t count,
                                         T* out, std::size_t stride) {
  const status checked = check_batch(n, count, out, stride, highest_order<Operator>);
  if constexpr (check_screened_type<T>()) {
    if (checked == status::ok) {
      screened_calls<Operator, passed<T>>::batch(n, pass(x), pass(parameter), count, pass(out),
                                                 stride);
    }
  }
  return checked;
}

} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail
