// The range-separated integrals.
#include "support/arguments.hpp"
#include "support/sweep.hpp"

#include <array>
#include <cfenv>

using namespace support;
using boys::status;

namespace {

template <class T>
void sweep_ranges(const std::vector<range_pair>& pairs, const std::vector<int>& orders) {
  std::vector<T> x;
  std::vector<T> s;
  std::array<std::vector<std::vector<exact>>, 2> want;
  for (const range_pair pair : pairs) {
    x.push_back(static_cast<T>(std::min<double>(pair.x, std::numeric_limits<T>::max())));
    s.push_back(static_cast<T>(pair.s));
    want[0].push_back(oracle_long_range(orders.back(), x.back(), s.back()));
    want[1].push_back(oracle_short_range(orders.back(), x.back(), s.back()));
  }
  for (const range_functions<T>& f : range_subjects<T>()) {
    worst_case worst;
    for (const int n : orders) {
      const auto top = static_cast<std::size_t>(n);
      std::vector<T> batch((top + 1) * x.size());
      std::vector<T> all(top + 1);
      f.F_batch(n, x.data(), s.data(), x.size(), batch.data(), x.size());
      for (std::size_t i = 0; i < x.size(); ++i) {
        const std::vector<exact>& exact = want[f.is_short ? 1 : 0][i];
        const double promised = n > 40 || x[i] < 0 || fast_math ? thirteen_digits
                                : f.is_short                    ? 64
                                                                : 32;
        const double allowed = std::is_same_v<T, float> ? 1 : promised;
        worst.add(promised_error(f.F(n, x[i], s[i]), exact[top]), allowed, "F", n, top, x[i], s[i]);
        f.F_all(n, x[i], s[i], all.data());
        for (std::size_t m = 0; m <= top; ++m) {
          worst.add(promised_error(all[m], exact[m]), allowed, "F_all", n, m, x[i], s[i]);
          worst.add(promised_error(batch[m * x.size() + i], exact[m]), allowed, "F_batch", n, m,
                    x[i], s[i]);
        }
      }
    }
    worst.check(name_of(f));
  }
}

} // namespace

TEMPLATE_TEST_CASE("Both ranges are within their bounds", "[attenuated]", float, double) {
  sweep_ranges<TestType>(drawn<range_pair>(sample_size(601), 1, any_range_pair), {0, 1, 6, 19, 40});
}

TEST_CASE("Both sides of the ranges' seams are within the bounds", "[attenuated]") {
  std::vector<range_pair> pairs;
  for (const double s : {1e-300, 1e-3, 0.3, 0.6 - 1e-15, 0.6, 0.8, 0.99, 1 - 0x1p-53}) {
    for (const double x :
         {0.75 / s, 500 / s, 720 / s, 800 / s, 8 / (1 - s), 1.0, 19.0, 40.0, 800.0}) {
      pairs.insert(pairs.end(), {{x * (1 - 1e-15), s}, {x * (1 + 1e-15), s}});
    }
    pairs.insert(pairs.end(), {{0, s}, {-1e-17, s}, {1 / s, 0}, {1 / s, 1}, {1.7e308, s}});
  }
  sweep_ranges<double>(thinned(pairs), {0, 19, 40});
}

TEST_CASE("Roundings do not pile up in the powers of s", "[attenuated]") {
  std::vector<range_pair> pairs = {{0x1.3c416e1c889dbp+4, 0x1.0000006ee0428p-4}};
  for (const double x : {0.3, 7.7, 45.0, 333.0, 1500.0}) {
    pairs.insert(pairs.end(), {{x, 0x1.0000006ee0428p-2}, {x, 0x1.0000003fffp-2}});
  }
  sweep_ranges<double>(pairs, {15, 16, 31, 40});
}

TEST_CASE("The worst short-range arguments are within the bound", "[attenuated]") {
  sweep_ranges<double>({{0x1.3aeff68b67d6ap+5, 0x1.ca00f2eb3ccebp-6},
                        {0x1.091da2e732ee8p+5, 0x1.4bf64a37094a7p-5},
                        {0x1.40e40ad031938p+5, 0x1.f17703a0d3861p-4}},
                       {40});
}

TEST_CASE("High orders and negative x have 13 digits in both ranges", "[attenuated]") {
  const auto either_sign = [](dice& draw) {
    const range_pair pair = any_range_pair(draw);
    return range_pair{draw.index(2) == 0 ? pair.x : -std::min(pair.x, 1e6), pair.s};
  };
  sweep_ranges<double>(drawn<range_pair>(sample_size(200), 2, either_sign), {5, 41, 128});
}

