// libcint's three Rys routines, and one of qcint's, to be preloaded or linked ahead of it. It
// builds alone, as docs/install.md shows.
#undef BOYS_SEPARATE_COMPILATION // A parent may define it for all its files.
#include "call_watch.hpp"

#include <boys/rys.hpp>

#include <atomic>
#include <cfenv>
#include <cstdio>
#include <cstdlib>
#include <iterator>

#ifdef __linux__
#include <dlfcn.h>
#endif

#if defined(__linux__) && defined(__x86_64__)
#define BOYS_DETAIL_MAY_MEET_QCINT
#endif

namespace {

#ifdef BOYS_DETAIL_MAY_MEET_QCINT
// A handle of the library that holds this address, or null.
void* library_of(const void* caller, Dl_info& found) {
  return dladdr(caller, &found) == 0 ? nullptr : dlopen(found.dli_fname, RTLD_LAZY | RTLD_NOLOAD);
}

// Old versions of qcint call these routines with arrays: (n, x[], u[], w[], count). Under this
// platform's convention one call can suit both signatures, so the caller's own routine is asked,
// and the array in which it leaves the weight tells them apart.
void stop_if_unfit(const void* caller) {
  Dl_info found{};
  void* const library = library_of(caller, found);
  if (library == nullptr) {
    return;
  }
  using either = void (*)(int, double, double*, double*, double*, long);
  alignas(64) double arrays[3][64] = {};
  if (const auto own = reinterpret_cast<either>(dlsym(library, "CINTrys_roots"))) {
    own(1, 0, arrays[0], arrays[1], arrays[2], 1);
  }
  if (arrays[2][0] != 0) {
    std::fprintf(stderr,
                 "boys: %s passes arrays to its Rys routines, as qcint did before 4.1.0, and would "
                 "get wrong integrals. Upgrade it, or run without the drop-in.\n",
                 found.dli_fname);
    std::_Exit(1);
  }
  dlclose(library);
}
#else
void stop_if_unfit(const void* /*caller*/) {}
#endif

enum routine { plain, short_range, f12 };

struct libcint {
  static constexpr const char* variable = "BOYS_LIBCINT_REPORT";
  static constexpr const char* library = "/libcint";
  static void before_first_call(const void* caller) { stop_if_unfit(caller); }
  static void describe(const call_counts& calls) {
    std::fprintf(stderr,
                 "boys %s served %llu plain and %llu short-range Rys rules, and %llu for F12 "
                 "integrals\n",
                 version, calls[plain].load(), calls[short_range].load(), calls[f12].load());
  }
};

call_watch<libcint> watch;

inline int plain_rule(int n, double x, double* u, double* w) {
  return static_cast<int>(
      boys::detail::plain_rys<boys::detail::unknown_order, boys::detail::as_odds>(n, x, u, w));
}

inline int short_range_rule(int n, double x, double lower, double* u, double* w) {
  if (!boys::detail::check_roots(n, u, w)) {
    return 1;
  }
  BOYS_DETAIL_FOR_ONE(rys_from<boys::detail::as_odds>(n, x, lower, u, w));
  return 0;
}

inline void f12_rule(int n, double x, double u, double* r, double* w) {
  boys::detail::tenno_rys<boys::detail::tenno_weight::lowered>(n, x, u, r, w);
}

#ifdef BOYS_DETAIL_MAY_MEET_QCINT
// qcint's F12 rules for `count` arguments: root k of argument i is r[k * lanes + i]. The number of
// lanes was fixed when qcint was compiled, and is not passed.
using f12_batch = void(int n, double* x, double* u, double* r, double* w, int count);
constexpr int most_lanes = 8;

// Asks qcint's own routine for two rules where it is accurate, and returns the number of lanes in
// which it agrees with ours, or 0.
int lanes_of(f12_batch* own) {
  alignas(64) double x[8 * most_lanes] = {0.5, 2};
  alignas(64) double u[8 * most_lanes] = {0.25, 0.5, 1, 1, 1, 1, 1, 1};
  alignas(64) double theirs[2][8 * most_lanes] = {};
  std::fenv_t before;
  std::feholdexcept(&before); // It computes on whatever its spare lanes hold.
  own(2, x, u, theirs[0], theirs[1], 2);
  int lanes = most_lanes;
  for (; lanes >= 2; lanes /= 2) {
    bool agrees = true;
    for (int i = 0; i < 2; ++i) {
      double ours[2][2];
      f12_rule(2, x[i], u[i], ours[0], ours[1]);
      for (int k = 0; k < 4; ++k) {
        const double ratio = theirs[k / 2][k % 2 * lanes + i] / ours[k / 2][k % 2];
        agrees = agrees && ratio > 1 - 1e-6 && ratio < 1 + 1e-6;
      }
    }
    if (agrees) {
      break;
    }
  }
  std::fesetenv(&before);
  return lanes >= 2 ? lanes : 0;
}

struct f12_site {
  const void* caller;
  f12_batch* own;
  int lanes;
};

f12_site examine(const void* caller, f12_batch* ours) {
  constexpr const char* name = "_CINTstg_roots_batch";
  Dl_info found{};
  void* const library =
      library_of(caller, found); // It is not closed, so that the site stays valid.
  auto* own = reinterpret_cast<f12_batch*>(library == nullptr ? nullptr : dlsym(library, name));
  if (own == nullptr || own == ours) {
    own = reinterpret_cast<f12_batch*>(dlsym(RTLD_NEXT, name));
  }
  if (own == nullptr) {
    std::fprintf(stderr,
                 "boys: the drop-in needs to see qcint's own %s. Link qcint as a shared library, "
                 "or go without the drop-in.\n",
                 name);
    std::_Exit(1);
  }
  const int lanes = lanes_of(own);
  if (static std::atomic<bool> has_warned; lanes == 0 && !has_warned.exchange(true)) {
    std::fprintf(stderr,
                 "boys: this qcint's %s is of an unknown form. Most of its F12 integrals are not "
                 "served, and may be wrong for tight functions.\n",
                 name);
  }
  return {caller, own, lanes};
}

// qcint calls from two places, and a process may hold two builds of it.
f12_site site_of(const void* caller, f12_batch* ours) {
  thread_local f12_site known[8];
  thread_local std::size_t examined = 0;
  for (const f12_site& site : known) {
    if (site.caller == caller) {
      return site;
    }
  }
  return known[examined++ % std::size(known)] = examine(caller, ours);
}
#endif

} // namespace

