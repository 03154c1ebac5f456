// Every register call, on arguments and results that are 8 bytes off their natural alignment.
#include <boys/boys.hpp>

namespace {

// As __m128d_u, __m256d_u and __m512d_u are defined. Clang ignores the alignment in an alias.
// NOLINTBEGIN(modernize-use-using)
typedef double two __attribute__((vector_size(16), aligned(1), may_alias));
typedef double four __attribute__((vector_size(32), aligned(1), may_alias));
typedef double eight __attribute__((vector_size(64), aligned(1), may_alias));
// NOLINTEND(modernize-use-using)

alignas(64) double arguments[9] = {0, 0.5, 117, 3, 60, 7, 1e4, 0, 25};
alignas(64) double results[1 + 6 * 8];

int faults = 0;

void check(int n, int lanes, double (*want)(int, double)) {
  for (int k = 0; k < (n + 1) * lanes; ++k) {
    const double ratio = results[1 + k] / want(k / lanes, arguments[1 + k % lanes]);
    faults += ratio > 1 - 1e-14 && ratio < 1 + 1e-14 ? 0 : 1;
    results[1 + k] = 0;
  }
}

} // namespace

// A macro, since a template would lose the alignment. The compiler must not see the addresses.
// NOLINTBEGIN(bugprone-macro-parentheses): V is a type.
#define CHECK_CALLS(V, lanes)                                                                      \
  {                                                                                                \
    double* volatile hidden[] = {arguments + 1, results + 1};                                      \
    const V* const x = reinterpret_cast<V*>(hidden[0]);                                            \
    V* const out = reinterpret_cast<V*>(hidden[1]);                                                \
    boys::F_all<1>(*x, out);                                                                       \
    check(1, lanes, boys::F);                                                                      \
    boys::F_all<5>(*x, out);                                                                       \
    check(5, lanes, boys::F);                                                                      \
    boys::F_all(2, *x, out);                                                                       \
    check(2, lanes, boys::F);                                                                      \
    *out = boys::F(0, *x);                                                                         \
    check(0, lanes, boys::F);                                                                      \
    *out = boys::F_all<3>(*x)[0];                                                                  \
    check(0, lanes, boys::F);                                                                      \
    arguments[6] = 500;                                                                            \
    boys::scaled::F_all<4>(*x, out);                                                               \
    check(4, lanes, boys::scaled::F);                                                              \
  }
// NOLINTEND(bugprone-macro-parentheses)

int main() {
  // NOLINTBEGIN(modernize-use-auto): that would lose the alignment too.
  CHECK_CALLS(two, 2)
  CHECK_CALLS(four, 4)
  CHECK_CALLS(eight, 8)
  // NOLINTEND(modernize-use-auto)
  return faults;
}
