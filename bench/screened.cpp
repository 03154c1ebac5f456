// The screened operators on the calls of a Fock build, beside libint's evaluators for them.
#include "contestants.hpp"

#include <boys/libint_evaluators.hpp>
#include <support/dice.hpp>

namespace bench {
namespace {

using support::recording;
using support::screening;

constexpr double omega = 0.4;

// What libint's evaluator takes for each argument: rho, or 1/rho with zeta = 2, which is u.
template <screening Kind> std::vector<double> second_arguments(const recording& calls) {
  constexpr bool is_range = Kind == screening::long_range || Kind == screening::short_range;
  if (is_range && !calls.rho.empty()) {
    return calls.rho;
  }
  support::dice draw(1);
  std::vector<double> all(calls.x.size());
  for (double& one : all) {
    one = static_cast<double>(is_range ? draw.log_uniform(0.1L, 20) : draw.log_uniform(1e-3L, 2));
  }
  return all;
}

template <screening Kind, class Evaluator> auto call_of(std::shared_ptr<Evaluator> evaluator) {
  return [evaluator](int n, double x, double second, double* out) {
    if constexpr (Kind == screening::yukawa) {
      evaluator->eval_yukawa(out, second, x, static_cast<unsigned char>(n), 2.0);
    } else if constexpr (Kind == screening::slater) {
      evaluator->eval_slater(out, second, x, static_cast<unsigned char>(n), 2.0);
    } else if constexpr (std::is_const_v<Evaluator>) {
      evaluator->eval(out, second, x, n, omega);
    } else {
      (*evaluator)(out, second, x, n, omega);
    }
  };
}

template <screening Kind> auto call_ours() {
  if constexpr (Kind == screening::long_range) {
    return call_of<Kind>(boys::libint_erf_evaluator<>::instance());
  } else if constexpr (Kind == screening::short_range) {
    return call_of<Kind>(boys::libint_erfc_evaluator<>::instance());
  } else {
    return call_of<Kind>(boys::libint_tenno_evaluator<>::instance());
  }
}

// The two ranges are called as bare functors, without the copy that GenericGmEval makes.
template <screening Kind> auto call_peer([[maybe_unused]] int order) {
#ifdef BOYS_HAVE_LIBINT
  namespace stock = libint2::os_core_ints;
  if constexpr (Kind == screening::long_range) {
    return call_of<Kind>(std::make_shared<stock::erf_coulomb_gm_eval<double>>(order, 0x1p-52));
  } else if constexpr (Kind == screening::short_range) {
    return call_of<Kind>(std::make_shared<stock::erfc_coulomb_gm_eval<double>>(order, 0x1p-52));
  } else {
    return call_of<Kind>(libint2::TennoGmEval<double>::instance(order));
  }
#else
  return [](int /*n*/, double /*x*/, double /*second*/, double* /*out*/) {};
#endif
}

template <screening Kind>
void call_batched(int n, const double* x, const double* second, std::size_t count, double* out) {
  if constexpr (Kind == screening::yukawa) {
    boys::yukawa::F_batch(n, x, second, count, out, count);
  } else if constexpr (Kind == screening::slater) {
    boys::slater::F_batch(n, x, second, count, out, count);
  } else {
    static std::vector<double> s;
    s.resize(std::max(s.size(), count));
    for (std::size_t i = 0; i < count; ++i) {
      s[i] = omega * omega / (omega * omega + second[i]);
    }
    (Kind == screening::long_range
         ? boys::long_range::F_batch<double>
         : boys::short_range::F_batch<double>)(n, x, s.data(), count, out, count);
  }
}

template <screening Kind> void compare(const char* name) {
  std::vector<double> peer_times;
  std::array<std::vector<double>, 3> ratios;
  for (const recording& calls : recordings()) {
    const std::vector<double> second = second_arguments<Kind>(calls);
    const auto each = [x = calls.x.data(), p = second.data()](const recording& as, auto call) {
      return by_argument(as, [=](int n, std::size_t i, double* out) { call(n, x[i], p[i], out); });
    };
    const auto batched = [x = calls.x.data(), p = second.data()](int n, std::size_t i,
                                                                 std::size_t count, double* out) {
      call_batched<Kind>(n, x + i, p + i, count, out);
    };
    recording regular;
    regular.quartets.assign(calls.x.size() / batch_size, {2, batch_size});
    const auto peer = call_peer<Kind>(highest_order(calls) + 2);
    const std::vector<double> t =
        race(calls.x.size(),
             {each(calls, peer), each(calls, call_ours<Kind>()), by_quartet(calls, batched),
              each(regular, peer), by_quartet(regular, batched)});
    peer_times.push_back(t[0]);
    ratios[0].push_back(t[0] / t[1]);
    ratios[1].push_back(t[0] / t[2]);
    ratios[2].push_back(t[3] / t[4]);
  }
  const auto cell = [](const std::vector<double>& values) {
    return have_libint ? summary(values) : "missing";
  };
  row({name, cell(ratios[0]), cell(ratios[1]), cell(ratios[2]), if_libint(median(peer_times), 0)});
}

void screened() {
  heading("Screened operators: times as fast as libint",
          {"operator", "`F_all`", "`F_batch` on each quartet", "`F_batch` of 64, n = 2",
           "libint's own time, ns"});
  compare<screening::long_range>("erf, long range");
  compare<screening::short_range>("erfc, short range");
  compare<screening::yukawa>("Yukawa");
  compare<screening::slater>("Slater");
}

const bool screened_added = add_suite("screened", screened);

} // namespace
} // namespace bench
