// The hunt for the worst moment of a Yukawa or Slater rule, on every instruction set at once.
#include "climb.hpp"
#include "support/tenno_rules.hpp"

namespace hunt {

bool yukawa_rys(plan work) {
  struct domain {
    const char* name;
    int fewest, most;
    bool extreme;
    double share;
  };
  bool held = true;
  for (const domain& d : {domain{"Ten-no Rys, to 13", 1, 13, false, 0.7},
                          domain{"Ten-no Rys, to 32", 14, 32, false, 0.15},
                          domain{"Ten-no Rys, to 32, any size", 1, 32, true, 0.15}}) {
    const auto draw_point = [&d](dice& draw) {
      const tenno_case c = any_tenno_rule(draw, d.fewest, d.most, d.extreme);
      return point{c.n, c.x, c.u};
    };
    const auto examine = [](point at, dice& /*draw*/, tally& found) {
      const tenno_case c{at.n, at.x, at.other};
      const auto want = tenno_moments(c);
      for (const tenno_rys_functions& f : registered<tenno_rys_functions>()) {
        for (std::size_t kind = 0; kind < want.size(); ++kind) {
          found.add(tenno_rule_error(compute(f, kind, c), want[kind]), at);
        }
      }
      ++found.arguments;
    };
    held = climb(d.name, tenno_rule_bound, {work.arguments * d.share, work.seed}, draw_point,
                 examine) &&
           held;
  }
  return held;
}

} // namespace hunt
