// The oracle against sources that share nothing with it, and the measures against known errors.
#include "support/arguments.hpp"
#include "support/sweep.hpp"

#include <fstream>

using namespace support;

TEST_CASE("The oracle agrees with Boost.Math's incomplete gamma function", "[oracle]") {
  dice draw(1);
  for (std::size_t i = 0; i < sample_size(200); ++i) {
    const int n = draw.order(128);
    const auto x = static_cast<double>(draw.log_uniform(1e-3L, 1e4L));
    INFO("n = " << n << ", x = " << x);
    CHECK(distance_from_gamma(n, x) < 1e-40);
  }
}

TEST_CASE("The oracle agrees with quadrature of the definition", "[oracle]") {
  for (const wide_complex z :
       {wide_complex(-12, 5), {0, 99}, {3, 101}, {-101, 0.5}, {-99, 0}, {1, -1}}) {
    for (const int n : {0, 128}) {
      INFO("n = " << n << ", z = " << z);
      CHECK(distance_from_quadrature(n, z) < 1e-38);
    }
  }
}

// BOYS_MIRP_FILE names a file of lines "n x F_n(x)", from the MolSSI MIRP project's test data.
TEST_CASE("The oracle agrees with MIRP's values", "[.mirp]") {
  const char* const path = std::getenv("BOYS_MIRP_FILE");
  REQUIRE(path != nullptr);
  std::ifstream file(path);
  double worst = 0;
  int count = 0;
  for (std::string line; std::getline(file, line);) {
    int n = 0;
    std::string x;
    std::string value;
    if (std::istringstream(line) >> n >> x >> value) {
      worst = worse(worst, distance_from_decimal(n, x, value));
      ++count;
    }
  }
  CHECK(count > 0);
  CHECK(worst < 1e-34);
}

TEST_CASE("The error measures count ulps and eps", "[oracle]") {
  const exact one = oracle(0, 0)[0];
  CHECK(error(1.0, one) == 0);
  CHECK(error(1 + 0x3p-52, one) == 3);
  CHECK(error(1 + 0x1p-22F, one) == 2);
  CHECK(error(std::complex<double>(1 + 0x3p-52, 0x4p-52), one) == 5);
  CHECK(error(std::numeric_limits<double>::quiet_NaN(), one) == hopeless);
  CHECK(error(hopeless, one) > 1e100);
  CHECK(error(0.0, oracle(40, 1e7)[40]) > 1e15);
  CHECK(error(1e308, oracle(0, -800)[0]) > 1e15);
  CHECK(error(hopeless, oracle(0, -800)[0]) == 0);
}

TEST_CASE("A NaN is worse than any error, before it or after", "[oracle]") {
  const double nan = std::nan("");
  CHECK(worse(nan, 1.0) == hopeless);
  CHECK(worse(1.0, nan) == hopeless);
  worst_case worst;
  for (const double error : {0.5, nan, 0.75}) {
    worst.add(error, 1, "a call", 0, 0);
  }
  CHECK(worst.share() == hopeless);
}
