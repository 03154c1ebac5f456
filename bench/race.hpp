// The calls of one version of the library. race_side.cpp is compiled for each.
#pragma once

#include "harness.hpp"

#include <complex>

namespace bench {

inline constexpr int top_raced_order = 8;
// In place of an order: that of each quartet in the recording.
inline constexpr int own_order = -1;
inline constexpr double raced_omega = 0.4;

// The arguments of every family. All the lists are of one length.
struct workload {
  std::string name;
  const support::recording* calls; // or null, where the arguments are in random order
  std::vector<double> x, rho, s, u;
  std::vector<std::complex<double>> z;
};

struct call_shape {
  std::string suite, name;
  // For an order or a number of roots. It is empty where this shape has no such case.
  std::function<contestant(int n, const workload&)> make;
};

// Each gives the shapes that its version has.
std::vector<call_shape> working_tree();
std::vector<call_shape> earlier_commit();

} // namespace bench
