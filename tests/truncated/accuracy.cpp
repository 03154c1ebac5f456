// The truncated operator, against its oracle.
#include "support/screened_sweep.hpp"
#include "support/truncated.hpp"

using namespace support;

namespace {

// Runs every subject and call shape at each of the orders, which rise, and in each rounding mode.
template <class T>
void sweep_truncated(const std::vector<screened_pair>& pairs, const std::vector<int>& orders,
                     const std::vector<int>& modes = {FE_TONEAREST}) {
  std::vector<T> x;
  std::vector<T> r;
  std::vector<std::vector<exact>> want;
  for (const screened_pair pair : pairs) {
    x.push_back(static_cast<T>(std::min<double>(pair.x, std::numeric_limits<T>::max())));
    r.push_back(static_cast<T>(std::min<double>(pair.parameter, std::numeric_limits<T>::max())));
    want.push_back(oracle(screening::truncated, orders.back(), x.back(), r.back()));
  }
  const std::size_t count = x.size();
  for (const truncated_functions<T>& f : registered<truncated_functions<T>>()) {
    worst_case worst;
    for (const int mode : modes) {
      for (const int n : orders) {
        const auto top = static_cast<std::size_t>(n);
        std::vector<T> batch((top + 1) * count);
        std::vector<T> all(batch.size());
        std::vector<T> one(count);
        std::fesetround(mode);
        f.F_batch(n, x.data(), r.data(), count, batch.data(), count);
        for (std::size_t i = 0; i < count; ++i) {
          f.F_all(n, x[i], r[i], &all[i * (top + 1)]);
          one[i] = f.F(n, x[i], r[i]);
        }
        std::fesetround(FE_TONEAREST);
        const auto judge = [&](const char* shape, T got, std::size_t i, std::size_t m) {
          // Only a complex number's error is taken against the scale.
          worst.add(promised_error(std::complex<T>(got), want[i][m]),
                    truncated_bound<T>(m) * (mode == FE_TONEAREST ? 1 : 10), shape, n, m, x[i],
                    r[i]);
        };
        for (std::size_t i = 0; i < count; ++i) {
          judge("F", one[i], i, top);
          for (std::size_t m = 0; m <= top; ++m) {
            judge("F_all", all[i * (top + 1) + m], i, m);
            judge("F_batch", batch[m * count + i], i, m);
          }
        }
      }
    }
    worst.check(name_of(f));
  }
}

} // namespace

TEST_CASE("The truncated oracle agrees with outside values, and with F far inside the cut",
          "[oracle]") {
  const auto off = [](int m, double x, double r, long double want) {
    return std::abs(oracle(screening::truncated, m, x, r).back().value().real() / want - 1);
  };
  // From mpmath's numerical derivatives of the closed form in erfc.
  CHECK(off(0, 1, 0.25, 2.2752025864507195321e-2L) < 3e-19);
  CHECK(off(8, 0.5, 0.001953125, 2.31370437070920769689e-6L) < 3e-19);
  CHECK(off(3, 20, 2, 1.0345436495730141217e-5L) < 3e-19);
  CHECK(off(24, 3.5, 2, 6.06998583868328740629e-4L) < 3e-19);
  CHECK(off(24, 4.5, 2, 2.45709244293217216646e-4L) < 3e-19);
  CHECK(off(32, 100, 11.5, -9.85585846481549859472e-24L) < 3e-19);
  CHECK(off(12, 10000, 100, -2.86392753318477253013e-26L) < 3e-19);
  CHECK(off(5, 400, 0.03125, 2.1224012063666199952e-177L) < 3e-19);
  CHECK(off(0, 0, 2, 0.98168436111126581971L) < 3e-19); // 1 - e^(-r^2)
  for (const double x : {0.0, 3.5, 4.5, 900.0}) {
    CHECK(off(32, x, std::sqrt(x) + 18, oracle(32, x).back().value().real()) < 3e-19);
  }
}

TEMPLATE_TEST_CASE("The truncated operator is within its bound", "[truncated]", float, double) {
  const std::size_t count = sample_size(std::is_same_v<TestType, double> ? 301 : 61);
  sweep_truncated<TestType>(drawn<screened_pair>(count, 1, any_truncated_pair),
                            {0, 1, 2, 3, 4, 7, 8, 13, 24, 32});
}

