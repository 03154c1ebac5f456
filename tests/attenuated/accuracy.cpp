// The range-separated integrals.
#include "support/screened_sweep.hpp"

using namespace support;

namespace {

template <class T> std::vector<screened_functions<T>> range_subjects() {
  return screened_subjects<T>(screening::long_range, screening::short_range);
}

template <class T>
void sweep_ranges(const std::vector<screened_pair>& pairs, const std::vector<int>& orders) {
  sweep_screened<T>(screening::long_range, pairs, orders);
  sweep_screened<T>(screening::short_range, pairs, orders);
}

} // namespace

TEMPLATE_TEST_CASE("Both ranges are within their bounds", "[attenuated]", float, double) {
  sweep_ranges<TestType>(drawn<screened_pair>(sample_size(601), 1, any_attenuated_pair),
                         {0, 1, 3, 7, 8, 19, 40});
}

TEST_CASE("Both sides of the ranges' seams are within the bounds", "[attenuated]") {
  std::vector<screened_pair> pairs;
  for (const double s : {1e-300, 1e-3, 0.3, 0.6 - 1e-15, 0.6, 0.8, 0.99, 1 - 0x1p-53}) {
    for (const double x :
         {0.75 / s, 500 / s, 720 / s, 800 / s, 8 / (1 - s), 1.0, 19.0, 40.0, 800.0}) {
      pairs.insert(pairs.end(), {{x * (1 - 1e-15), s}, {x * (1 + 1e-15), s}});
    }
    pairs.insert(pairs.end(), {{0, s}, {-1e-17, s}, {1 / s, 0}, {1 / s, 1}, {1.7e308, s}});
  }
  sweep_ranges<double>(thinned(pairs), {0, 19, 40});
}

TEST_CASE("The tabulated tails are within the bound at their cells' edges and their seams",
          "[attenuated]") {
  std::vector<screened_pair> pairs;
  const auto across = [&pairs](double x, double s) {
    pairs.insert(pairs.end(), {{x * (1 - 1e-15), s}, {x * (1 + 1e-15), s}});
  };
  for (const double s : {0.02, 0.25, 0.59, 0.9}) {
    for (const double y : {0.75, 1.0, 1.0625, 2.0, 31.0, 64.0, 512.0, 530.0}) {
      across(y / s, s);
    }
    for (const double n : {3, 7}) {
      across(n, s);
      across((38 + 3.3 * n) / (1 - s), s);
    }
  }
  sweep_ranges<double>(thinned(pairs), {0, 3, 4, 7});
}

TEST_CASE("Roundings do not pile up in the powers of s", "[attenuated]") {
  std::vector<screened_pair> pairs = {{0x1.3c416e1c889dbp+4, 0x1.0000006ee0428p-4}};
  for (const double x : {0.3, 7.7, 45.0, 333.0, 1500.0}) {
    pairs.insert(pairs.end(), {{x, 0x1.0000006ee0428p-2}, {x, 0x1.0000003fffp-2}});
  }
  sweep_ranges<double>(pairs, {15, 16, 31, 40});
}

TEST_CASE("The worst short-range arguments are within the bound", "[attenuated]") {
  sweep_ranges<double>({{0x1.3aeff68b67d6ap+5, 0x1.ca00f2eb3ccebp-6},
                        {0x1.091da2e732ee8p+5, 0x1.4bf64a37094a7p-5},
                        {0x1.40e40ad031938p+5, 0x1.f17703a0d3861p-4},
                        {0x1.254594a2764f0p+5, 0x1.0e34463a93578p-4}},
                       {40});
}

TEST_CASE("High orders and negative x have 13 digits in both ranges", "[attenuated]") {
  const auto either_sign = [](dice& draw) {
    const screened_pair pair = any_attenuated_pair(draw);
    return screened_pair{draw.index(2) == 0 ? pair.x : -std::min(pair.x, 1e6), pair.parameter};
  };
  sweep_ranges<double>(drawn<screened_pair>(sample_size(200), 2, either_sign), {5, 41, 128});
}

TEST_CASE("A hugely negative x is not cut short while s x is moderate", "[attenuated]") {
  for (const screened_functions<double>& f : range_subjects<double>()) {
    INFO(name_of(f));
    for (const screened_pair at :
         {screened_pair{-1e308, 3e-308}, {-1.7e308, 1e-306}, {-8e307, 3e-308}}) {
      const double got = f.F(0, at.x, at.parameter);
      CHECK((f.kind == screening::short_range
                 ? got > 1e308
                 : error(got, oracle(screening::long_range, 0, at.x, at.parameter)[0]) <
                       thirteen_digits));
    }
    CHECK(f.F(41, -1.7e308, 0.5) > 1e308);
  }
}

TEST_CASE("The short range keeps its digits where subtraction has none", "[attenuated]") {
  for (const screened_functions<double>& f : range_subjects<double>()) {
    if (f.kind == screening::short_range) {
      CHECK(std::abs(f.F(0, 200, 0.5) / 1.3087655071687436762e-46 - 1) < 64 * 0x1p-53);
    }
  }
}

TEMPLATE_TEST_CASE("The ranges keep the conventions for special inputs", "[special_inputs]", float,
                   double) {
  using T = TestType;
  const T inf = std::numeric_limits<T>::infinity();
  const T nan = std::numeric_limits<T>::quiet_NaN();
  for (const screened_functions<T>& f : range_subjects<T>()) {
    const T empty = f.kind == screening::short_range ? 1 : -T(0);
    check_special_inputs<T>(f, {1, 1, 1, nan, inf, -inf, -inf, 5, 0},
                            {-1e-30F, 1.0001F, nan, 0.5, 0.5, 0.5, empty, empty, 1 - empty},
                            {nan, nan, nan, nan, 0, inf, 0, 0, T(1) / 3});
  }
}

TEST_CASE("The ranges underflow to +0, and raise no floating-point exception", "[exceptions]") {
  std::vector<screened_pair> pairs =
      drawn<screened_pair>(sample_size(2000), 3, any_attenuated_pair);
  pairs.insert(pairs.end(),
               {{0, 0}, {1.7e308, 1}, {1.7e308, 1e-308}, {5e-324, 5e-324}, {-5, 0}, {-600, 0.5}});
  pairs.insert(pairs.end(), 8, {1.06795e37, 0.01});
  for (const screened_functions<double>& f : range_subjects<double>()) {
    check_positive_and_quiet(f, pairs);
  }
}
