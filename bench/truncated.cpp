// The truncated operator beside the plain function, on the same calls in their own order.
#include "contestants.hpp"

#include <boys/truncated.hpp>

#include <cmath>

namespace bench {
namespace {

// Each quartet has one call here.
struct truncated_calls {
  support::recording calls;
  std::vector<double> r;

  void add(int n, double x, double radius) {
    calls.quartets.push_back({n, 1});
    calls.x.push_back(x);
    r.push_back(radius);
  }
};

// A line of a file is n, x and r. The built-in workload is cut at 5 bohr, and keeps the calls for
// which CP2K would not return 0.
truncated_calls with_radii(const support::recording& as_given) {
  truncated_calls all;
  std::size_t next = 0;
  for (const auto [n, count] : as_given.quartets) {
    for (const std::size_t end = next + count; next < end; ++next) {
      const double x = as_given.x[next];
      const double r =
          as_given.rho.empty() ? as_given.x.at(++next) : 5 * std::sqrt(as_given.rho[next]);
      if (!as_given.rho.empty() && x > r * r + 11 * r + 50) {
        continue;
      }
      all.add(n, x, r);
    }
  }
  return all;
}

void truncated() {
  heading("The truncated operator", {"calls", "`F_all`, in units of the plain one",
                                     "`F_batch` of 64, in units of a loop", "`F_all`, ns"});
  for (const support::recording& given : recordings()) {
    const truncated_calls all = with_radii(given);
    const double* const x = all.calls.x.data();
    const double* const r = all.r.data();
    support::recording blocks; // Each has the order of its first call.
    for (std::size_t i = 0; i + batch_size <= all.r.size(); i += batch_size) {
      blocks.quartets.push_back({all.calls.quartets[i].n, batch_size});
    }
    const auto plain = [x](int n, std::size_t i, double* out) { boys::F_all(n, x[i], out); };
    const auto one = [x, r](int n, std::size_t i, double* out) {
      boys::truncated::F_all(n, x[i], r[i], out);
    };
    const auto batch = [x, r](int n, std::size_t i, std::size_t count, double* out) {
      boys::truncated::F_batch(n, x + i, r + i, count, out, count);
    };
    const std::vector<double> t =
        race(all.r.size(), {by_argument(all.calls, plain), by_argument(all.calls, one),
                            by_argument(blocks, one), by_quartet(blocks, batch)});
    row({given.name, fixed(t[1] / t[0], 1), fixed(t[3] / t[2]), fixed(t[1], 0)});
  }
}

const bool truncated_added = add_suite("truncated", truncated);

} // namespace
} // namespace bench
