// What is particular to a register. Every sweep of doubles also checks their accuracy.
#include "support/sweep.hpp"

#include <array>

using namespace support;

TEST_CASE("An odd lane gets a double's result, and changes no bit of the others",
          "[special_inputs]") {
  using limits = std::numeric_limits<double>;
  const std::array<double, 8> ordinary = {0.3, 117, 12, 40.5, 3e3, 55, 7, 1e-3};
  for (const functions<double>& f : subjects<double>()) {
    worst_case worst;
    for (const std::size_t lanes : {2U, 4U, 8U}) {
      for (const int n : {0, 1, 2, 3, 4, 12}) {
        const std::size_t size = static_cast<std::size_t>(n + 1) * lanes;
        std::array<double, 14 * 8> clean{};
        f.in_register(n, lanes, ordinary.data(), clean.data());
        for (const double odd : {limits::quiet_NaN(), limits::infinity(), -limits::infinity(), -0.0,
                                 limits::denorm_min(), limits::max(), -5.0, -1e4}) {
          std::array<double, 13> alone{};
          f.F_all(n, odd, alone.data());
          for (std::size_t lane = 0; lane < lanes; ++lane) {
            std::array<double, 8> x = ordinary;
            x[lane] = odd;
            std::array<double, 14 * 8> out{};
            f.in_register(n, lanes, x.data(), out.data());
            for (std::size_t k = 0; k < size; ++k) {
              const double want = k % lanes == lane ? alone[k / lanes] : clean[k];
              worst.expect(std::isnan(x[k % lanes]) ? std::isnan(out[k]) : out[k] == want,
                           "a register, with its odd lane", n, k / lanes, x[k % lanes], odd);
            }
          }
        }
      }
    }
    worst.check(name_of(f));
  }
}
