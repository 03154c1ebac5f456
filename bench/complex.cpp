// Complex arguments, in units of one complex exponential.
#include "contestants.hpp"

#include <boys/paper.hpp>
#include <boys/special.hpp>
#include <support/dice.hpp>
#include <support/workloads.hpp>

#ifdef BOYS_HAVE_CERF
// cerf.h is C99, which C++ cannot include.
__extension__ using c_complex = __complex__ double;
extern "C" c_complex cerf(c_complex);
#endif

namespace bench {
namespace {

using complex = std::complex<double>;

#ifdef BOYS_HAVE_CERF
complex cerf(complex z) {
  const c_complex value = ::cerf(c_complex{z.real(), z.imag()});
  return {__real__ value, __imag__ value};
}
std::string if_cerf(double value, int decimals = 2) { return fixed(value, decimals); }
#else
complex cerf(complex z) { return z; }
std::string if_cerf(double /*value*/, int /*decimals*/ = 2) { return "missing"; }
#endif

constexpr auto call_exp = [](int /*n*/, complex z, complex* out) { *out = std::exp(z); };
constexpr auto call_paper = [](int n, complex z, complex* out) { boys::paper::F_all(n, z, out); };
constexpr auto call_cerf = [](int /*n*/, complex z, complex* out) {
  const complex root = std::sqrt(z);
  *out = z == 0.0 ? 1 : static_cast<double>(std::sqrt(support::pi) / 2) * cerf(root) / root;
};

void plane() {
  heading("Complex arguments", {"workload", "n", "unit, ns", "F_all", "F_batch", "paper", "libcerf",
                                "F_all, eps", "F_batch, eps", "paper, eps", "libcerf, eps"});
  const std::vector<complex> disc = support::disc();
  for (const auto& [name, z] : {std::pair{"london, 0.001 a.u.", support::london(1e-3)},
                                {"london, 1 a.u.", support::london(1)},
                                {"disc", disc}}) {
    const yardstick<complex> exact(12, z);
    for (const int n : {0, 2, 4, 12}) {
      const std::vector<double> t = race(
          z.size(), {one_by_one<complex>(0, disc, call_exp), one_by_one<complex>(n, z, call_all),
                     in_batches<complex>(n, z, call_batch), one_by_one<complex>(n, z, call_paper),
                     one_by_one<complex>(0, z, call_cerf)});
      row({name, std::to_string(n), fixed(t[0], 1), fixed(t[1] / t[0]), fixed(t[2] / t[0]),
           fixed(t[3] / t[0]), n == 0 ? if_cerf(t[4] / t[0]) : "",
           fixed(exact.error_one_by_one(n, call_all)), fixed(exact.error_in_batches(n, call_batch)),
           fixed(exact.error_one_by_one(n, call_paper), 0),
           n == 0 ? if_cerf(exact.error_one_by_one(0, call_cerf)) : ""});
    }
  }
}

void error_function() {
  heading("The error function",
          {"arguments", "`boys::erf`, ns", "`cerf`, ns", "boys::erf, eps", "cerf, eps"});
  for (const double scale : {0.2, 0.8}) {
    std::vector<complex> z = support::disc();
    for (complex& argument : z) {
      argument *= scale;
    }
    const auto ours = [](int /*n*/, complex w, complex* out) { *out = boys::erf(w); };
    const auto theirs = [](int /*n*/, complex w, complex* out) { *out = cerf(w); };
    const std::vector<double> t =
        race(z.size(), {one_by_one<complex>(0, z, ours), one_by_one<complex>(0, z, theirs)});
    double our_error = 0;
    double their_error = 0;
    for (std::size_t i = 0; i < 4096; ++i) {
      const support::exact want = support::oracle_erf(z[i]);
      our_error = std::max(our_error, support::error(boys::erf(z[i]), want));
      their_error = std::max(their_error, support::error(cerf(z[i]), want));
    }
    row({"disc of radius " + fixed(30 * scale, 0), fixed(t[0], 0), if_cerf(t[1], 0),
         fixed(our_error), if_cerf(their_error)});
  }
}

const bool complex_added = add_suite("complex", plane) && add_suite("erf", error_function);

} // namespace
} // namespace bench
