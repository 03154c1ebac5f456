// Complex Rys rules from their moments at 200 digits. Shares no code and no table with the library.
#pragma once

#include "oracle.hpp"

#include <optional>

namespace support {

struct exact_complex_point {
  wide_complex root, weight; // The weight is the scaled one, and has just a few digits.
};

// By rising real part, for |z| <= widest_exact_rule.
inline constexpr double widest_exact_rule = 1e4;
std::vector<exact_complex_point> oracle_complex_rule(int n, wide_complex z);

enum class singularity { no_rule, roots_meet };

// A singular point of the rule of n points, if the secant method finds one from `start`.
std::optional<wide_complex> singular_point(singularity kind, int n, wide_complex start);

} // namespace support
