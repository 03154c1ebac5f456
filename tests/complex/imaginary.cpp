// The imaginary part on its own scale, beside the real axis.
#include "support/arguments.hpp"
#include "support/sweep.hpp"

using namespace support;
using complex = std::complex<double>;

TEMPLATE_TEST_CASE("Beside the real axis, Im F is within 64 eps of its own value", "[complex]",
                   float, double, long double) {
  using number = std::complex<TestType>;
  std::vector<number> z = drawn<number>(sample_size(400), 5, beside_the_axis);
  z.insert(z.end(), {number(3, 1e-20F), number(3, 1e-9F), number(-50, 1e-20F), number(0, 1e-3F),
                     number(-80, std::numeric_limits<TestType>::denorm_min())});
  if constexpr (!std::is_same_v<TestType, float>) {
    z.insert(z.end(),
             {{-599, 1e-320}, {599, 1e-320}, {-700, 1e-320}, {700, 1e-320}, {-48.5, 1e-7}});
  }
  for (const bool scaled : {false, true}) {
    std::vector<std::vector<exact>> want;
    want.reserve(z.size());
    for (const number argument : z) {
      want.push_back(oracle_imaginary(40, wide_complex(argument), scaled));
    }
    std::vector<number> batch(41 * z.size());
    std::vector<number> all(41);
    for (const functions<number>& f : subjects<number>()) {
      worst_case worst;
      for (const int n : {0, 2, 3, 4, 12, 39, 40}) {
        const auto top = static_cast<std::size_t>(n);
        f.F_batch(n, z.data(), z.size(), batch.data(), z.size());
        for (std::size_t i = 0; i < z.size() && f.scaled == scaled; ++i) {
          const auto add = [&](number got, const char* shape, std::size_t m) {
            // Once the real part overflows, nothing is promised of the other.
            using limits = std::numeric_limits<TestType>;
            const bool near_underflow =
                std::min<long long>(want[i][m].exponent, std::ilogb(z[i].imag())) <
                limits::min_exponent + limits::digits;
            if (std::isfinite(got.real()) && !(fast_math && near_underflow)) {
              worst.add(error_in_eps(got.imag(), want[i][m]), fast_math ? thirteen_digits : 64,
                        shape, n, m, z[i]);
            }
          };
          add(f.F(n, z[i]), "F", top);
          f.F_all(n, z[i], all.data());
          for (std::size_t m = 0; m <= top; ++m) {
            add(all[m], "F_all", m);
            add(batch[m * z.size() + i], "F_batch", m);
          }
        }
      }
      if (f.scaled == scaled) {
        worst.check(name_of(f));
      }
    }
  }
}

TEST_CASE("A complex step differentiates through F", "[complex]") {

  constexpr double step = 1e-100;
  for (const functions<complex>& f : subjects<complex>()) {
    worst_case worst;
    for (const double x : {-50.0, -3.0, 0.0, 3.0, 17.5, 117.0, 550.0}) {
      const std::vector<exact> real = oracle(13, x, f.scaled);
      for (std::size_t n = 0; n <= 12; ++n) {
        const long double slope =
            (f.scaled ? real[n].value().real() : 0) - real[n + 1].value().real();
        const double got = f.F(static_cast<int>(n), {x, step}).imag() / step;
        worst.add(static_cast<double>(std::abs(got / slope - 1)) / 0x1p-52,
                  fast_math ? thirteen_digits : 64, "F", 12, n, x);
      }
    }
    worst.check(name_of(f));
  }
}

TEST_CASE("The imaginary parts that were once wrong are right", "[complex]") {
  for (const functions<std::complex<double>>& f : subjects<std::complex<double>>()) {
    if (!f.scaled) {
      CHECK(std::abs(f.F(12, {3, 1e-20}).imag() / -2.31548375863304557e-23 - 1) < 2e-15);
      CHECK(std::abs(f.F(0, {-50, 1e-20}).imag() / -0.513232361096523059 - 1) < 2e-15);
    }
  }
}
