// Uses every public header and type, and checks the results against each other and known values.
#include <boys/attenuated.hpp>
#include <boys/boys.hpp>
#include <boys/libint_evaluators.hpp>
#include <boys/paper.hpp>
#include <boys/rys.hpp>
#include <boys/special.hpp>
#include <boys/truncated.hpp>
#include <boys/yukawa.hpp>

#include <cstdio>

namespace {

using complex = std::complex<double>;

int faults = 0;

template <class T> void check(const char* what, T got, T want, double tolerance = 1e-13) {
  if (!(static_cast<double>(std::abs(got - want) / std::abs(want)) <= tolerance)) {
    std::printf("%s is wrong\n", what);
    ++faults;
  }
}

// A ragged batch that crosses many regions, against long double.
template <class T, class Wide> void check_batch(T step, double tolerance) {
  constexpr std::size_t count = 77;
  T z[count];
  T out[41 * count];
  for (std::size_t i = 0; i < count; ++i) {
    z[i] = step * T(static_cast<float>(i) - 20);
  }
  for (const int n : {0, 3, 12, 40}) {
    boys::F_batch(n, z, count, out, count);
    for (std::size_t i = 0; i < count; ++i) {
      const auto want = static_cast<T>(boys::F(n, static_cast<Wide>(z[i])));
      check("F_batch", out[static_cast<std::size_t>(n) * count + i], want, tolerance);
      check("F", boys::F(n, z[i]), want, tolerance);
    }
  }
}

} // namespace

int main() {
  check_batch<double, long double>(11, 1e-13);
  check_batch<float, long double>(0.5F, 1e-6);
  check_batch<complex, std::complex<long double>>({0.9, 0.3}, 1e-13);
  const complex z(-12, 5);
  const complex want(-344.98959390577188386, 5608.2970328534467455);
  check("F_all<N>", boys::F_all<8>(117)[8], 1.847499185320196844e-14);
  check("complex F_all<N>", boys::F_all<2>(z)[2], want);
  check("scaled", boys::scaled::F(2, -5.0), std::exp(-5.0) * boys::F(2, -5.0));
  check("paper", boys::paper::F(2, z), want, 1e-10);
  check("short range", boys::short_range::F(0, 200, 0.5), 1.3087655071687436762e-46);
  check("long range", boys::long_range::F(0, 4000, 0.25), 0.028024956081989643497 / 2);
  check("Yukawa", boys::yukawa::F(12, 0, 2000), 2.4832464033404724338e-4);
  const double x[2] = {1, 1};
  const double u[2] = {0.25, 0.25};
  double slater[2] = {};
  boys::slater::F_batch(0, x, u, 2, slater, 2);
  check("Slater", slater[1], 0.23776300265501646430);
  double cut[2] = {};
  boys::truncated::F_batch(0, x, u, 2, cut, 2);
  check("truncated", cut[1], 2.2752025864507195321e-2);
  check("truncated F", boys::truncated::F(3, 20, 2), 1.0345436495730141217e-5);
  double erfc = 0;
  boys::libint_erfc_evaluator<>().eval(&erfc, 1, 200, 0, 1);
  check("erfc evaluator", erfc, 1.3087655071687436762e-46);
  double roots[4] = {};
  double weights[4] = {};
  boys::rys_roots<2>(1.5, roots, weights);
  check("Rys", weights[1], 0.15247364058029169);
  boys::short_range::rys_roots(4, 100, 0.25, roots, weights);
  check("short-range Rys", weights[3], 7.2481991693235274e-17);
  boys::slater::rys_roots(2, 1, 0.25, roots, weights);
  check("Slater Rys", weights[0] + weights[1], slater[0]);
  complex points[2][4] = {};
  boys::rys_roots(2, z, points[0], points[1]);
  boys::rys_batch(2, &z, 1, points[0] + 2, points[1] + 2, 1);
  for (const int k : {0, 2}) {
    check("complex Rys",
          points[1][k] * points[0][k] * points[0][k] +
              points[1][k + 1] * points[0][k + 1] * points[0][k + 1],
          want);
  }
  boys::rys_batch(1, x, 2, roots, weights, 2);
  check("Rys batch", weights[1], boys::F(0, 1));
  check("erf", boys::erf(complex(0.5, 0)).real(), std::erf(0.5));
  check("fresnel", boys::fresnel(1).C, 0.77989340037682282947);
  std::printf("%d faults on %s\n", faults, boys::instruction_set());
  return faults == 0 ? 0 : 1;
}
