// The hunt for the worst moment of a complex Rys rule, on every instruction set at once. It finds
// its own singular points.
#include "climb.hpp"
#include "support/complex_rules.hpp"

#include <functional>
#include <tuple>

namespace hunt {
namespace {

using argument_source = std::function<point(dice&, int n)>;

bool search(const std::string& name, int fewest, int most, plan work, const argument_source& source,
            std::size_t spared = 0) {
  const auto draw_point = [&](dice& draw) {
    return source(draw, fewest + draw.order(most - fewest));
  };
  const auto examine = [spared](point at, dice& /*draw*/, tally& found) {
    const support::complex z(at.x, at.other);
    const moment_judge judge(at.n, z);
    for (const complex_rys_functions& f : registered<complex_rys_functions>()) {
      found.add(judge.error(single_rule(f, at.n, z), f.scaled, spared), at);
      found.add(judge.error(batched_rule(f, at.n, z), f.scaled, spared), at);
    }
    ++found.arguments;
  };
  return climb(name, complex_rule_bound(most), work, draw_point, examine);
}

point in_the_disc(dice& draw, int n) {
  const support::complex z = any_rule_argument(draw, n);
  return {n, z.real(), z.imag()};
}

// Both kinds lie in bands that leave the origin for the right and the left. One of a shorter rule
// will do too, since it stops any recurrence.
point beside_singular(dice& draw, int n) {
  static std::vector<wide_complex> known[boys::max_complex_roots + 1];
  const int of = draw.index(2) == 0 ? n : 1 + draw.order(n - 1);
  std::vector<wide_complex>& points = known[of];
  while (points.empty() || draw.index(40) == 0) {
    const auto kind =
        of == 1 || draw.index(2) == 0 ? singularity::no_rule : singularity::roots_meet;
    const wide_complex start(draw.uniform(-6 * of, 6 * of), draw.uniform(4, 25 + 4 * of));
    if (const auto found = singular_point(kind, of, start)) {
      points.push_back(*found);
    }
  }
  const support::complex z = beside_point(draw, points[draw.index(points.size())]);
  return {n, z.real(), z.imag()};
}

// Mostly where both ends of the interval count.
argument_source between_radii(long double least, long double greatest) {
  return [least, greatest](dice& draw, int n) {
    const long double radius = draw.log_uniform(least, greatest);
    const wide_complex z =
        draw.index(4) == 0 ? std::polar(radius, draw.uniform(-pi, pi))
                           : wide_complex(draw.uniform(-2 * n, 2 * n) * std::log(radius), radius);
    return point{n, static_cast<double>(z.real()), static_cast<double>(z.imag())};
  };
}

} // namespace

bool complex_rys(plan work) {
  bool held = true;
  for (const auto& [name, fewest, most, share] :
       {std::tuple{std::string("Complex Rys, to 5"), 1, 5, 0.85},
        std::tuple{std::string("Complex Rys, to 13"), 6, 13, 0.15}}) {
    const auto part = [&, share = share](double of) {
      return plan{work.arguments * share * of, work.seed};
    };
    held = search(name, fewest, most, part(0.5), in_the_disc) && held;
    held = search(name + ", singular", fewest, most, part(0.3), beside_singular) && held;
    held = search(name + ", to 1e9", fewest, most, part(0.1), between_radii(500, 1e9L)) && held;
    held =
        search(name + ", huge", fewest, most, part(0.1), between_radii(1.1e9L, 1e60L), 2) && held;
  }
  return held;
}

} // namespace hunt
