// Ten-no's integrals.
#include "support/screened_sweep.hpp"

using namespace support;

namespace {

template <class T> std::vector<screened_functions<T>> tenno_subjects() {
  return screened_subjects<T>(screening::yukawa, screening::slater);
}

template <class T>
void sweep_tenno(const std::vector<screened_pair>& pairs, const std::vector<int>& orders) {
  sweep_screened<T>(screening::yukawa, pairs, orders);
  sweep_screened<T>(screening::slater, pairs, orders);
}

} // namespace

TEST_CASE("The quadrature oracle agrees with outside values, and with F at a tiny u", "[oracle]") {
  const auto off = [](screening kind, int m, double x, double u, long double want) {
    return std::abs(oracle(kind, m, x, u).back().value().real() / want - 1);
  };
  CHECK(off(screening::yukawa, 0, 1, 0.25, 0.26583644927432515381L) < 3e-19);
  CHECK(off(screening::slater, 0, 1, 0.25, 0.23776300265501646430L) < 3e-19);
  CHECK(off(screening::yukawa, 12, 0, 2000, 2.4832464033404724338e-4L) < 3e-19);
  CHECK(off(screening::slater, 12, 0, 2000, 5.5155149622446105543e-6L) < 3e-19);
  CHECK(off(screening::yukawa, 36, 1, 1e-8, 5.1774107098234046906e-3L) < 3e-19);
  CHECK(off(screening::slater, 36, 1, 1e-8, 1.4983242371700590313e-8L) < 3e-17); // 1e-8 is rounded.
  for (const double x : {-30.0, 0.0, 7.5, 127.0, 1e4}) {
    CHECK(off(screening::yukawa, 128, x, 1e-60, oracle(128, x).back().value().real()) < 3e-19);
  }
}

TEMPLATE_TEST_CASE("Yukawa and Slater are within their bounds", "[yukawa]", float, double) {
  const std::size_t count = sample_size(std::is_same_v<TestType, double> ? 701 : 201);
  sweep_tenno<TestType>(drawn<screened_pair>(count, 1, any_tenno_pair), {0, 1, 2, 5, 7, 17, 40});
}

TEST_CASE("Both sides of Ten-no's seams are within the bound", "[yukawa]") {
  for (const int n : {0, 2, 40}) {
    std::vector<screened_pair> pairs;
    for (const double u :
         {1e-30, 1e-3, 0.4, 0.400001, 1.0, 1.000001, 16.0, 16.00001, 30.0, 450.0}) {
      const double far = std::pow(std::sqrt(u) + std::sqrt(38 + 3.3 * n), 2);
      for (const double x : {1.56 * u + 1.25 * n + 0.75, far, u, 12.0}) {
        pairs.insert(pairs.end(), {{x * (1 - 1e-15), u}, {x * (1 + 1e-15), u}});
      }
      pairs.insert(pairs.end(), {{0, u}, {-0.0, u}, {-1e-17, u}, {5e-324, u}, {1.7e308, u}});
    }
    for (const double u : {0.0, 5e-324, 1e-300, 1024.0, 1025.0, 0x1p82, 0x1p83, 1.7e308}) {
      for (const double x : {0.0, -1e-17, 3.0, 700.0, 1700.0, 1.7e308}) {
        pairs.push_back({x, u});
      }
    }
    for (const double x : {0x1.fffffffffffffp999, 0x1p1000, 0x1.fffffffffffffp1023}) {
      pairs.insert(pairs.end(), {{x, 1000 / x}, {x, 0x1p-900}, {x, 0.5}, {x, 1024}});
    }
    pairs.insert(pairs.end(), {{1100, 200}, {0, 2000}, {1, 1e-8}}); // libint 2.7.2 fails at these.
    sweep_tenno<double>(thinned(pairs), {n});
  }
}

