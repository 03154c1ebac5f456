// The argument types that the interface accepts.
#pragma once

#include "../platform/std_complex.hpp"
#include "precision.hpp"

namespace boys::detail {
inline namespace BOYS_DETAIL_BUILD {

template <class T> struct type_traits {
  using real = T;
  static constexpr bool is_complex = false;
};
template <class T> struct type_traits<std::complex<T>> {
  using real = T;
  static constexpr bool is_complex = true;
};
#ifdef BOYS_DETAIL_CUDA_COMPLEX
template <class T> struct type_traits<cuda::std::complex<T>> : type_traits<std::complex<T>> {};
#endif

template <class T> using real_of = typename type_traits<T>::real;
template <class T> inline constexpr bool is_complex = type_traits<T>::is_complex;
template <class T> inline constexpr std::size_t parts_of = is_complex<T> ? 2 : 1;

// A GNU vector of 2, 4 or 8 doubles: the only built-in type with elements that is no array or
// pointer.
template <class T, class = void> inline constexpr bool is_register = false;
#ifndef __CUDACC_RTC__
template <class T>
inline constexpr bool is_register<
    T, std::enable_if_t<!std::is_class_v<T> && !std::is_union_v<T> &&
                        !std::is_pointer_v<std::decay_t<T>> &&
                        std::is_same_v<std::decay_t<decltype(std::declval<T&>()[0])>, double>>> =
    sizeof(T) == 16 || sizeof(T) == 32 || sizeof(T) == 64;
#endif

// A class that wraps a vector, as those of std::experimental::simd and xsimd do.
template <class T, class = void> inline constexpr bool is_simd_class = false;
template <class T>
inline constexpr bool is_simd_class<
    T,
    std::enable_if_t<is_real<typename T::value_type> && !is_complex<T>, decltype(void(T::size))>> =
    true;

// These choose between the overloads for a register and for everything else.
template <class T> using if_register = std::enable_if_t<is_register<T>, int>;
template <class T> using if_scalar = std::enable_if_t<!is_register<T>, int>;

template <class T>
inline constexpr bool is_supported = is_real<T> || is_float<real_of<T>> || is_double<real_of<T>> ||
                                     std::is_same_v<real_of<T>, long double>;

// An integer argument gives double, as in <cmath>.
template <class T> using promoted = std::conditional_t<std::is_integral_v<T>, double, T>;

// Keeps a parameter out of the deduction of T.
template <class T> using same = typename std::enable_if<true, T>::type;

// A complex number is an array of two reals ([complex.numbers]).
template <class T> BOYS_DETAIL_INLINE real_of<T>* parts(T* z) {
  return reinterpret_cast<real_of<T>*>(z);
}
template <class T> BOYS_DETAIL_INLINE const real_of<T>* parts(const T* z) {
  return reinterpret_cast<const real_of<T>*>(z);
}

} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail
