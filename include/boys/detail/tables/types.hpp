// The shapes of the generated tables, and access to them from host or device code.
#pragma once

#include "../types/precision.hpp"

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

// For each cell, a polynomial of degree 7 for each of the lowest orders.
template <std::size_t Orders> struct polynomial_table {
  alignas(64) double row[465][8 * Orders]; // by power, then by order
};

// For each cell and order, a polynomial in floats: its constant term in two parts, and then the
// rest.
template <std::size_t Cells, std::size_t Orders, std::size_t Degree> struct float_table {
  static constexpr int top_order = Orders - 1, degree = Degree;
  alignas(8) float row[Cells][Orders][Degree + 2];
};

// Gamma(m + 1/2)/(2 x^(m + 1/2)) in two groups of four orders, for x from 2 to 8.
struct asymptotic_table {
  static constexpr int cells = 256;
  alignas(64) double value[2][cells][4]; // at the centre
  double scale[2][32][4];                // 2^(-e(2m + 1)), which takes it to 4^e x
  double series[2][7 * 4];               // ((1 - h)^(-m - 1/2) - 1)/h, by power, then by order
  double inverse_centre[cells];
  // A mask for the bits that place x within two octaves, and the number that moves those to 2.
  unsigned long long two_octaves[4];
  double two[4];
};

// For each cell from `start` to `end`, a polynomial for each order. An octave has 16 cells.
template <std::size_t Cells, std::size_t Terms, std::size_t Orders> struct octave_polynomials {
  static constexpr int orders = Orders;
  alignas(64) double row[Cells][Terms * Orders]; // by power, then by order
  double start, end;
};

// Two functions at equally spaced points.
template <std::size_t Rows> struct grid_of_pairs {
  alignas(64) double row[Rows][2];
  double start, end, per_unit;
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

// For each cell below x = end, a polynomial for each root and weight of a Rys rule.
template <std::size_t Roots, std::size_t Cells, std::size_t Terms> struct rys_table {
  alignas(64) double coefficient[Cells][Terms][2 * Roots];
  double end;
};

// The same for several numbers of roots, one table after another.
template <std::size_t Tables, int Terms, std::size_t Size> struct wide_rys_table {
  static constexpr int tables = Tables, terms = Terms;
  alignas(64) double coefficient[Size];
  double end[Tables];
  int first[Tables];
};

// Quadrature rules, one after another.
template <std::size_t Size> struct rule_list {
  alignas(64) double node[Size];
  double weight[Size];
};
// For each octave of u from 2^First, a rule for u = centre times the octave's start. Its columns
// are t^2, 1 - t^2, 1/t^2 - 1 and the weight.
template <int First, std::size_t Octaves, std::size_t Nodes> struct octave_rules {
  static constexpr int first = First, octaves = Octaves, nodes = Nodes;
  alignas(64) double column[Octaves][4][Nodes];
  int top_order[Octaves];
  double centre;
};
struct rule_span {
  int first, count;
};

// For each number of roots, an array [Decays][Shapes][roots, padded to a multiple of 4].
template <std::size_t Top, int Decays, int Shapes, std::size_t Size> struct guess_table {
  static constexpr int top = Top, decays = Decays, shapes = Shapes;
  alignas(64) float zero[Size];
  int first[Top];
};

} // namespace BOYS_DETAIL_DATA

#if defined(__NVCC__) || defined(__CUDA__)
inline namespace BOYS_DETAIL_DATA {
// CUDA needs a copy of each table for the device; HIP and NVRTC make their own. Inside a function,
// it is left out of a file that does not use it, and with -dc all files read the same one. It is
// not constexpr, or Clang would put it in the 64 KB of constant memory.
template <const auto& Table> __device__ inline const auto& device_copy() {
  static __device__ const auto copy = Table;
  return copy;
}
} // namespace BOYS_DETAIL_DATA
#endif

inline namespace BOYS_DETAIL_BUILD {

template <const auto& Table> BOYS_DETAIL_INLINE const auto& table() {
#if (defined(__NVCC__) || defined(__CUDA__)) && defined(__CUDA_ARCH__)
  return device_copy<Table>();
#else
  return Table;
#endif
}

} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail
