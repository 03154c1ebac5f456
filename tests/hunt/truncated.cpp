// The hunt for the worst value of the truncated operator, on every instruction set at once: over
// the whole quadrant, and beside the points where the scale of its bound vanishes.
#include "support/truncated.hpp"
#include "climb.hpp"

#include <set>

namespace hunt {
namespace {

// One call of the oracle serves this many arguments, by Taylor's series in x.
constexpr std::size_t served = 4 * chunk;
constexpr std::size_t taylor_terms = 9;

// The results of orders `first` to at.n, at arguments within `reach` of at.x.
void examine(point at, std::size_t first, long double reach, dice& draw, tally& found) {
  const auto top = static_cast<std::size_t>(at.n);
  std::vector<long double> centre;
  for (const exact& order :
       oracle(screening::truncated, at.n + int{taylor_terms}, at.x, at.other)) {
    centre.push_back(order.value().real());
  }
  std::vector<double> x(served, at.x);
  std::vector<std::vector<long double>> want(served, std::vector<long double>(top + 2));
  for (std::size_t i = 0; i < served; ++i) {
    const long double shift = i == 0 ? 0 : reach * draw.uniform(-1, 1);
    x[i] = static_cast<double>(at.x + shift);
    x[i] = x[i] >= 0 && std::abs(x[i] - at.x) <= 2 * reach ? x[i] : at.x;
    const long double step = static_cast<long double>(at.x) - x[i];
    for (std::size_t m = first; m <= top + 1; ++m) {
      for (std::size_t k = taylor_terms; k > 0; --k) {
        want[i][m] = centre[m + k - 1] + want[i][m] * step / static_cast<long double>(k);
      }
    }
  }
  const std::vector<double> r(served, at.other);
  std::vector<double> batch((top + 1) * served);
  std::vector<double> all(top + 1);
  for (const auto& f : registered<truncated_functions<double>>()) {
    f.F_batch(at.n, x.data(), r.data(), served, batch.data(), served);
    for (std::size_t i = 0; i < served; ++i) {
      f.F_all(at.n, x[i], at.other, all.data());
      for (std::size_t m = first; m <= top; ++m) {
        const long double slope = std::sqrt(std::max(1.0, x[i]) / static_cast<double>(m + 1));
        const long double scale =
            std::max({std::abs(want[i][m]), slope * std::abs(want[i][m + 1]), 1e-280L});
        const long double off =
            worse(std::abs(all[m] - want[i][m]), std::abs(batch[m * served + i] - want[i][m]));
        found.add(static_cast<double>(off / scale) / 0x1p-52, {at.n, x[i], at.other});
      }
    }
  }
  found.arguments += served;
}

struct domain {
  const char* name;
  int lowest, highest;
  double share;
};

bool everywhere(const domain& d, plan work) {
  const auto draw_point = [&d](dice& draw) {
    const screened_pair pair = any_truncated_pair(draw);
    return point{d.lowest + draw.order(d.highest - d.lowest), pair.x, pair.parameter};
  };
  const auto around = [&d](point at, dice& draw, tally& found) {
    const long double reach = 0.02L * std::clamp(std::sqrt(at.x) / 32, std::min(at.x, 1.0), 1e300);
    examine(at, static_cast<std::size_t>(d.lowest), reach, draw, found);
  };
  return climb(d.name, truncated_bound<double>(static_cast<std::size_t>(d.highest)), work,
               draw_point, around);
}

bool beside_double_zeros(const domain& d, plan work) {
  dice draw(work.seed);
  tally found;
  std::set<std::pair<int, long>> visited;
  while (found.arguments < work.arguments) {
    const int m = std::max(2, d.lowest + draw.order(d.highest - d.lowest));
    const auto zero = double_zero(m, start_for_double_zero(draw, m));
    for (int k = 0; zero && k < 8; ++k) {
      visited.emplace(m, std::lround(1000 * zero->parameter));
      // The worst are where the kernels only just trust their own result, and at the very point.
      const long double distance = draw.log_uniform(k < 2 ? 1e-16L : 1e-4L, k < 1 ? 1e-14L : 0.1L);
      const point at{
          m, static_cast<double>(zero->x * (1 + distance * draw.uniform(-1, 1))),
          static_cast<double>(zero->parameter * (1 + distance * draw.uniform(-1, 1) / 4))};
      // Above order 24, the bound leaves out the last few ulps around the point.
      if (m <= 24 || distance > 1e-14L) {
        examine(at, static_cast<std::size_t>(m), std::min(0.02L, distance * at.x), draw, found);
      }
    }
  }
  return found.report(std::string(d.name) + ", beside " + std::to_string(visited.size()) +
                          " double zeros",
                      truncated_bound<double>(static_cast<std::size_t>(d.highest)));
}

} // namespace

bool truncated(plan work) {
  bool held = true;
  for (const domain& d :
       {domain{"Truncated, to 8", 0, 8, 0.6}, domain{"Truncated, to 24", 9, 24, 0.25},
        domain{"Truncated, to 32", 25, 32, 0.15}}) {
    held = everywhere(d, {0.75 * d.share * work.arguments, work.seed}) && held;
    held = beside_double_zeros(d, {0.25 * d.share * work.arguments, work.seed}) && held;
  }
  return held;
}

} // namespace hunt
