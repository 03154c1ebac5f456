// From a checked call of a screened operator to its code for the instruction set.
#pragma once

#include "../../types/output.hpp"
#include "../../types/screened.inl"
#include "../compiled.hpp"

namespace boys::detail {

template <class Operator, class T>
BOYS_DETAIL_CALL T screened_calls<Operator, T>::one(int n, double x, double parameter) noexcept {
  T result{};
  BOYS_DETAIL_FOR_ONE(screened<Operator>::orders(n, x, parameter, output<T>{&result, 1, n}));
  return result;
}
template <class Operator, class T>
BOYS_DETAIL_CALL void screened_calls<Operator, T>::all(int n, double x, double parameter,
                                                       T* out) noexcept {
  BOYS_DETAIL_FOR_ONE(screened<Operator>::all(n, x, parameter, out));
}
template <class Operator, class T>
BOYS_DETAIL_CALL void screened_calls<Operator, T>::batch(int n, const T* x, const T* parameter,
                                                         std::size_t count, T* out,
                                                         std::size_t stride) noexcept {
  BOYS_DETAIL_FOR_MANY(screened<Operator>::batch(n, x, parameter, count, out, stride));
}

} // namespace boys::detail