TEST_CASE("A hugely negative x is not cut short while s x is moderate", "[attenuated]") {
  for (const range_functions<double>& f : range_subjects<double>()) {
    INFO(name_of(f));
    for (const range_pair at : {range_pair{-1e308, 3e-308}, {-1.7e308, 1e-306}, {-8e307, 3e-308}}) {
      const double got = f.F(0, at.x, at.s);
      CHECK((f.is_short ? got > 1e308
                        : error(got, oracle_long_range(0, at.x, at.s)[0]) < thirteen_digits));
    }
    CHECK(f.F(41, -1.7e308, 0.5) > 1e308);
  }
}

TEST_CASE("The short range keeps its digits where subtraction has none", "[attenuated]") {
  for (const range_functions<double>& f : range_subjects<double>()) {
    if (f.is_short) {
      CHECK(std::abs(f.F(0, 200, 0.5) / 1.3087655071687436762e-46 - 1) < 64 * 0x1p-53);
    }
  }
}

TEST_CASE("A positive integral that underflows is +0", "[attenuated]") {
  std::vector<range_pair> pairs = drawn<range_pair>(sample_size(2000), 4, any_range_pair);
  pairs.insert(pairs.end(), 8, {1.06795e37, 0.01});
  std::vector<double> x;
  std::vector<double> s;
  for (const range_pair pair : pairs) {
    x.push_back(pair.x);
    s.push_back(pair.s);
  }
  for (const range_functions<double>& f : range_subjects<double>()) {
    INFO(name_of(f));
    for (const int n : {2, 40, 128}) {
      const auto size = static_cast<std::size_t>(n) + 1;
      std::vector<double> out(2 * size * x.size());
      f.F_batch(n, x.data(), s.data(), x.size(), &out[size * x.size()], x.size());
      for (std::size_t i = 0; i < x.size(); ++i) {
        f.F_all(n, x[i], s[i], &out[size * i]);
      }
      CHECK(std::none_of(out.begin(), out.end(), [](double v) { return std::signbit(v); }));
    }
  }
}

TEMPLATE_TEST_CASE("The ranges keep the conventions for special inputs", "[special_inputs]", float,
                   double) {
  using T = TestType;
  const T inf = std::numeric_limits<T>::infinity();
  const T nan = std::numeric_limits<T>::quiet_NaN();
  for (const range_functions<T>& f : range_subjects<T>()) {
    INFO(name_of(f));
    const T empty = f.is_short ? 1 : -T(0);
    const std::array<T, 9> x = {1, 1, 1, nan, inf, -inf, -inf, 5, 0};
    const std::array<T, 9> s = {-1e-30F, 1.0001F, nan, 0.5, 0.5, 0.5, empty, empty, 1 - empty};
    const std::array<T, 9> want = {nan, nan, nan, nan, 0, inf, 0, 0, T(1) / 3};
    std::array<T, 18> out{};
    CHECK(f.F_batch(1, x.data(), s.data(), 9, out.data(), 9) == status::ok);
    for (std::size_t i = 0; i < x.size(); ++i) {
      for (const T got : {out[9 + i], f.F(1, x[i], s[i])}) {
        CHECK((std::isnan(want[i]) ? std::isnan(got) : got == want[i]));
      }
    }
    out.fill(7);
    CHECK(f.F_all(-1, 1, 1, out.data()) == status::bad_order);
    CHECK(f.F_batch(1, x.data(), s.data(), 9, out.data(), 8) == status::bad_stride);
    CHECK(f.F_batch(1, nullptr, nullptr, 0, nullptr, 0) == status::ok);
    CHECK(out[0] == 7);
    CHECK(f.F_all(129, 1, 1, out.data()) == status::bad_order);
    CHECK((std::isnan(out[0]) && out[1] == 7));
    CHECK((std::isnan(f.F(-1, 1, 1)) && std::isnan(f.F(129, 1, 1))));
  }
}

TEST_CASE("The ranges raise no floating-point exception", "[exceptions]") {
  std::vector<double> x = {0, 1.7e308, 1.7e308, 5e-324, -5, -600};
  std::vector<double> s = {0, 1, 1e-308, 5e-324, 0, 0.5};
  for (const range_pair pair : drawn<range_pair>(sample_size(1000), 3, any_range_pair)) {
    x.push_back(pair.x);
    s.push_back(pair.s);
  }
  for (const range_functions<double>& f : range_subjects<double>()) {
    std::vector<double> out(129 * x.size());
    std::feclearexcept(FE_ALL_EXCEPT);
    for (const int n : {0, 40, 128}) {
      f.F_batch(n, x.data(), s.data(), x.size(), out.data(), x.size());
    }
    INFO(name_of(f));
    CHECK(std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0);
  }
}
