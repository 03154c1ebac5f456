// Identities that need no oracle.
#include "support/arguments.hpp"
#include "support/sweep.hpp"

#include <array>

using namespace support;
using complex = std::complex<double>;

TEST_CASE("Neighbouring orders satisfy the recurrence", "[properties]") {
  for (const functions<complex>& f : subjects<complex>()) {
    worst_case worst;
    for (const complex z : drawn<complex>(sample_size(500), 1, any_complex)) {
      if (std::abs(z) > 500) {
        continue;
      }
      const complex edge = f.scaled ? 1 : std::exp(-z);
      for (const int n : {0, 11, 40, 127}) {
        const complex left = (2.0 * n + 1) * f.F(n, z);
        const complex right = 2.0 * z * f.F(n + 1, z);
        worst.add(std::abs(left - right - edge) / (std::abs(left) + std::abs(edge)), 32 * 0x1p-52,
                  "recurrence", n, 0, z);
      }
    }
    worst.check(name_of(f));
  }
}

TEST_CASE("F is positive, and decays in x and in n", "[properties]") {
  for (const functions<double>& f : subjects<double>()) {
    if (f.scaled) {
      continue;
    }
    std::array<double, 129> before{};
    std::array<double, 129> now{};
    worst_case worst;
    for (const int n : {40, 128}) {
      f.F_all(n, -50.1, before.data());
      for (int step = -1500; step < 20000; step += n == 40 ? 1 : 37) {
        f.F_all(n, step / 30.0, now.data());
        for (std::size_t m = 0; m <= static_cast<std::size_t>(n); ++m) {
          worst.expect(now[m] > 0 && now[m] < before[m] && (m == 0 || now[m] < now[m - 1]), "decay",
                       n, m, step / 30.0);
        }
        before = now;
      }
    }
    worst.check(name_of(f));
  }
}

TEST_CASE("The derivative of F_n is -F_(n+1)", "[properties]") {
  for (const functions<double>& f : subjects<double>()) {
    if (f.scaled) {
      continue;
    }
    worst_case worst;
    for (int step = -300; step < 6000; step += 7) {
      const double x = step / 8.0;
      constexpr double h = 0x1p-14;
      for (const int n : {0, 9, 40, 100}) {
        const double slope = (f.F(n, x + h) - f.F(n, x - h)) / (2 * h);
        worst.add(std::abs(slope / f.F(n + 1, x) + 1), 1e-8, "slope", n, 0, x);
      }
    }
    worst.check(name_of(f));
  }
}

TEMPLATE_TEST_CASE("Conjugates give exact conjugates, and the real axis real results",
                   "[properties]", float, double, long double) {
  using number = std::complex<TestType>;
  for (const functions<number>& f : subjects<number>()) {
    worst_case worst;
    const std::vector<number> all = drawn<number>(7 * sample_size(60), 2, any_complex);
    // Each argument, its conjugate and its real part: a batch of 3, and one that fills vectors.
    for (const std::size_t size : {1U, 7U}) {
      for (std::size_t start = 0; start < all.size(); start += size) {
        std::vector<number> z;
        for (std::size_t i = start; i < start + size; ++i) {
          z.insert(z.end(), {all[i], std::conj(all[i]), all[i].real()});
        }
        for (const int n : {0, 2, 12, 50}) {
          std::vector<number> out(static_cast<std::size_t>(n + 1) * z.size());
          f.F_batch(n, z.data(), z.size(), out.data(), z.size());
          for (std::size_t k = 0; k < out.size(); k += 3) {
            worst.expect(out[k] == std::conj(out[k + 1]) && out[k + 2].imag() == 0, "F_batch", n,
                         k / z.size(), z[k % z.size()]);
          }
          worst.expect(f.F(n, z[0]) == std::conj(f.F(n, z[1])) && f.F(n, z[2]).imag() == 0, "F", n,
                       0, z[0]);
        }
      }
    }
    worst.check(name_of(f));
  }
}
