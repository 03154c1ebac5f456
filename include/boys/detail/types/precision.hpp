// What the code needs to know of a real type. <boys/quad.hpp> adds one more.
#pragma once

#include "../platform/namespaces.hpp"

#include <limits>
#include <type_traits>

namespace boys::detail {
inline namespace BOYS_DETAIL_BUILD {

template <class T> struct precision { static constexpr int digits = 0; };
template <class T> struct standard_precision {
  static constexpr int digits = std::numeric_limits<T>::digits;
  static constexpr int max_exponent = std::numeric_limits<T>::max_exponent;
};
template <> struct precision<float> : standard_precision<float> {};
template <> struct precision<double> : standard_precision<double> {};
template <> struct precision<long double> : standard_precision<long double> {};

template <class T> inline constexpr int digits = precision<T>::digits;
template <class T> inline constexpr bool is_real = digits<T> > 0;
// A real type that has no vectors and no tables.
template <class T>
inline constexpr bool is_wide =
    is_real<T> && !std::is_same_v<T, float> && !std::is_same_v<T, double>;
// PowerPC's long double. It has the range of a double, and does not round at a fixed place.
template <class T> inline constexpr bool is_pair_of_doubles = digits<T> == 106;

// The type in which T is computed. For float that is double, and so it is for a long double that
// is no wider, as on a GPU.
#ifdef BOYS_DETAIL_ON_DEVICE
template <class T> using working = double;
#else
template <class T> using working = std::conditional_t<(digits<T> > digits<double>), T, double>;
#endif

// 2^(1 - digits). For a pair of doubles, numeric_limits has the least subnormal instead.
template <class T>
inline constexpr double epsilon = 1 / (static_cast<double>(1ULL << digits<T> / 2) *
                                       static_cast<double>(1ULL << (digits<T> - 1) / 2));

template <class T>
inline constexpr T not_a_number = static_cast<T>(std::numeric_limits<double>::quiet_NaN());
template <class T>
inline constexpr T infinity = static_cast<T>(std::numeric_limits<double>::infinity());

// A constant that is given as the sum of three doubles, the first two of which span 106 bits.
template <class T>
BOYS_DETAIL_DEVICE constexpr T from_parts(double high, double middle, double low) {
  if constexpr ((digits<T>) > 106) {
    return static_cast<T>(high) + (static_cast<T>(middle) + static_cast<T>(low));
  } else {
    return static_cast<T>(high) + static_cast<T>(middle);
  }
}

} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail
