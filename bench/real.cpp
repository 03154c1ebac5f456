// Real arguments in random order, at each order up to 32, beside libint.
#include "contestants.hpp"

#include <support/workloads.hpp>

#include <cstdio>

namespace bench {
namespace {

void real() {
  if (!have_libint) {
    std::puts("\nThe peer is missing: this was built without libint.");
  }
  heading("Real arguments", {"workload", "n", "libint", "F_all", "F_batch", "libint / F_all",
                             "libint / F_batch", "libint, ulp", "F_all, ulp", "F_batch, ulp"});
  std::vector<double> single;
  std::vector<double> batched;
  for (const auto& [name, x] :
       {std::pair{"molecule", support::molecule()}, std::pair{"near", support::near_zero()}}) {
    const yardstick<double> exact(32, x);
    for (const int n : {0, 2, 4, 8, 12, 16, 24, 32}) {
      const auto peer = call_libint(n);
      const std::vector<double> t =
          race(x.size(), {one_by_one<double>(n, x, peer), one_by_one<double>(n, x, call_all),
                          in_batches<double>(n, x, call_batch)});
      single.push_back(t[0] / t[1]);
      batched.push_back(t[0] / t[2]);
      row({name, std::to_string(n), if_libint(t[0]), fixed(t[1]), fixed(t[2]),
           if_libint(single.back()), if_libint(batched.back()),
           if_libint(exact.error_one_by_one(n, peer), 1),
           fixed(exact.error_one_by_one(n, call_all)),
           fixed(exact.error_in_batches(n, call_batch))});
    }
  }
  if (have_libint) {
    row({"geometric mean (least)", "", "", "", "", summary(single), summary(batched), "", "", ""});
  }
}

const bool real_added = add_suite("real", real);

} // namespace
} // namespace bench
