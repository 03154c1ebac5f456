// The bounds that the library promises.
#pragma once

#include "oracle.hpp"

#include <complex>
#include <type_traits>

namespace support {

template <class T> struct part_type { using type = T; };
template <class T> struct part_type<std::complex<T>> { using type = T; };
template <class T> using part_of = typename part_type<T>::type;
template <class T> inline constexpr bool is_complex = !std::is_same_v<T, part_of<T>>;

// 13 digits, in ulp or eps of double.
inline constexpr double thirteen_digits = 1e-13 / 0x1p-52;

// Set by subjects that are compiled with -ffast-math.
inline bool fast_math = false;

// In ulp for real types, and in eps for complex ones.
template <class T> double bound(int n, T z, bool scaled) {
  if (fast_math && !std::is_same_v<part_of<T>, float>) {
    return thirteen_digits;
  }
  if constexpr (std::is_same_v<part_of<T>, long double>) {
    return 32;
  } else if constexpr (std::is_same_v<part_of<T>, float>) {
    return is_complex<T> ? 2 : 1;
  } else if constexpr (is_complex<T>) {
    return n <= 40 ? 8 : 16;
  } else {
    return n <= 40 && z >= 0 && !scaled ? 2 : 16;
  }
}

// The same, or where the docs claim a smaller worst case for this subject, that.
template <class T> double tight_bound(int n, T z, bool scaled, bool has_fma) {
  if constexpr (std::is_same_v<T, double>) {
    if (!fast_math && n <= 40 && z >= 0 && !scaled) {
      return n <= 12 && has_fma ? 0.999 : 1.2;
    }
  }
  return bound(n, z, scaled);
}

template <class T> double bound(screening kind, int n, T x) {
  if constexpr (std::is_same_v<T, float>) {
    return 1;
  }
  return n > 40 || x < 0 || fast_math ? thirteen_digits : kind == screening::long_range ? 32 : 64;
}

} // namespace support
