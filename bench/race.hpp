// The calls of one version of the library. race_side.cpp is compiled for each.
#pragma once

#include "harness.hpp"

namespace bench {

inline constexpr int top_raced_order = 8;

struct side {
  contestant (*in_own_order)(const support::recording& calls);
  contestant (*quartets)(const support::recording& calls);
  // At one order, for every argument.
  contestant (*single)(int n, const std::vector<double>& x);
  contestant (*batch)(int n, const std::vector<double>& x);
  contestant (*four_lanes)(int n, const std::vector<double>& x);
  contestant (*eight_lanes)(int n, const std::vector<double>& x);
};

extern const side working_tree, earlier_commit;

} // namespace bench
