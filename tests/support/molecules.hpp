// The molecules of the `fock` workload, as contracted Gaussian shells.
#pragma once

#include <array>
#include <string>
#include <vector>

namespace support {

struct shell {
  int l;
  std::vector<double> exponents;
  std::vector<double> coefficients; // of normalised primitives
  std::array<double, 3> centre;     // in bohr
};

struct basis_set {
  std::string name;
  std::vector<shell> shells;
};

// Benzene, a cluster of 12 waters and the chain C20H42, each in cc-pVDZ and in def2-TZVP.
std::vector<basis_set> fock_molecules();

} // namespace support
