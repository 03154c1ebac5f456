// The workload `fock`: the calls of a direct Fock build, in their own order.
#pragma once

#include "molecules.hpp"

#include <cstddef>

namespace support {

struct recording {
  // A shell quartet asks for orders 0 to n of the next `count` arguments.
  struct quartet {
    int n;
    unsigned count;
  };

  std::string name;
  std::vector<quartet> quartets;
  std::vector<double> x;

  // A recording from a file lacks these.
  std::vector<double> rho;                        // the reduced exponent of each argument
  std::vector<std::array<std::size_t, 4>> shells; // of each quartet
};

// Windows of 60 consecutive quartets of the usual four nested loops, each begun at a random one,
// until there are that many arguments. Quartets are screened at 1e-11 by an estimate of Schwarz's
// bound, and primitives at 1e-14.
recording fock_build(const basis_set& basis, std::size_t arguments = 150000);

// Each line is a quartet: n, then its arguments. One that begins with # is skipped.
// Throws std::runtime_error on a bad file. Negative numbers and NaN are bad unless `any_number`.
recording read_recording(const std::string& path, bool any_number = false);

} // namespace support