TEST_CASE("Where roundings could add up, Yukawa and Slater keep half their bound", "[yukawa]") {
  struct hard_case {
    screening kind;
    int n;
    double x, u;
  };
  // Three with a long elimination, two where the forward recursion alternates, and two with a large
  // exponent in the quadrature.
  for (const hard_case c :
       {hard_case{screening::yukawa, 40, 0x1.965bfbb6f4881p+5, 0x1.5dda74e96a7d7p-1},
        hard_case{screening::yukawa, 40, 50.201708487703918, 7.5234425647439229e-05},
        hard_case{screening::slater, 40, 0x1.895c5555bde65p+5, 0x1.98826ead366d5p-2},
        hard_case{screening::slater, 27, 0x1.4c1bcbc114e3ep+9, 0x1.92d75ca68cfcp+8},
        hard_case{screening::slater, 38, 0x1.59d52e9723295p+9, 0x1.9dffa6186ae45p+8},
        hard_case{screening::yukawa, 40, 0x1.5dbf616a039f2p+9, 0x1.c266986f540c7p+8},
        hard_case{screening::slater, 40, 585.36914711161626, 365.57232336919947}}) {
    const std::vector<exact> want = oracle(c.kind, c.n, c.x, c.u);
    const std::vector<double> x(8, c.x);
    const std::vector<double> u(8, c.u);
    std::vector<double> all(want.size());
    std::vector<double> batch(8 * want.size());
    for (const screened_functions<double>& f : screened_subjects<double>(c.kind, c.kind)) {
      f.F_all(c.n, c.x, c.u, all.data());
      f.F_batch(c.n, x.data(), u.data(), 8, batch.data(), 8);
      for (std::size_t m = 0; m < want.size(); ++m) {
        CAPTURE(f.subject, c.x, m);
        CHECK(worse(error(all[m], want[m]), error(batch[8 * m], want[m])) <=
              bound(c.kind, c.n, c.x) / 2);
      }
    }
  }
}

TEST_CASE("Both ends of each tabulated Ten-no rule are within the bound", "[yukawa]") {
  for (const int n : {2, 5, 6, 7, 8, 10, 12, 14, 16}) {
    std::vector<screened_pair> pairs;
    for (int octave = -9; octave <= 5; ++octave) {
      const double edge = std::ldexp(1.0, octave);
      for (const double u : {std::nextafter(edge, 0.0), edge}) {
        pairs.insert(pairs.end(), {{0, u}, {1.56 * u + 1.25 * n + 0.74, u}});
      }
    }
    sweep_tenno<double>(thinned(pairs), {n});
  }
}

TEST_CASE("High orders and negative x have 13 digits for Yukawa and Slater", "[yukawa]") {
  const auto either_sign = [](dice& draw) {
    const screened_pair pair = any_tenno_pair(draw);
    return screened_pair{draw.index(2) == 0 ? 3 * std::min(pair.x, 1e307) : -std::min(pair.x, 1e3),
                         pair.parameter};
  };
  std::vector<screened_pair> pairs = drawn<screened_pair>(sample_size(150), 2, either_sign);
  pairs.insert(pairs.end(),
               {{-4e-15, 1e-5}, {-3e-15, 0.3}, {-400, 1e-320}, {-5, 1e-200}, {-900, 1e300}});
  sweep_tenno<double>(pairs, {5, 41, 128});
}

TEMPLATE_TEST_CASE("Yukawa and Slater give their limits", "[special_inputs]", float, double) {
  using T = TestType;
  const T inf = std::numeric_limits<T>::infinity();
  const T nan = std::numeric_limits<T>::quiet_NaN();
  const T huge = std::numeric_limits<T>::max();
  for (const screened_functions<T>& f : tenno_subjects<T>()) {
    const T unscreened = f.kind == screening::yukawa ? T(1) / 3 : 0;
    check_special_inputs<T>(f, {1, 1, 1, nan, inf, inf, 1, -inf, -huge, 0, 0},
                            {-1e-30F, -inf, nan, 0.5, 0.5, 0, inf, 0.5, 0.5, 0, -T(0)},
                            {nan, nan, nan, nan, 0, 0, 0, inf, inf, unscreened, unscreened});
  }
}

TEST_CASE("Yukawa and Slater underflow to +0, and raise no floating-point exception",
          "[exceptions]") {
  std::vector<screened_pair> pairs = drawn<screened_pair>(sample_size(2000), 3, any_tenno_pair);
  for (const double u : {0.0, 5e-324, 0.5, 1024.0, std::numeric_limits<double>::max()}) {
    for (const double x :
         {-600.0, 0.0, 5e-324, 1000.0, 0x1.fp999, 0x1p1020, std::numeric_limits<double>::max()}) {
      pairs.push_back({x, u});
    }
  }
  for (const screened_functions<double>& f : tenno_subjects<double>()) {
    check_positive_and_quiet(f, pairs);
  }
}
