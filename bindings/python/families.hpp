// The library's functions in one shape, on doubles. A complex number is two of them.
#pragma once

#include <cstddef>

namespace binding {

// Arguments, and for a screened operator their parameters.
struct inputs {
  const double* z;
  const double* parameter;
  std::size_t count;
};

// `stride` counts numbers, and not their parts.
using one_order = void(int n, inputs in, double* out);
using all_orders = void(int n, inputs in, double* out, std::size_t stride);
using rules = void(int n, inputs in, double* roots, double* weights, std::size_t stride);

// Each for real and then for complex arguments, or null where C++ has no such function.
struct functions {
  one_order* one[2];
  all_orders* all[2];
};
struct rule_functions {
  rules* of[2];
};

enum family : int { plain, scaled, long_range, short_range, yukawa, slater, family_count };
constexpr bool has_parameter(int which) { return which >= long_range; }

// Three files, so that they compile side by side.
extern const functions unscreened_functions[long_range];
extern const functions screened_functions[family_count - long_range];
extern const rule_functions rules_of[family_count];

inline const functions& functions_of(int which) {
  return has_parameter(which) ? screened_functions[which - long_range]
                              : unscreened_functions[which];
}

} // namespace binding
