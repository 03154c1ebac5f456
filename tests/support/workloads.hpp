// The arguments of the benchmarks, in random order. docs/performance.md describes them.
#pragma once

#include <complex>
#include <vector>

namespace support {

inline constexpr std::size_t workload_size = 65536;

struct quartet {
  std::complex<double> z;
  double rho; // the reduced exponent
};

// Primitive quartets of benzene in cc-pVDZ, in a magnetic field normal to the ring.
std::vector<quartet> benzene(double field);

std::vector<double> molecule();
std::vector<double> near_zero();
std::vector<std::complex<double>> london(double field = 1);
std::vector<std::complex<double>> disc();

} // namespace support
