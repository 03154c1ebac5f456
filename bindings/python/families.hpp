// The library's functions in one shape, on doubles. A complex number is two of them.
#pragma once

#include <cstddef>

namespace binding {

// Numba calls these two as C functions, from code that it keeps on disk, so they must not change.
// Neither checks n. `other` is the imaginary part of z, or a screened operator's parameter. Only a
// rule has `weights`, and its roots go to `out`. `stride` counts numbers, and not their parts.
using at_one = void(int n, double z, double other, double* out, double* weights);
using at_many = void(int n, const double* z, const double* parameter, std::size_t count,
                     double* out, double* weights, std::size_t stride);

// Arguments, and for a screened operator their parameters.
struct inputs {
  const double* z;
  const double* parameter;
  std::size_t count;
};

// One function, for one type of argument. Both are null where C++ has no such function.
struct routine {
  at_one* one;
  at_many* many;

  void operator()(int n, inputs in, double* out, std::size_t stride,
                  double* weights = nullptr) const {
    many(n, in.z, in.parameter, in.count, out, weights, stride);
  }
};

// Each for real and then for complex arguments.
struct functions {
  routine one_order[2];
  routine all_orders[2];
};
struct rule_functions {
  routine of[2];
};

// Three files define these, so that they compile side by side.
extern const functions plain_functions, scaled_functions;
extern const functions long_range_functions, short_range_functions, yukawa_functions,
    slater_functions, truncated_functions;
extern const rule_functions plain_rules, scaled_rules, long_range_rules, short_range_rules,
    yukawa_rules, slater_rules;

const char* instruction_set();

struct family {
  const char* name; // by which Python asks for it
  bool has_parameter;
  int max_order;
  const functions& values;
  const rule_functions& rules;
  const char *definition, *example, *prints; // for the docstring of F
};

} // namespace binding
