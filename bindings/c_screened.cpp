// The functions of boys.h for the screened operators. A program that calls none links none.
#include "exported.h"

#include <boys/attenuated.hpp>
#include <boys/yukawa.hpp>

// NOLINTBEGIN(bugprone-macro-parentheses): both arguments are names.
#define DEFINE_THREE(family, p)                                                                    \
  double boys_##family##_f(int n, double x, double p) { return boys::family::F(n, x, p); }         \
  int boys_##family##_f_all(int n, double x, double p, double* out) {                              \
    return static_cast<int>(boys::family::F_all(n, x, p, out));                                    \
  }                                                                                                \
  int boys_##family##_f_batch(int n, const double* x, const double* p, size_t count, double* out,  \
                              size_t stride) {                                                     \
    return static_cast<int>(boys::family::F_batch(n, x, p, count, out, stride));                   \
  }
// NOLINTEND(bugprone-macro-parentheses)

DEFINE_THREE(long_range, s)
DEFINE_THREE(short_range, s)
DEFINE_THREE(yukawa, u)
DEFINE_THREE(slater, u)
