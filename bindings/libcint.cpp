// libcint's two Rys routines, to be preloaded or linked ahead of it. Their roots are u = r/(1 - r).
// They return 0, or 1 for a bad n, since libcint 6.2 reads a status.
#include <boys/rys.hpp>

#include <atomic>
#include <cstdio>
#include <cstdlib>

namespace {

// With BOYS_LIBCINT_REPORT=1, the calls are counted, and the counts are printed at exit.
class call_report {
public:
  call_report() {
    const char* const wanted = std::getenv("BOYS_LIBCINT_REPORT");
    wanted_ = wanted != nullptr && *wanted != '\0' && *wanted != '0';
  }
  ~call_report() {
    if (wanted_) {
      std::fprintf(stderr, "boys %d.%d.%d served %llu plain and %llu short-range Rys rules\n",
                   BOYS_VERSION_MAJOR, BOYS_VERSION_MINOR, BOYS_VERSION_PATCH, calls_[0].load(),
                   calls_[1].load());
    }
  }

  void count(bool short_range) {
    if (!BOYS_DETAIL_LIKELY(!wanted_)) {
      calls_[short_range ? 1 : 0].fetch_add(1, std::memory_order_relaxed);
    }
  }

private:
  bool wanted_;
  std::atomic<unsigned long long> calls_[2] = {};
};

call_report report;

} // namespace

#pragma GCC visibility push(default)

extern "C" int CINTrys_roots(int n, double x, double* u, double* w) {
  report.count(false);
  return static_cast<int>(boys::detail::plain_rys<0, true>(n, x, u, w));
}

// `lower` is sqrt(s).
extern "C" int CINTsr_rys_roots(int n, double x, double lower, double* u, double* w) {
  report.count(true);
  if (!boys::detail::check_roots(n, u, w)) {
    return 1;
  }
  BOYS_DETAIL_FOR_ONE(rys_from<true>(n, x, lower, u, w));
  return 0;
}

#pragma GCC visibility pop
