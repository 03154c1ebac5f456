// Complex arguments against the oracle.
#include "support/arguments.hpp"
#include "support/sweep.hpp"
#include "support/workloads.hpp"

using namespace support;
using complex = std::complex<double>;

namespace {

const std::vector<int> seam_orders = {0, 1, 3, 8, 9, 16, 17, 24, 25, 40, 41, 128};

// The point, and the points a rounding nearer to and further from 0.
template <class T> void add_across(std::vector<std::complex<T>>& all, wide_complex z) {
  for (const long double factor : {-2.0L, 0.0L, 2.0L}) {
    all.emplace_back(z * (1 + factor * std::numeric_limits<T>::epsilon()));
  }
}

} // namespace

TEMPLATE_TEST_CASE("The whole plane is within the bound", "[complex]", float, double, long double) {
  const std::size_t count = sample_size(std::is_same_v<TestType, double> ? 1200 : 300);
  sweep_both(drawn<std::complex<TestType>>(count, 1, any_complex), seam_orders);
}

TEST_CASE("The london workload is within the bound", "[complex]") {
  for (const double field : {1e-3, 1.0}) {
    std::vector<complex> z = london(field);
    z.resize(sample_size(600));
    sweep_both(z, {0, 2, 3, 4, 12, 32});
  }
}

TEMPLATE_TEST_CASE("Both axes, and points just off them, are within the bound", "[complex]", double,
                   long double) {
  std::vector<std::complex<TestType>> z;
  for (const TestType r :
       {1e-300, 1e-8, 0.3, 1.9, 2.5, 7.0, 15.5, 39.0, 45.0, 127.0, 599.0, 700.0, 1e5}) {
    for (const TestType off : {0.0, 1e-200, -1e-15, 1e-5}) {
      z.insert(z.end(), {{r, off}, {-r, off}, {off, r}, {off, -r}});
    }
  }
  sweep_both(thinned(z), seam_orders);
}

TEMPLATE_TEST_CASE("Both sides of every complex seam are within the bound", "[complex]", double,
                   long double) {
  std::vector<std::complex<TestType>> z;
  for (int k = 0; k <= 8; ++k) {
    for (const long double radius : {1, 2, 3, 8, 9, 16, 17, 24, 25, 40, 41, 42, 49, 128}) {
      add_across(z, std::polar(radius, pi * k / 8));
    }
    for (const long double parabola : {3.125L, 6.0L}) {
      add_across(z, std::pow(wide_complex(std::sqrt(parabola / 2), 0.8L * k), 2));
    }
    for (const long double x : {4, 40, 600, -600, 1024, -1024, 0x100000, -0x100000}) {
      add_across(z, {x, 1.5L * k * k});
    }
    for (const long double x : {-42.0L, -2.0L, -1.0L / 64, 3.0L, 40.0L, 52.0L, 511.0L, 1e5L}) {
      add_across(z, {x * (1 + (k - 4) * k / 64.0L), 0.25});
      add_across(z, {x, k / 32.0L});
    }
    for (const long double x : {40, 44, 52, 72, 200}) { // where the exponential is dropped
      add_across(z, {x, x * k / 8});
    }
    for (const long double y : {600, 1024, 0x100000}) {
      add_across(z, {140.0L * (k - 4), y});
    }
  }
  sweep_both(thinned(z), seam_orders);
}

TEMPLATE_TEST_CASE("The zeros of every order are within the bound", "[complex]", double,
                   long double) {
  for (const int n : thinned(orders_up_to(128))) {
    std::vector<std::complex<TestType>> z;
    for (const int k : {1, 2, 20}) {
      wide_complex zero = approximate_zero(n, k);
      z.emplace_back(zero);
      for (int step = 0; step < 4; ++step) {
        const std::vector<exact> value = oracle(n + 1, zero);
        zero += value.end()[-2].value() / value.back().value();
      }
      z.emplace_back(zero);
      CHECK(std::abs(oracle(n, zero).back().high) < 1e-6);
    }
    sweep_both(z, {n});
  }
}

TEMPLATE_TEST_CASE("A result is finite whenever the true value is", "[complex]", float, double,
                   long double) {
  using limits = std::numeric_limits<TestType>;
  const auto huge = [](dice& draw) {
    const long double end = std::log(static_cast<long double>(limits::max()));
    const long double y = draw.log_uniform(1, draw.index(2) == 0 ? 1e8L : limits::max() / 2);
    const std::size_t kind = draw.index(4);
    const long double x = kind == 0   ? draw.log_uniform(1, limits::max() / 2)
                          : kind == 1 ? end + std::log(y) * draw.uniform(0, 40)
                                      : end + std::log(y) + draw.uniform(-10, 10);
    return wide_complex(draw.index(2) == 0 ? x : -x, y);
  };
  auto z = drawn<std::complex<TestType>>(sample_size(300), 2, huge);
  z.insert(z.end(), {{limits::max(), limits::max()}, {-limits::max(), 1}, {0, -limits::max()}});
  sweep_both(z, {0, 5, 40, 128});
}
