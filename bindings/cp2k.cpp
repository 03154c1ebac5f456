// CP2K's routines for the truncated operator and the Boys function, to be preloaded or linked ahead
// of it. It builds alone, as docs/install.md shows.
#undef BOYS_SEPARATE_COMPILATION // A parent may define it for all its files.
#include "call_watch.hpp"

#include <boys/truncated.hpp>

#include <cstdint>
#include <cstdio>

namespace {

enum routine { truncated, plain };

struct cp2k {
  static constexpr const char* variable = "BOYS_CP2K_REPORT";
  static constexpr const char* library = "/libcp2k";
  static void before_first_call(const void* /*caller*/) {}
  static void describe(const call_counts& calls) {
    std::fprintf(stderr, "boys %s served %llu truncated and %llu plain Boys functions\n", version,
                 calls[truncated].load(), calls[plain].load());
  }
};

call_watch<cp2k> watch;

// CP2K reads no status, so an order that is too high leaves NaN in every result. Its own table ends
// at order 21.
__attribute__((noinline)) void fill(int n, double value, double* out) {
  for (int m = 0; m <= n; ++m) {
    out[m] = value;
  }
}

// Both of CP2K's routines take an x that rounding has made negative.
inline double at_least_zero(double x) { return BOYS_DETAIL_UNLIKELY(x < 0) ? 0 : x; }

inline void truncated_orders(int n, double x, double r, double* out) {
  if (x > r * r + 11 * r + 50) { // CP2K promises 0 here, where the function is under 1e-16.
    fill(n, 0, out);
  } else if (boys::truncated::F_all(n, at_least_zero(x), r, out) != boys::status::ok) {
    fill(n, boys::detail::not_a_number<double>(), out);
  }
}

inline void plain_orders(int n, double x, double* out) {
  if (boys::F_all(n, at_least_zero(x), out) != boys::status::ok) {
    fill(n, boys::detail::not_a_number<double>(), out);
  }
}

} // namespace

#pragma GCC visibility push(default)
// NOLINTBEGIN(bugprone-reserved-identifier): gfortran's names

// With `use_gamma`, CP2K's own routine tells its caller to take F instead. Ours has done that.
extern "C" void __t_c_g0_MOD_t_c_g0_n(double* out, std::int32_t* use_gamma, const double* r,
                                      const double* x, const std::int32_t* n) {
  *use_gamma = 0;
  serve<watch, truncated, truncated_orders>(*n, *x, *r, out);
}

extern "C" void __gamma_MOD_fgamma_0(const std::int32_t* n, const double* x, double* out) {
  serve<watch, plain, plain_orders>(*n, *x, out);
}

// NOLINTEND(bugprone-reserved-identifier)
#pragma GCC visibility pop
