// What F_batch reads and writes. Buffers have their exact size, for AddressSanitizer.
#include "support/arguments.hpp"
#include "support/sweep.hpp"

#include <cstring>

using namespace support;

namespace {

template <class T> std::vector<T> mixed(std::size_t count) {
  return drawn<T>(count, count, [](dice& draw) {
    if constexpr (is_complex<T>) {
      return any_complex(draw);
    } else {
      return draw.index(16) == 0 ? draw.uniform(-2, 0) : any_positive<T>(draw);
    }
  });
}

template <class T> bool close(T a, T b) {
  const auto tolerance = 1e5 * std::numeric_limits<part_of<T>>::epsilon();
  return a == b ||
         !(std::abs(a - b) > tolerance * std::abs(b) + std::numeric_limits<part_of<T>>::min());
}

} // namespace

TEMPLATE_TEST_CASE(
    "A batch of any length, stride and alignment writes its results and nothing else", "[batch]",
    float, double, std::complex<float>, std::complex<double>) {
  using T = TestType;
  const T gap(-7);
  for (const functions<T>& f : subjects<T>()) {
    int faults = 0;
    for (std::size_t count = 1; count <= 130; ++count) {
      const std::vector<T> z = mixed<T>(count);
      for (const std::size_t n : {std::size_t{0}, count % 7, count % 44}) {
        const int order = static_cast<int>(n);
        const std::size_t stride = count % 16 == 1 ? 4096 : count + count % 3;
        std::vector<T> out(n * stride + count, gap);
        faults += f.F_batch(order, z.data(), count, out.data(), stride) == boys::status::ok ? 0 : 1;

        std::vector<T> row(n + 1);
        for (std::size_t i = 0; i < count; ++i) {
          f.F_all(order, z[i], row.data());
          for (std::size_t m = 0; m <= n; ++m) {
            faults += close(out[m * stride + i], row[m]) && out[m * stride + i] != gap ? 0 : 1;
          }
        }
        const auto gaps = static_cast<std::size_t>(std::count(out.begin(), out.end(), gap));
        faults += gaps == n * (stride - count) ? 0 : 1;

        std::vector<T> shifted_z(1 + count);
        std::vector<T> shifted_out(3 + out.size(), gap);
        std::copy(z.begin(), z.end(), shifted_z.begin() + 1);
        f.F_batch(order, &shifted_z[1], count, &shifted_out[3], stride);
        faults += std::equal(out.begin(), out.end(), shifted_out.begin() + 3) ? 0 : 1;
      }
    }
    INFO(name_of(f));
    CHECK(faults == 0);
  }
}

TEMPLATE_TEST_CASE("A long batch gives the same bits at every alignment", "[batch]", float,
                   double) {
  using T = TestType;
  constexpr std::size_t stride = 512;
  // Few are folded, so that the blocks with none change with the alignment.
  const std::vector<T> x =
      drawn<T>(317, 1, [](dice& draw) { return draw.uniform(0, draw.index(90) == 0 ? 1e4 : 99); });
  for (const functions<T>& f : subjects<T>()) {
    INFO(name_of(f));
    for (const int n : {8, 21}) {
      const std::size_t size = static_cast<std::size_t>(n) * stride + x.size();
      std::vector<T> want(size);
      std::vector<T> dense(size);
      f.F_batch(n, x.data(), x.size(), dense.data(), x.size());
      for (std::size_t k = 0; k < size; ++k) {
        want[k] = k % stride < x.size() ? dense[k / stride * x.size() + k % stride] : 0;
      }
      for (std::size_t shift = 0; shift < 8; ++shift) {
        std::vector<T> out(shift + size);
        f.F_batch(n, x.data(), x.size(), &out[shift], stride);
        CHECK(std::equal(want.begin(), want.end(), &out[shift]));
      }
    }
  }
}

TEMPLATE_TEST_CASE("A NaN changes no bit of its neighbours", "[batch]", double,
                   std::complex<double>) {
  using T = TestType;
  const std::vector<T> z = mixed<T>(70);
  for (const functions<T>& f : subjects<T>()) {
    std::vector<T> clean(13 * z.size());
    f.F_batch(12, z.data(), z.size(), clean.data(), z.size());
    int faults = 0;
    for (std::size_t bad = 0; bad < z.size(); ++bad) {
      std::vector<T> spoilt = z;
      spoilt[bad] = std::numeric_limits<double>::quiet_NaN();
      std::vector<T> out(clean.size());
      f.F_batch(12, spoilt.data(), z.size(), out.data(), z.size());
      for (std::size_t k = 0; k < out.size(); ++k) {
        faults +=
            (k % z.size() == bad ? std::isnan(std::real(out[k])) : out[k] == clean[k]) ? 0 : 1;
      }
    }
    INFO(name_of(f));
    CHECK(faults == 0);
  }
}
