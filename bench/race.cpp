// The working tree beside an earlier commit: each call shape at each order. tools/race.sh runs
// this.
#include "race.hpp"

namespace bench {
namespace {

// "The mean (the least)" over the recordings, of the speed beside the earlier commit's.
template <class Make> std::string compared(Make make) {
  std::vector<double> ratios;
  for (const support::recording& calls : recordings()) {
    const std::vector<double> t =
        race(calls.x.size(), {make(earlier_commit, calls), make(working_tree, calls)});
    ratios.push_back(t[0] / t[1]);
  }
  return summary(ratios);
}

void against_commit() {
  heading("The working tree: times as fast as the commit",
          {"n", "`F_all`", "`F_batch`", "4-lane register", "8-lane register"});
  for (int n = 0; n <= top_raced_order; ++n) {
    std::vector<std::string> cells = {std::to_string(n)};
    for (const auto shape : {&side::single, &side::batch, &side::four_lanes, &side::eight_lanes}) {
      cells.push_back(compared(
          [n, shape](const side& s, const auto& calls) { return (s.*shape)(n, calls.x); }));
    }
    row(cells);
  }
  row({"each quartet's own",
       compared([](const side& s, const auto& calls) { return s.in_own_order(calls); }),
       compared([](const side& s, const auto& calls) { return s.quartets(calls); }), "", ""});
}

const bool race_added = add_suite("race", against_commit);

} // namespace
} // namespace bench
