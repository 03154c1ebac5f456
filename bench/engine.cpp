// What the adapter changes in a whole integral code.
#include "engine.hpp"

namespace bench {
namespace {

void engine() {
  heading("The libint Engine: microseconds for a quartet of shells with three primitives each",
          {"quartet", "stock", "with boys", "stock / with boys"});
  for (const int l : {0, 1, 2}) {
    const std::size_t quartets = 512U >> (2 * l);
    const std::vector<double> t =
        race(quartets, {stock_engine(l, quartets), adapted_engine(l, quartets)});
    row({std::string(4, "spd"[l]), fixed(t[0] / 1000), fixed(t[1] / 1000), fixed(t[0] / t[1])});
  }
}

const bool engine_added = add_suite("engine", engine);

} // namespace
} // namespace bench
