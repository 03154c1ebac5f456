// The shapes of the generated tables, and access to them from host or device code.
#pragma once

#include "../platform/namespaces.hpp"

#include <cstddef>

namespace boys::detail {
inline namespace BOYS_DETAIL_DATA {

// Unlike std::array, this has no member functions: none to compile for a device, and none that
// files with different flags would share.
template <class T, std::size_t Size> struct list {
  static constexpr int size = Size;
  T at[Size];
};

// A polynomial for e^d with c_0 = c_1 = 1, as the ratios c_2/c_1, c_3/c_2, ...
struct grid_polynomial {
  int top_order;
  double ratio[9];
};

template <std::size_t Cells, std::size_t Columns> struct grid_table {
  static constexpr std::size_t cells = Cells;
  static constexpr std::size_t columns = Columns;
  alignas(64) double row[Cells][Columns];
};

// The sum of weight/(z + node), padded with terms of no weight.
template <int Poles, std::size_t Size> struct rational_table {
  static constexpr int poles = Poles;
  alignas(64) double node[Size];
  double weight[Size];
  double moment[Size]; // weight times node
};

// The sum of (algebraic - decay e^(-z))/(z + node). As algebraic = decay e^node, no pole is a true
// one. Complex entries are stored as all real parts, then all imaginary parts.
template <std::size_t Size, bool Complex> struct quotient_table {
  static constexpr int size = Size;
  static constexpr std::size_t parts = Complex ? 2 : 1;
  alignas(64) double node[parts][Size];
  double algebraic[parts][Size];
  double decay[parts][Size];
  double series_radius; // A term this close to its pole takes a series. Only one can be.
};

} // namespace BOYS_DETAIL_DATA

inline namespace BOYS_DETAIL_BUILD {

template <const auto& Table> BOYS_DETAIL_INLINE const auto& table() {
#ifdef BOYS_DETAIL_ON_DEVICE
  static constexpr auto device_copy = Table;
  return device_copy;
#else
  return Table;
#endif
}

} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail
