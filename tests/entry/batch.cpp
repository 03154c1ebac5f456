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

} // namespace

TEMPLATE_TEST_CASE(
    "A batch of any length, stride and alignment writes its results and nothing else", "[batch]",
    float, double, std::complex<float>, std::complex<double>) {
  using T = TestType;
  const T gap(-7);
  const std::vector<T> pool = mixed<T>(131);
  std::vector<std::vector<exact>> want[2];
  for (const T argument : pool) {
    want[0].push_back(oracle(43, wide_complex(argument), false));
    want[1].push_back(oracle(43, wide_complex(argument), true));
  }
  for (const functions<T>& f : subjects<T>()) {
    worst_case worst;
    for (std::size_t count = 1; count < pool.size(); ++count) {
      const auto chosen = [&](std::size_t i) { return (i + 1) * count % pool.size(); };
      std::vector<T> z(count);
      for (std::size_t i = 0; i < count; ++i) {
        z[i] = pool[chosen(i)];
      }
      // Short batches have code of their own for nearly every order.
      std::vector<std::size_t> orders = {0, count % 7, count % 44};
      if (count < 10) {
        orders = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 41};
      }
      for (const std::size_t n : orders) {
        const int order = static_cast<int>(n);
        const std::size_t stride = count % 16 == 1 ? 4096 : count + count % 3;
        std::vector<T> out(n * stride + count, gap);
        worst.expect(f.F_batch(order, z.data(), count, out.data(), stride) == boys::status::ok,
                     "the status, for the count", order, 0, count);
        for (std::size_t i = 0; i < count; ++i) {
          for (std::size_t m = 0; m <= n; ++m) {
            worst.add(promised_error(out[m * stride + i], want[f.scaled ? 1 : 0][chosen(i)][m]),
                      bound(order, z[i], f.scaled), "F_batch, with its count", order, m, z[i],
                      count);
          }
        }
        const auto gaps = static_cast<std::size_t>(std::count(out.begin(), out.end(), gap));
        worst.expect(gaps == n * (stride - count), "the gaps, for the count", order, 0, count);

        std::vector<T> shifted_z(1 + count);
        std::vector<T> shifted_out(3 + out.size(), gap);
        std::copy(z.begin(), z.end(), shifted_z.begin() + 1);
        f.F_batch(order, &shifted_z[1], count, &shifted_out[3], stride);
        worst.expect(std::equal(out.begin(), out.end(), shifted_out.begin() + 3),
                     "another alignment, for the count", order, 0, count);
      }
    }
    worst.check(name_of(f));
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
    for (const int n : {8, 9, 21}) {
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
    worst_case worst;
    for (std::size_t bad = 0; bad < z.size(); ++bad) {
      std::vector<T> spoilt = z;
      spoilt[bad] = std::numeric_limits<double>::quiet_NaN();
      std::vector<T> out(clean.size());
      f.F_batch(12, spoilt.data(), z.size(), out.data(), z.size());
      for (std::size_t k = 0; k < out.size(); ++k) {
        worst.expect(k % z.size() == bad ? std::isnan(std::real(out[k])) : out[k] == clean[k],
                     "F_batch, with the place of the NaN", 12, k / z.size(), z[k % z.size()], bad);
      }
    }
    worst.check(name_of(f));
  }
}
