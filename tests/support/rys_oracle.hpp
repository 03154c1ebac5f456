// Rys rules from their moments at 100 digits. Shares no code and no table with the library.
#pragma once

#include <vector>

namespace support {

struct exact_point {
  long double root, complement, weight; // The complement is 1 - root.
};

// The rule on sqrt(from) <= t <= sqrt(to), for finite x >= 0 and from < to.
std::vector<exact_point> oracle_rule(int n, double x, long double from, long double to);

} // namespace support
