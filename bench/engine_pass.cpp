// A pass of libint's Engine over shell quartets. Compiled twice, as stock_engine and, with the
// adapter, as adapted_engine. The second build renames libint's namespace, so that one
// program can hold both Engines.
#include "engine.hpp"

#ifdef libint2
#include <boys/libint.hpp>
#endif
#include <libint2.hpp>
#include <support/dice.hpp>

bench::contestant bench::ENGINE(int l, std::size_t quartets) {
  libint2::initialize();
  support::dice draw(1);
  const auto any = [&draw](double from, double to) {
    return static_cast<double>(draw.uniform(from, to));
  };
  std::vector<libint2::Shell> shells;
  for (std::size_t i = 0; i < 4 * quartets; ++i) {
    shells.push_back({{any(3, 9), any(0.8, 3), any(0.15, 0.8)},
                      {{l, l > 1, {0.2, 0.5, 0.5}}},
                      {any(-2.5, 2.5), any(-2.5, 2.5), any(-2.5, 2.5)}});
  }
  return [shells, engine = libint2::Engine(libint2::Operator::coulomb, 3, l, 0, 0.0)]() mutable {
    for (std::size_t i = 0; i < shells.size(); i += 4) {
      engine.compute(shells[i], shells[i + 1], shells[i + 2], shells[i + 3]);
      benchmark::ClobberMemory();
    }
  };
}
