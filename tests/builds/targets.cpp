// Each kind of public call, from functions whose target differs from the file's.
#include <boys/attenuated.hpp>
#include <boys/boys.hpp>
#include <boys/libint_evaluators.hpp>
#include <boys/paper.hpp>
#include <boys/rys.hpp>
#include <boys/special.hpp>
#include <boys/truncated.hpp>
#include <boys/yukawa.hpp>

#include <cstdio>

// The names are not local to the file: Clang 23 loses the constructors that a local clone calls.
using complex = std::complex<double>;
using two = double __attribute__((vector_size(16)));
using four = double __attribute__((vector_size(32)));
using eight = double __attribute__((vector_size(64)));

constexpr int most = 99;
struct results {
  double value[most];
  int count;
};

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types, names and attributes.
#define KEEP(...) got.value[got.count++] = (__VA_ARGS__)
#ifdef __clang__ // It refuses any function that returns a wide vector across targets.
#define BY_VALUE(...)
#else
#define BY_VALUE KEEP
#endif
#define REGISTERS(V, space)                                                                        \
  {                                                                                                \
    const V v = x + V{};                                                                           \
    V f[3];                                                                                        \
    BY_VALUE(space::F(1, v)[sizeof(V) / 8 - 1]);                                                   \
    KEEP(space::F_all<0>(v)[0][sizeof(V) / 8 - 1]);                                                \
    KEEP(space::F_all<2>(v)[2][1]);                                                                \
    KEEP(space::F_all(2, v, f), f[2][1]);                                                          \
    KEEP(space::F_all<1>(v, f), f[1][1]);                                                          \
  }
#define EVERY_CALL(name, attribute)                                                                \
  attribute void name(double x, results& got) {                                                    \
    double out[4];                                                                                 \
    double w[4];                                                                                   \
    REGISTERS(two, boys)                                                                           \
    REGISTERS(four, boys)                                                                          \
    REGISTERS(four, boys::scaled)                                                                  \
    REGISTERS(eight, boys)                                                                         \
    KEEP(boys::F(1, x) + boys::scaled::F(1, complex(x, x)).real() + boys::paper::F(1, x));         \
    KEEP(boys::F_all(2, x, out), out[2] + boys::F_all<2>(x)[1]);                                   \
    KEEP(boys::F_batch(2, &x, 1, out, 1), out[2]);                                                 \
    KEEP(boys::long_range::F_all(2, x, 0.5, out), out[2] + boys::slater::F(1, x, x));              \
    KEEP(boys::truncated::F_all(2, x, x, out), out[2]);                                            \
    KEEP(boys::yukawa::F_batch(2, &x, &x, 1, out, 1), out[2]);                                     \
    KEEP(boys::erf(complex(x, x)).real() + boys::fresnel(x).C);                                    \
    KEEP(boys::rys_roots(2, x, out, w), boys::rys_roots<1>(x, out, w), w[0] + w[1]);               \
    KEEP(boys::rys_batch(2, &x, 1, out, w, 1), w[1]);                                              \
    complex c[2] = {x, x};                                                                         \
    KEEP(boys::rys_roots(1, complex(x, x), c, c + 1), c[0].real());                                \
    KEEP(boys::yukawa::rys_roots(2, x, x, out, w), w[1]);                                          \
    KEEP(boys::short_range::rys_roots(2, x, 0.5, out, w), w[1]);                                   \
    KEEP(boys::libint_evaluator<>(4).eval(out, x, 2), out[2]);                                     \
    KEEP(boys::libint_erf_evaluator<>::instance()->eval(out, 1, x, 2, 0.4), out[2]);               \
    KEEP(boys::libint_erfc_evaluator<>().eval(out, 1, x, 2, 0.4), out[2]);                         \
    KEEP(boys::libint_erfc_evaluator<>().eval(out, 1, x, 2, 0.4, 2, 3), out[2]);                   \
    KEEP(boys::libint_tenno_evaluator<>().eval_yukawa(out, 1, x, 2, 1), out[2]);                   \
    KEEP(boys::libint_tenno_evaluator<>().eval_slater(out, 1, x, 2, 1), out[2]);                   \
  }
// NOLINTEND(bugprone-macro-parentheses)

EVERY_CALL(plain, )
EVERY_CALL(with_arch, __attribute__((target("arch=haswell"))))
EVERY_CALL(with_features, __attribute__((target("avx2,fma"))))
#if !defined(__clang__) || __clang_major__ >= 14
EVERY_CALL(with_clones, __attribute__((target_clones("arch=haswell", "avx", "default"))))
#else
EVERY_CALL(with_clones, )
#endif

int main() {
  results want{};
  plain(1.5, want);
  results got[3] = {};
  with_arch(1.5, got[0]);
  with_features(1.5, got[1]);
  with_clones(1.5, got[2]);
  int faults = 0;
  for (int way = 0; way < 3; ++way) {
    for (int k = 0; k < want.count; ++k) {
      if (!(std::abs(got[way].value[k] / want.value[k] - 1) < 1e-14)) {
        std::printf("function %d, call %d: %a, and not %a\n", way, k, got[way].value[k],
                    want.value[k]);
        ++faults;
      }
    }
  }
  return faults;
}