TEST_CASE("Both sides of the truncated operator's seams are within the bound", "[truncated]") {
  std::vector<screened_pair> pairs;
  const auto across = [&pairs](double x, double r) {
    pairs.insert(pairs.end(), {{x * (1 - 1e-15), r * (1 - 4e-16)}, {x * (1 + 1e-15), r}});
  };
  for (const double x : {0x1p-10, 0.0625, 0.28, 0.7, 1.25, 1.875, 2.75, 3.0, 3.75, 6.0}) {
    for (const double r : {0.5, 0.5001, 2.9}) {
      across(x, r);
    }
  }
  for (const double r : {0.6, 12.0, 24.0}) {
    for (const double distance : {-8.6, -8.0, -7.25, -6.2, 7.25, 10.5 - r, 24.0}) {
      across(std::pow(std::max(0.0, r + distance), 2), r);
    }
  }
  for (const double r : {24.8, 32.0, 39.0, 39.995, 0x1p20}) {
    across(1024, r);
  }
  for (const double r : {0.1, 0.3, 0.499}) {
    across(std::pow(2.1 / r, 2), r);
  }
  // Here s - r is less than the rounding of s.
  for (const double r : {1e8, 1e16, 0x1p80, 0x1p500}) {
    pairs.insert(pairs.end(), {{r * r, r}, {std::nextafter(r * r, 0), r}});
  }
  // The worst that the hunts have found.
  pairs.insert(pairs.end(), {{5.9099448870435465, 0.50230096860673046},
                             {1.000125178163555, 28.256667099608435},
                             {11.94611252808148, 4.2382216786595404},
                             {0x1.0279c28207231p+3, 0x1.9eb38a8ce2cebp+0},
                             {0x1.d6412c1e11586p+2, 0x1.ca9dec85fd9dbp+0},
                             {0, 0.25},
                             {5e-324, 3}});
  sweep_truncated<double>(thinned(pairs), orders_up_to(9));
}

TEST_CASE("At high orders, the truncated operator feels a cut that is far away", "[truncated]") {
  std::vector<screened_pair> pairs;
  for (const double s : {10.0, 16.0}) {
    for (const double distance : {7.995, 7.24, 7.26, 8.005, 13.39, 15.79}) {
      pairs.push_back({s * s, s + distance});
    }
  }
  sweep_truncated<double>(thinned(pairs), {16, 24, 32});
}

TEST_CASE("Where two orders vanish together, the truncated operator keeps its bound",
          "[truncated]") {
  dice draw(5);
  for (const int m : {2, 3, 4, 5, 7, 8, 13, 24, 32}) {
    std::vector<screened_pair> pairs;
    for (int tries = 0; pairs.size() < 5 * sample_size(2) && tries < 99; ++tries) {
      if (const auto zero = double_zero(m, start_for_double_zero(draw, m))) {
        // Above order 24, the bound leaves out the last few ulps around the point.
        for (const double distance : {m <= 24 ? 0 : 1e-14, 1e-9, 1e-4, 3e-3, 2e-2}) {
          pairs.push_back({zero->x * (1 + distance), zero->parameter});
        }
      }
    }
    REQUIRE(!pairs.empty());
    const std::vector<exact> at = oracle(screening::truncated, m, pairs[0].x, pairs[0].parameter);
    CHECK(at.back().exponent < at[at.size() - 2].exponent - 20); // It is such a point.
    sweep_truncated<double>(pairs, {m});
  }
}

TEST_CASE("In every rounding mode, the truncated operator is within ten times its bound",
          "[exceptions]") {
  std::vector<screened_pair> pairs = drawn<screened_pair>(sample_size(60), 2, any_truncated_pair);
  const double largest = std::numeric_limits<double>::max();
  pairs.insert(pairs.end(), {{largest, std::sqrt(largest)}, {largest, largest}, {0, 5e-324}});
  sweep_truncated<double>(pairs, {3, 7, 12}, {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO});
}
