// Under -ffast-math, the work of a kernel that does not serve x must stay out of a caller's loop.
#include <boys/boys.hpp>

#include <cfenv>

namespace {

double out[16];

__attribute__((noinline)) void each_order(int n, double x) {
  for (int m = 0; m <= n; ++m) {
    out[m] = boys::F(m, x);
  }
}

__attribute__((noinline)) void each_top_order(int n, double x) {
  for (int m = 0; m <= n; ++m) {
    boys::F_all(m, x, out + m);
  }
}

} // namespace

int main() {
  const volatile int n = 3;
  const volatile double x = 1e200;
  std::feclearexcept(FE_ALL_EXCEPT);
  each_order(n, x);
  each_top_order(n, x);
  return std::fetestexcept(FE_OVERFLOW) == 0 && out[0] > 0 ? 0 : 1;
}
