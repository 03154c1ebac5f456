// The range-separated integrals, beside libint's evaluators for the same operators.
#include "contestants.hpp"

#include <boys/attenuated.hpp>
#include <support/workloads.hpp>

#include <array>

namespace bench {
namespace {

constexpr double omega = 0.4;

// Both sides start from rho, so both pay for this division.
double fraction(double rho) { return omega * omega / (omega * omega + rho); }

template <bool Short> auto call_peer([[maybe_unused]] int order) {
#ifdef BOYS_HAVE_LIBINT
  using peer = std::conditional_t<Short, libint2::os_core_ints::erfc_coulomb_gm_eval<double>,
                                  libint2::os_core_ints::erf_coulomb_gm_eval<double>>;
  return [eval = std::make_shared<peer>(order, 0x1p-52)](int n, const support::quartet& q,
                                                         double* out) {
    (*eval)(out, q.rho, q.z.real(), n, omega);
  };
#else
  return [](int /*n*/, const support::quartet& /*q*/, double* /*out*/) {};
#endif
}

template <bool Short> void compare(const std::vector<support::quartet>& quartets) {
  const auto single = [](int n, const support::quartet& q, double* out) {
    if constexpr (Short) {
      boys::short_range::F_all(n, q.z.real(), fraction(q.rho), out);
    } else {
      boys::long_range::F_all(n, q.z.real(), fraction(q.rho), out);
    }
  };
  const auto batched = [](int n, const support::quartet* q, std::size_t count, double* out) {
    std::array<double, batch_size> x;
    std::array<double, batch_size> s;
    for (std::size_t i = 0; i < batch_size; ++i) {
      x[i] = q[i].z.real();
      s[i] = fraction(q[i].rho);
    }
    (Short ? boys::short_range::F_batch<double>
           : boys::long_range::F_batch<double>)(n, x.data(), s.data(), count, out, count);
  };
  for (const int n : {0, 2, 4, 8, 16, 32}) {
    const auto peer = call_peer<Short>(n);
    const std::vector<double> t = race(quartets.size(), {one_by_one<double>(n, quartets, peer),
                                                         one_by_one<double>(n, quartets, single),
                                                         in_batches<double>(n, quartets, batched)});
    const auto largest_error = [&](auto call) {
      double worst = 0;
      std::array<double, 33> out{};
      for (std::size_t i = 0; i < 256; ++i) {
        const support::quartet& q = quartets[i];
        const auto want = (Short ? support::oracle_short_range
                                 : support::oracle_long_range)(n, q.z.real(), fraction(q.rho));
        call(n, q, out.data());
        for (std::size_t m = 0; m < want.size(); ++m) {
          worst = std::max(worst, support::error(out[m], want[m]));
        }
      }
      return worst;
    };
    row({Short ? "short" : "long", std::to_string(n), if_libint(t[0]), fixed(t[1]), fixed(t[2]),
         if_libint(t[0] / t[1]), if_libint(t[0] / t[2]), if_libint(largest_error(peer), 1),
         fixed(largest_error(single), 1)});
  }
}

void attenuated() {
  heading("Range-separated integrals",
          {"range", "n", "libint", "F_all", "F_batch", "libint / F_all", "libint / F_batch",
           "libint, ulp", "F_all, ulp"});
  const std::vector<support::quartet> quartets = support::benzene(0);
  compare<false>(quartets);
  compare<true>(quartets);
}

const bool attenuated_added = add_suite("attenuated", attenuated);

} // namespace
} // namespace bench
