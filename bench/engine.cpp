// What the adapter changes in a whole integral code.
#include "engine.hpp"

#include <thread>

namespace bench {
namespace {

// Each thread has its own copy of the Engine.
contestant on_two_threads(const contestant& pass) {
  return [first = pass, second = pass] {
    std::thread other(std::cref(second));
    first();
    other.join();
  };
}

void engine() {
  std::vector<support::basis_set> molecules = support::fock_molecules();
  support::basis_set chain = molecules.end()[-2];
  chain.name += ", s and p";
  chain.shells.erase(std::remove_if(chain.shells.begin(), chain.shells.end(),
                                    [](const support::shell& s) { return s.l > 1; }),
                     chain.shells.end());
  molecules.push_back(chain);

  std::vector<std::string> columns = {"operator", "one thread", "two threads"};
  std::vector<support::recording> quartets;
  for (const support::basis_set& basis : molecules) {
    columns.push_back(basis.name);
    quartets.push_back(support::fock_build(basis, 20000));
  }
  heading("The libint Engine: times as fast as stock", columns);
  for (const auto& [name, kind] : {std::pair{"Coulomb", two_body::coulomb},
                                   {"erf", two_body::erf},
                                   {"erfc", two_body::erfc},
                                   {"Yukawa", two_body::yukawa},
                                   {"Slater", two_body::slater}}) {
    std::vector<double> one;
    std::vector<double> two;
    for (std::size_t k = 0; k < molecules.size(); ++k) {
      const contestant stock = stock_engine(kind, molecules[k], quartets[k]);
      const contestant adapted = adapted_engine(kind, molecules[k], quartets[k]);
      const std::vector<double> t =
          race(1, {stock, adapted, on_two_threads(stock), on_two_threads(adapted)});
      one.push_back(t[0] / t[1]);
      two.push_back(t[2] / t[3]);
    }
    std::vector<std::string> cells = {name, summary(one), summary(two)};
    for (const double ratio : one) {
      cells.push_back(fixed(ratio));
    }
    row(cells);
  }
}

const bool engine_added = add_suite("engine", engine);

} // namespace
} // namespace bench