#pragma GCC visibility push(default)

// The roots of these two are u = r/(1 - r). They return 0, or 1 for a bad n, since libcint 6.2
// reads a status. `lower` is sqrt(s).
extern "C" int CINTrys_roots(int n, double x, double* u, double* w) {
  return serve<watch, plain, plain_rule>(n, x, u, w);
}

extern "C" int CINTsr_rys_roots(int n, double x, double lower, double* u, double* w) {
  return serve<watch, short_range, short_range_rule>(n, x, lower, u, w);
}

// Its roots are r, and its moments G_(m-1).
extern "C" void CINTstg_roots(int n, double x, double u, double* r, double* w) {
  serve<watch, f12, f12_rule>(n, x, u, r, w);
}

#ifdef BOYS_DETAIL_MAY_MEET_QCINT
// qcint's other batch routines call those above for each argument, but this one does not.
// NOLINTNEXTLINE(bugprone-reserved-identifier): qcint's name
extern "C" void _CINTstg_roots_batch(int n, double* x, double* u, double* r, double* w, int count) {
  const f12_site site = site_of(__builtin_return_address(0), _CINTstg_roots_batch);
  if (site.lanes == 0 || n > boys::max_roots) {
    site.own(n, x, u, r, w, count);
    return;
  }
  for (int i = 0; i < site.lanes; ++i) {
    double rule[2][boys::max_roots];
    if (i < count) {
      serve<watch, f12, f12_rule>(n, x[i], u[i], rule[0], rule[1]);
    }
    for (int k = 0; k < n; ++k) { // qcint computes on spare lanes too.
      r[k * site.lanes + i] = i < count ? rule[0][k] : 0;
      w[k * site.lanes + i] = i < count ? rule[1][k] : 0;
    }
  }
}
#endif

// For boys.libcint in Python, which may find a drop-in that was built apart and preloaded.
extern "C" int boys_libcint_in_use() { return watch.was_called() ? 1 : 0; }

#pragma GCC visibility pop
