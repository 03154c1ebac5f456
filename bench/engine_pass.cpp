// A pass of libint's Engine over shell quartets. Compiled twice, as stock_engine and, with the
// adapter, as adapted_engine. The second build renames libint's namespace, so that one
// program can hold both Engines.
#include "engine.hpp"

#ifdef libint2
#include <boys/libint.hpp>
#endif
#include <libint2.hpp>

bench::contestant bench::ENGINE(two_body kind, const support::basis_set& basis,
                                const support::recording& calls) {
  using libint2::Operator;
  libint2::initialize();
  std::vector<libint2::Shell> shells;
  for (const support::shell& s : basis.shells) {
    shells.push_back({{s.exponents.begin(), s.exponents.end()},
                      {{s.l, s.l > 1, {s.coefficients.begin(), s.coefficients.end()}}},
                      s.centre});
  }
  constexpr Operator operators[] = {Operator::coulomb, Operator::erf_coulomb,
                                    Operator::erfc_coulomb, Operator::stg_x_coulomb, Operator::stg};
  const Operator chosen = operators[static_cast<int>(kind)];
  libint2::Engine engine(chosen, libint2::max_nprim(shells), libint2::max_l(shells), 0, 1e-14);
  if (kind != two_body::coulomb) {
    engine.set_params(kind == two_body::erf || kind == two_body::erfc ? 0.4 : 1.0);
  }
  return [shells, engine, &calls]() mutable {
    for (const auto& [a, b, c, d] : calls.shells) {
      engine.compute(shells[a], shells[b], shells[c], shells[d]);
      benchmark::ClobberMemory();
    }
  };
}
