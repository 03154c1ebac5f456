// What the tests of the four screened operators share.
#pragma once

#include "arguments.hpp"
#include "sweep.hpp"

#include <array>
#include <cfenv>

namespace support {

// Runs every subject and call shape at each of the orders, which rise.
template <class T>
void sweep_screened(screening kind, const std::vector<screened_pair>& pairs,
                    const std::vector<int>& orders) {
  std::vector<T> x;
  std::vector<T> p;
  std::vector<std::vector<exact>> want;
  std::vector<std::vector<exact>> flushed; // Under -ffast-math, a subnormal p may count as 0.
  for (const screened_pair pair : pairs) {
    x.push_back(static_cast<T>(std::min<double>(pair.x, std::numeric_limits<T>::max())));
    p.push_back(static_cast<T>(std::min<double>(pair.parameter, std::numeric_limits<T>::max())));
    want.push_back(oracle(kind, orders.back(), x.back(), p.back()));
    const bool may_flush = fast_math && p.back() < std::numeric_limits<T>::min();
    flushed.push_back(may_flush ? oracle(kind, orders.back(), x.back(), 0) : std::vector<exact>());
  }
  for (const screened_functions<T>& f : screened_subjects<T>(kind, kind)) {
    worst_case worst;
    for (const int n : orders) {
      const auto top = static_cast<std::size_t>(n);
      std::vector<T> batch((top + 1) * x.size());
      std::vector<T> all(top + 1);
      f.F_batch(n, x.data(), p.data(), x.size(), batch.data(), x.size());
      for (std::size_t i = 0; i < x.size(); ++i) {
        const auto check = [&](const char* shape, std::size_t m, T got) {
          double off = promised_error(got, want[i][m]);
          if (!flushed[i].empty()) {
            off = std::min(off, promised_error(got, flushed[i][m]));
          }
          worst.add(off, bound(kind, n, x[i]), shape, n, m, x[i], p[i]);
        };
        check("F", top, f.F(n, x[i], p[i]));
        f.F_all(n, x[i], p[i], all.data());
        for (std::size_t m = 0; m <= top; ++m) {
          check("F_all", m, all[m]);
          check("F_batch", m, batch[m * x.size() + i]);
        }
      }
    }
    worst.check(name_of(f));
  }
}

// Order 1 at each x and p must be exactly `want`. Bad orders and strides must be reported.
template <class T>
void check_special_inputs(const screened_functions<T>& f, const std::vector<T>& x,
                          const std::vector<T>& p, const std::vector<T>& want) {
  using boys::status;
  INFO(name_of(f));
  const std::size_t count = x.size();
  std::vector<T> out(2 * count);
  CHECK(f.F_batch(1, x.data(), p.data(), count, out.data(), count) == status::ok);
  for (std::size_t i = 0; i < count; ++i) {
    std::array<T, 2> all{};
    f.F_all(1, x[i], p[i], all.data());
    for (const T got : {out[count + i], f.F(1, x[i], p[i]), all[1]}) {
      CAPTURE(x[i], p[i], got);
      CHECK((std::isnan(want[i]) ? std::isnan(got) : got == want[i]));
    }
  }
  std::fill(out.begin(), out.end(), 7);
  CHECK(f.F_all(-1, 1, 1, out.data()) == status::bad_order);
  CHECK(f.F_batch(1, x.data(), p.data(), count, out.data(), count - 1) == status::bad_stride);
  CHECK(f.F_batch(1, nullptr, nullptr, 0, nullptr, 0) == status::ok);
  CHECK(out[0] == 7);
  CHECK(f.F_all(129, 1, 1, out.data()) == status::bad_order);
  CHECK((std::isnan(out[0]) && out[1] == 7));
  CHECK((std::isnan(f.F(-1, 1, 1)) && std::isnan(f.F(129, 1, 1))));
}

// No result may be -0 or below, and no call may raise a floating-point exception. The batches have
// every length up to 11, and buffers of their exact size.
inline void check_positive_and_quiet(const screened_functions<double>& f,
                                     const std::vector<screened_pair>& pairs) {
  worst_case worst;
  std::feclearexcept(FE_ALL_EXCEPT);
  for (const int n : {0, 2, 40, 128}) {
    const auto size = static_cast<std::size_t>(n) + 1;
    for (std::size_t start = 0, count = 1; start < pairs.size();
         start += count, count = count % 11 + 1) {
      std::vector<double> x;
      std::vector<double> p;
      std::vector<double> out(2 * size * count);
      for (std::size_t i = 0; i < count; ++i) {
        x.push_back(pairs[(start + i) % pairs.size()].x);
        p.push_back(pairs[(start + i) % pairs.size()].parameter);
        f.F_all(n, x[i], p[i], &out[size * i]);
      }
      f.F_batch(n, x.data(), p.data(), count, &out[size * count], count);
      for (std::size_t k = 0; k < size * count; ++k) {
        const double batched = out[size * count + k];
        worst.expect(out[k] >= 0 && !std::signbit(out[k]), "F_all", n, k % size, x[k / size],
                     p[k / size]);
        worst.expect(batched >= 0 && !std::signbit(batched), "F_batch", n, k / count, x[k % count],
                     p[k % count]);
      }
    }
  }
  INFO(name_of(f));
  CHECK(std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0);
  worst.check(name_of(f));
}

} // namespace support
