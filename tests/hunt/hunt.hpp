// The hunts. Each prints rows of a Markdown table, and returns whether every bound held:
//
//   | domain | instruction set | arguments | mean error | largest error | where |
#pragma once

#include <cstddef>
#include <cstdint>

namespace hunt {

struct plan {
  double arguments;
  std::uint64_t seed;
};

// Arguments are tried this many at a time, as one batch.
inline constexpr std::size_t chunk = 64;

// In boys_function.cpp: by a fast screen, and then the oracle.
bool real(plan work);
bool floats(plan work);
bool off_grid(plan work);
bool complex(plan work);
bool long_double(plan work);

// In others.cpp: by the oracle alone.
bool attenuated(plan work);
bool yukawa(plan work);
bool imaginary(plan work);
bool erf(plan work);
bool quad(plan work);

bool device_floats(plan work);
bool truncated(plan work);
bool rys(plan work);
bool complex_rys(plan work);
bool singular_rys(plan work); // It counts singular points, and tries 150 arguments beside each.
bool yukawa_rys(plan work);

} // namespace hunt
