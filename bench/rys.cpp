// Rys rules beside libcint's, on recorded calls. BOYS_LIBCINT names its shared library.
#include "harness.hpp"

#include <boys/rys.hpp>

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <dlfcn.h>

namespace bench {
namespace {

struct call {
  int n;
  double x, s, lower;
};

// libcint's routines, or the drop-in's.
struct routines {
  int (*plain)(int, double, double*, double*);
  int (*short_range)(int, double, double, double*, double*);
  void (*f12)(int, double, double, double*, double*);

  explicit routines(const char* path) {
    void* const library = path == nullptr ? nullptr : dlopen(path, RTLD_LAZY);
    if (library == nullptr) {
      std::fputs("Set BOYS_LIBCINT to the path of libcint.so, or use tools/benchmark.sh.\n",
                 stderr);
      std::exit(2);
    }
    plain = reinterpret_cast<decltype(plain)>(dlsym(library, "CINTrys_roots"));
    short_range = reinterpret_cast<decltype(short_range)>(dlsym(library, "CINTsr_rys_roots"));
    f12 = reinterpret_cast<decltype(f12)>(dlsym(library, "CINTstg_roots"));
  }
};

template <class Rule> contestant on_each(const std::vector<call>& calls, Rule rule) {
  return [&calls, rule] {
    auto* const out = buffer<double>();
    for (const call& c : calls) {
      rule(c, out, out + 64);
      benchmark::ClobberMemory();
    }
  };
}

// The times of libcint, the drop-in and the header.
std::vector<double> times(const std::vector<call>& calls, bool is_short) {
  const auto each = [&calls](auto rule) { return on_each(calls, rule); };
  const auto of = [&](routines f) {
    return is_short ? each([f](const call& c, double* u, double* w) {
      f.short_range(c.n, c.x, c.lower, u, w);
    })
                    : each([f](const call& c, double* u, double* w) { f.plain(c.n, c.x, u, w); });
  };
  const contestant header =
      is_short ? each([](const call& c, double* r, double* w) {
        boys::short_range::rys_roots(c.n, c.x, c.s, r, w);
      })
               : each([](const call& c, double* r, double* w) { boys::rys_roots(c.n, c.x, r, w); });
  return race(calls.size(),
              {of(routines(std::getenv("BOYS_LIBCINT"))), of(routines(DROP_IN)), header});
}

// In a recording, a line with a second argument is a short-range call.
std::vector<call> calls_of(const support::recording& file, bool is_short) {
  std::vector<call> calls;
  const double* next = file.x.data();
  for (const auto [n, count] : file.quartets) {
    if (count == (is_short ? 2 : 1)) {
      calls.push_back({n, next[0], next[count - 1], std::sqrt(next[count - 1])});
    }
    next += count;
  }
  return calls;
}

void recorded() {
  heading("Rys rules: times as fast as libcint",
          {"calls", "the drop-in", "`rys_roots`", "libcint's own time, ns"});
  for (const bool is_short : {false, true}) {
    std::vector<double> figures[3];
    for (const support::recording& file : recordings()) {
      if (const std::vector<call> calls = calls_of(file, is_short); !calls.empty()) {
        const std::vector<double> t = times(calls, is_short);
        figures[0].push_back(t[0] / t[1]);
        figures[1].push_back(t[0] / t[2]);
        figures[2].push_back(t[0]);
      }
    }
    if (!figures[0].empty()) {
      row({is_short ? "Short range" : "Plain", summary(figures[0]), summary(figures[1]),
           summary(figures[2])});
    }
  }
}

// Here the second argument is u. Its libcint must have the F12 integrals.
void f12() {
  heading("F12 rules: times as fast as libcint",
          {"calls", "the drop-in", "libcint's own time, ns"});
  for (const support::recording& file : recordings()) {
    const std::vector<call> calls = calls_of(file, true);
    const auto of = [&calls](routines f) {
      return on_each(calls,
                     [f](const call& c, double* r, double* w) { f.f12(c.n, c.x, c.s, r, w); });
    };
    const std::vector<double> t =
        race(calls.size(), {of(routines(std::getenv("BOYS_LIBCINT"))), of(routines(DROP_IN))});
    row({file.name, fixed(t[0] / t[1], 1), fixed(t[0], 0)});
  }
}

// One argument over and over, where libcint's short range still works.
void grid() {
  const double arguments[] = {0, 1e-3, 2, 12, 34, 62, 130};
  heading("The drop-in at each size: times as fast as libcint",
          {"n", "s", "x = 0", "0.001", "2", "12", "34", "62", "130"});
  for (const double s : {0.0, 0.01, 0.3, 0.9}) {
    for (const int n : {1, 2, 3, 4, 5, 6, 8, 13}) {
      std::vector<std::string> cells = {std::to_string(n), s > 0 ? fixed(s) : "plain"};
      for (const double x : arguments) {
        if (s * x > 40 || (s > 0.5 && n > 6)) {
          cells.emplace_back("");
          continue;
        }
        const std::vector<call> calls(s > 0 && n > 3 ? 10
                                      : n > 5        ? 100
                                                     : 1000,
                                      {n, x, s, std::sqrt(s)});
        const std::vector<double> t = times(calls, s > 0);
        cells.push_back(fixed(t[0] / t[1], 1));
      }
      row(cells);
    }
  }
}

const bool recorded_added = add_suite("recorded", recorded);
const bool f12_added = add_suite("f12", f12);
const bool grid_added = add_suite("grid", grid);

} // namespace
} // namespace bench
