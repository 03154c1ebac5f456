// libint's Engine, without and with the adapter, on the quartets of a Fock build.
#pragma once

#include "harness.hpp"

namespace bench {

enum class two_body { coulomb, erf, erfc, yukawa, slater };

contestant stock_engine(two_body kind, const support::basis_set& basis,
                        const support::recording& calls);
contestant adapted_engine(two_body kind, const support::basis_set& basis,
                          const support::recording& calls);

} // namespace bench
