// Real arguments against the oracle.
#include "support/arguments.hpp"
#include "support/fock.hpp"
#include "support/sweep.hpp"
#include "support/workloads.hpp"

using namespace support;

namespace {

// The top order of each polynomial, the one after it, and each remainder of four.
const std::vector<int> grid_orders = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 16, 17, 32, 33, 40};
const std::vector<int> spread_orders = {0, 1, 7, 24, 40, 41, 77, 128};

} // namespace

TEST_CASE("Double is within 1.2 ulp at every order of the grid, and 0.4 on average", "[real]") {
  CHECK(sweep(drawn<double>(sample_size(1000), 1, any_positive<double>), orders_up_to(40), false) <
        0.4);
  std::vector<double> x = molecule();
  x.resize(sample_size(1000));
  CHECK(sweep(x, grid_orders, false) < 0.4);
}

TEMPLATE_TEST_CASE("Both sides of every cell edge are within the bound", "[real]", float, double) {
  std::vector<TestType> x;
  for (int cell = 0; cell < 128; ++cell) {
    add_around(x, static_cast<TestType>(cell / 16.0));
    for (int octave = 3; octave <= 10; ++octave) {
      add_around(x, static_cast<TestType>(std::ldexp(1 + cell / 128.0, octave)));
    }
    for (const double octave : {16.0, 32.0, 64.0, 128.0}) { // of the polynomials, and folded
      const double edge = octave * (1 + cell / 128.0) - 16.0625;
      add_around(x, static_cast<TestType>(edge));
      add_around(x, static_cast<TestType>(std::ldexp(edge, 2 + cell % 27 * 2)));
    }
  }
  sweep(thinned(x), {0, 1, 2, 3, 4, 8, 12, 16, 32, 40}, false);
}

TEMPLATE_TEST_CASE("Both sides of every seam of the low orders are within the bound", "[real]",
                   float, double) {
  std::vector<TestType> x;
  for (int n = 0; n <= 8; ++n) {
    add_around(x, static_cast<TestType>(38 + 3.3 * n));
  }
  for (const double seam : {-1.0 / 32, 0.0, 48.0, 64.0, 512.0, 600.0, 0x1p27, 0x1p65, 0x1p127}) {
    add_around(x, static_cast<TestType>(seam));
  }
  for (int folds = 1; folds <= 30; ++folds) {
    add_around(x, static_cast<TestType>(std::ldexp(48.0, 2 * folds)));
  }
  sweep_both(x, orders_up_to(9));
  // A vector takes the leading term only if all its lanes can.
  for (const TestType alone : x) {
    sweep(std::vector<TestType>(8, alone), orders_up_to(9), false);
  }
}

TEST_CASE("The calls of a Fock build are within the bound", "[real]") {
  sweep(fock_build(fock_molecules().back(), sample_size(1500)).x, orders_up_to(8), false);
}

TEMPLATE_TEST_CASE("Positive arguments are within the bound", "[real]", float, double,
                   long double) {
  sweep_both(drawn<TestType>(sample_size(400), 2, any_positive<TestType>), spread_orders);
}

TEMPLATE_TEST_CASE("Negative arguments are within the bound", "[real]", float, double,
                   long double) {
  const auto negative = [](dice& draw) { return -any_positive<TestType>(draw); };
  sweep_both(drawn<TestType>(sample_size(400), 3, negative), spread_orders);
}

TEMPLATE_TEST_CASE("Both sides of every real seam are within the bound", "[real]", float, double,
                   long double) {
  using limits = std::numeric_limits<TestType>;
  std::vector<TestType> x = {limits::max(), -limits::max(), limits::min()};
  for (const double seam : {1.0 / 32, 1.0, 3.0, 8.0, 24.0, 41.0, 42.0, 49.0, 77.0, 84.0, 128.0,
                            512.0, 600.0, 602.0, 0x1p21, 0x1p27}) {
    add_around(x, static_cast<TestType>(seam));
    add_around(x, static_cast<TestType>(-seam));
  }
  const int step = limits::max_exponent / 32;
  for (int exponent = 0; exponent < limits::max_exponent - 10;
       exponent += exponent < 32 ? 2 : step) {
    add_around(x, std::ldexp(TestType(512), exponent));
  }
  add_around(x, std::ldexp(TestType(512), limits::max_exponent - 12));
  sweep_both(thinned(x), spread_orders);
}

TEMPLATE_TEST_CASE("Results overflow when the true value does, and not before", "[real]", float,
                   double, long double) {
  const long double end = std::log(static_cast<long double>(std::numeric_limits<TestType>::max()));
  const auto left = [end](dice& draw) { return -end - draw.uniform(0, 12); };
  const auto right = [end](dice& draw) { return end + draw.log_uniform(1, 800); };
  sweep(drawn<TestType>(sample_size(100), 4, left), spread_orders, false);
  sweep(drawn<TestType>(sample_size(100), 5, right), spread_orders, true);
}

TEMPLATE_TEST_CASE("Results underflow gradually", "[real]", float, double, long double) {
  using limits = std::numeric_limits<TestType>;
  for (const int n : {1, 5, 40, 128}) {
    const auto subnormal = [n](dice& draw) {
      const long double bits = draw.uniform(-4, limits::digits + 4) - limits::min_exponent;
      return std::exp((std::lgamma(n + 0.5L) + bits * std::log(2.0L)) / (n + 0.5L));
    };
    sweep(drawn<TestType>(sample_size(50), 6, subnormal), {n}, false);
  }
}
