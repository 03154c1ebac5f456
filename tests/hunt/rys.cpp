// The hunt for the worst root or weight of a Rys rule, on every instruction set at once.
#include "climb.hpp"
#include "support/rys_rules.hpp"

namespace hunt {

bool rys(plan work) {
  struct domain {
    const char* name;
    range kind;
    int fewest, most;
    double share;
  };
  bool held = true;
  for (const domain& d : {domain{"Rys, tabulated", range::plain, 1, 5, 0.3},
                          domain{"Rys, to 13, plain", range::plain, 6, 13, 0.1},
                          domain{"Rys, to 13, long", range::long_part, 1, 13, 0.1},
                          domain{"Rys, to 13, short", range::short_part, 1, 13, 0.46},
                          domain{"Rys, to 32, plain", range::plain, 14, 32, 0.01},
                          domain{"Rys, to 32, long", range::long_part, 14, 32, 0.01},
                          domain{"Rys, to 32, short", range::short_part, 14, 32, 0.02}}) {
    const auto draw_point = [&d](dice& draw) {
      const rule_case c = any_rule(draw, d.kind, d.fewest, d.most);
      return point{c.n, c.x, c.s};
    };
    const auto examine = [&d](point at, dice& /*draw*/, tally& found) {
      const rule_case c{d.kind, at.n, at.x, at.other};
      const std::vector<exact_point> want = oracle_rule(c);
      for (const rys_functions& f : registered<rys_functions>()) {
        found.add(rule_error(compute(f, c), want), at);
        if (c.kind == range::plain) {
          found.add(rule_error(compute_in_batch(f, c), want), at);
        }
      }
      ++found.arguments;
    };
    held = climb(d.name, rule_bound({d.kind, d.most, 0, 0}), {work.arguments * d.share, work.seed},
                 draw_point, examine) &&
           held;
  }
  return held;
}

} // namespace hunt
