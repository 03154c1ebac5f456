// The truncated operator's special inputs, exceptions and long batches.
#include "support/screened_sweep.hpp"
#include "support/truncated.hpp"

using namespace support;

TEMPLATE_TEST_CASE("The truncated operator gives its limits", "[special_inputs]", float, double) {
  using T = TestType;
  const T inf = std::numeric_limits<T>::infinity();
  const T nan = std::numeric_limits<T>::quiet_NaN();
  const T huge = std::numeric_limits<T>::max();
  for (const truncated_functions<T>& f : registered<truncated_functions<T>>()) {
    check_special_inputs<T>(
        f, {1, 1, 1, nan, nan, -1e-30F, -inf, -1, 1, 1, 0, inf, inf, inf, huge, 0, -T(0), 0},
        {-1e-30F, -inf, nan, 1, inf, 1, 1, 0, 0, -T(0), 0, 0, 1, inf, 1, inf, inf, huge},
        {nan, nan, nan, nan, nan, nan, nan, nan, 0, 0, 0, 0, 0, 0, 0, T(1) / 3, T(1) / 3,
         T(1) / 3});
    CHECK(f.F(2, -T(0), 2) == f.F(2, 0, 2));
    for (const T x : {T(0.25), T(7), T(300)}) {
      CHECK(std::abs(f.F(5, x, inf) / subjects<T>().front().F(5, x) - 1) <=
            2 * std::numeric_limits<T>::epsilon());
    }
    const int high = boys::max_truncated_order + 1;
    const T x[2] = {1, 2};
    T out[3] = {7, 7, 7};
    CHECK(std::isnan(f.F(high, 1, 1)));
    CHECK(f.F_all(high, 1, 1, out) == boys::status::bad_order);
    CHECK((std::isnan(out[0]) && out[1] == 7));
    CHECK(f.F_batch(high, x, x, 2, out, 2) == boys::status::bad_order);
    CHECK((std::isnan(out[1]) && out[2] == 7));
  }
}

TEST_CASE("The truncated operator raises no floating-point exception", "[exceptions]") {
  std::vector<screened_pair> pairs = drawn<screened_pair>(sample_size(3000), 3, any_truncated_pair);
  const double ends[] = {0, 5e-324, 1e-160, 0.5, 24, 1.3e154, std::numeric_limits<double>::max()};
  for (const double x : ends) {
    for (const double r : ends) {
      pairs.insert(pairs.end(), {{x, r}, {x, std::sqrt(x)}});
    }
  }
  for (const truncated_functions<double>& f : registered<truncated_functions<double>>()) {
    worst_case worst;
    std::feclearexcept(FE_ALL_EXCEPT);
    for (const int n : {0, 3, 7, 9, 32}) {
      const auto size = static_cast<std::size_t>(n) + 1;
      // Batches of each length, in buffers of their exact size.
      for (std::size_t start = 0, count = 1; start < pairs.size();
           start += count, count = count % 11 + 1) {
        std::vector<double> x(count);
        std::vector<double> r(count);
        std::vector<double> out(2 * size * count);
        for (std::size_t i = 0; i < count; ++i) {
          x[i] = pairs[(start + i) % pairs.size()].x;
          r[i] = pairs[(start + i) % pairs.size()].parameter;
          f.F_all(n, x[i], r[i], &out[size * i]);
        }
        f.F_batch(n, x.data(), r.data(), count, &out[size * count], count);
        for (const double value : out) {
          worst.expect(std::abs(value) <= 1, "a batch from", n, count, x[0], r[0]);
        }
      }
    }
    INFO(name_of(f));
    CHECK(std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0);
    worst.check(name_of(f));
  }
}

TEST_CASE("A long truncated batch of mixed regions gives each argument its own orders", "[batch]") {
  for (const truncated_functions<double>& f : registered<truncated_functions<double>>()) {
    dice draw(33);
    worst_case worst;
    for (std::size_t count = 96; count < 128; ++count) {
      const int n = static_cast<int>(count % 11);
      const std::size_t stride = count + 1;
      std::vector<double> x(count);
      std::vector<double> r(count);
      for (std::size_t i = 0; i < count; ++i) {
        const screened_pair pair = any_truncated_pair(draw);
        x[i] = pair.x;
        r[i] = pair.parameter;
      }
      std::vector<double> table(12 * stride, -7);
      f.F_batch(n, x.data(), r.data(), count, table.data(), stride);
      std::array<double, 12> g{};
      for (std::size_t i = 0; i <= count; ++i) {
        const std::size_t k = std::min(i, count - 1);
        f.F_all(n + 1, x[k], r[k], g.data());
        for (std::size_t m = 0; m < 11; ++m) {
          const double got = table[m * stride + i];
          if (i == count || m > static_cast<std::size_t>(n)) {
            worst.expect(got == -7, "outside the batch", n, m, count, i);
            continue;
          }
          const double slope = std::sqrt(std::max(1.0, x[i]) / static_cast<double>(m + 1));
          const double scale = std::max({std::abs(g[m]), slope * std::abs(g[m + 1]), 1e-280});
          worst.add(std::abs(got - g[m]) / scale / 0x1p-52, 2 * truncated_bound<double>(m),
                    "F_batch", n, m, x[i], r[i]);
        }
      }
    }
    worst.check(name_of(f));
  }
}
