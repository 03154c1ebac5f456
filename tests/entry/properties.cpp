// Identities that need no oracle.
#include "support/arguments.hpp"
#include "support/sweep.hpp"

#include <array>

using namespace support;
using complex = std::complex<double>;

TEST_CASE("Neighbouring orders satisfy the recurrence", "[properties]") {
  for (const functions<complex>& f : subjects<complex>()) {
    double worst = 0;
    for (const complex z : drawn<complex>(sample_size(500), 1, any_complex)) {
      if (std::abs(z) > 500) {
        continue;
      }
      const complex edge = f.scaled ? 1 : std::exp(-z);
      for (const int n : {0, 11, 40, 127}) {
        const complex left = (2.0 * n + 1) * f.F(n, z);
        const complex right = 2.0 * z * f.F(n + 1, z);
        worst = std::max(worst, std::abs(left - right - edge) / (std::abs(left) + std::abs(edge)));
      }
    }
    INFO(name_of(f));
    CHECK(worst < 32 * 0x1p-52);
  }
}

TEST_CASE("F is positive, and decays in x and in n", "[properties]") {
  for (const functions<double>& f : subjects<double>()) {
    if (f.scaled) {
      continue;
    }
    std::array<double, 129> before{};
    std::array<double, 129> now{};
    int faults = 0;
    for (const int n : {40, 128}) {
      f.F_all(n, -50.1, before.data());
      for (int step = -1500; step < 20000; step += n == 40 ? 1 : 37) {
        f.F_all(n, step / 30.0, now.data());
        for (std::size_t m = 0; m <= static_cast<std::size_t>(n); ++m) {
          faults += now[m] > 0 && now[m] < before[m] && (m == 0 || now[m] < now[m - 1]) ? 0 : 1;
        }
        before = now;
      }
    }
    INFO(name_of(f));
    CHECK(faults == 0);
  }
}

TEST_CASE("The derivative of F_n is -F_(n+1)", "[properties]") {
  for (const functions<double>& f : subjects<double>()) {
    double worst = 0;
    for (int step = -300; step < 6000 && !f.scaled; step += 7) {
      const double x = step / 8.0;
      constexpr double h = 0x1p-14;
      for (const int n : {0, 9, 40, 100}) {
        const double slope = (f.F(n, x + h) - f.F(n, x - h)) / (2 * h);
        worst = std::max(worst, std::abs(slope / f.F(n + 1, x) + 1));
      }
    }
    INFO(name_of(f));
    CHECK(worst < 1e-8);
  }
}

TEMPLATE_TEST_CASE("Conjugates give exact conjugates, and the real axis real results",
                   "[properties]", float, double, long double) {
  using number = std::complex<TestType>;
  for (const functions<number>& f : subjects<number>()) {
    int faults = 0;
    for (const number z : drawn<number>(sample_size(300), 2, any_complex)) {
      for (const int n : {0, 12, 50}) {
        const std::array<number, 3> three = {z, std::conj(z), z.real()};
        std::array<number, 153> out;
        f.F_batch(n, three.data(), 3, out.data(), 3);
        for (std::size_t m = 0; m <= static_cast<std::size_t>(n); ++m) {
          faults += out[3 * m] == std::conj(out[3 * m + 1]) && out[3 * m + 2].imag() == 0 ? 0 : 1;
        }
        faults += f.F(n, z) == std::conj(f.F(n, three[1])) && f.F(n, three[2]).imag() == 0 ? 0 : 1;
      }
    }
    INFO(name_of(f));
    CHECK(faults == 0);
  }
}
