// Fortran's calls, beside a direct call of the C function.
#include "harness.hpp"

extern "C" void call_from_fortran(int form, int n, const double* x, int count);

namespace bench {
namespace {

void fortran() {
  std::vector<double> times;
  std::vector<double> order_first;
  std::vector<double> order_last;
  for (const support::recording& calls : recordings()) {
    const auto form = [&calls](int which) -> contestant {
      return [&x = calls.x, which] {
        call_from_fortran(which, 2, x.data(), static_cast<int>(x.size()));
      };
    };
    const std::vector<double> t = race(calls.x.size(), {form(0), form(1), form(2)});
    times.push_back(t[0]);
    order_first.push_back(t[1] / t[0]);
    order_last.push_back(t[2] / t[0]);
  }
  heading("Fortran: in units of the C function's time, at n = 2", {"call", "mean (least)"});
  row({"`call boys_f_all(n, x, out)`", summary(order_first)});
  row({"`call boys_f_all(x, out, n=n)`", summary(order_last)});
  row({"The C function's own time, ns", summary(times)});
}

const bool fortran_added = add_suite("fortran", fortran);

} // namespace
} // namespace bench
