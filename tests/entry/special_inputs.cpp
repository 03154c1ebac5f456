// The table of special inputs in docs/reference.md, and floating-point exceptions.
#include "support/arguments.hpp"
#include "support/sweep.hpp"

#include <array>
#include <cfenv>
#include <climits>

using namespace support;
using boys::status;

#define ALL_TYPES                                                                                  \
  float, double, long double, std::complex<float>, std::complex<double>, std::complex<long double>

namespace {

template <class T> bool is_nan(T z) {
  return std::isnan(std::real(z)) && (!is_complex<T> || std::isnan(std::imag(z)));
}

template <class T> bool is_finite(T z) {
  return std::isfinite(std::real(z)) && std::isfinite(std::imag(z));
}

// Whether holds(order, value) for each result of each call shape, with ordinary neighbours.
template <class T, class Holds> bool always(const functions<T>& f, T z, Holds holds) {
  bool all = true;
  for (const int n : {0, 3, 12, 40, 128}) {
    std::vector<T> batch(11, T(1));
    batch[5] = z;
    std::vector<T> out(129 * batch.size());
    std::array<T, 129> row{};
    f.F_batch(n, batch.data(), batch.size(), out.data(), batch.size());
    f.F_all(n, z, row.data());
    all = all && holds(n, f.F(n, z));
    for (int m = 0; m <= n; ++m) {
      const T* const results = &out[static_cast<std::size_t>(m) * batch.size()];
      all = all && holds(m, row[static_cast<std::size_t>(m)]) && holds(m, results[5]) &&
            results[4] == results[10] && results[6] == results[10];
    }
  }
  return all;
}

template <class T> bool gives(const functions<T>& f, T z, T value) {
  return always(
      f, z, [value](int /*order*/, T got) { return is_nan(value) ? is_nan(got) : got == value; });
}

} // namespace

TEMPLATE_TEST_CASE("Bad orders and strides are reported", "[special_inputs]", ALL_TYPES) {
  using T = TestType;
  const std::array<T, 3> z = {1, 2, 3};
  const std::array<T, 6> untouched = {7, 7, 7, 7, 7, 7};
  for (const functions<T>& f : subjects<T>()) {
    INFO(name_of(f));
    std::array<T, 6> out = untouched;
    for (const int n : {-1, INT_MIN}) {
      CHECK(is_nan(f.F(n, 1)));
      CHECK(f.F_all(n, 1, out.data()) == status::bad_order);
      CHECK(f.F_batch(n, z.data(), 3, out.data(), 3) == status::bad_order);
    }
    CHECK(f.F_batch(1, z.data(), 3, out.data(), 2) == status::bad_stride);
    CHECK(f.F_batch(5, nullptr, 0, nullptr, 0) == status::ok);
    CHECK(f.F_batch(129, nullptr, 0, nullptr, 0) == status::bad_order);
    CHECK(out == untouched);
    for (const int n : {129, INT_MAX}) {
      out = untouched;
      CHECK(is_nan(f.F(n, 1)));
      CHECK(f.F_all(n, 1, out.data()) == status::bad_order);
      CHECK((is_nan(out[0]) && out[1] == T(7)));
      CHECK(f.F_batch(n, z.data(), 3, out.data(), 0) == status::bad_order);
      CHECK((is_nan(out[2]) && out[3] == T(7)));
    }
    CHECK(f.F_batch(0, z.data(), 3, out.data(), 0) == status::ok);
    CHECK((is_finite(out[2]) && out[3] == T(7)));
  }
}

TEMPLATE_TEST_CASE("Real zeros, infinities and NaN give their limits", "[special_inputs]", float,
                   double, long double) {
  using T = TestType;
  using limits = std::numeric_limits<T>;
  for (const functions<T>& f : subjects<T>()) {
    INFO(name_of(f));
    for (const T zero : {T(0), -T(0), limits::denorm_min(), -limits::min() / 2}) {
      CHECK(always(f, zero, [](int m, T got) { return got == 1 / static_cast<T>(2 * m + 1); }));
    }
    CHECK(gives(f, limits::quiet_NaN(), limits::quiet_NaN()));
    CHECK(gives(f, -limits::quiet_NaN(), limits::quiet_NaN()));
    CHECK(gives(f, limits::infinity(), f.scaled ? limits::infinity() : 0));
    CHECK(gives(f, -limits::infinity(), f.scaled ? 0 : limits::infinity()));
  }
}

TEMPLATE_TEST_CASE("Complex infinities give 0 where that is the limit, else NaN",
                   "[special_inputs]", float, double, long double) {
  using T = std::complex<TestType>;
  const TestType inf = std::numeric_limits<TestType>::infinity();
  const TestType nan = std::numeric_limits<TestType>::quiet_NaN();
  for (const functions<T>& f : subjects<T>()) {
    INFO(name_of(f));
    const TestType decaying = f.scaled ? -inf : inf;
    for (const T z : {T(decaying, 0), T(decaying, -3), T(decaying, inf), T(-5, inf), T(5, -inf)}) {
      CHECK(gives(f, z, T(0)));
    }
    for (const T z : {T(-decaying, 0), T(-decaying, inf), T(nan, 0), T(1, nan), T(decaying, nan)}) {
      CHECK(gives(f, z, T(nan, nan)));
    }
  }
}

TEMPLATE_TEST_CASE("Finite results raise no floating-point exception", "[exceptions]", ALL_TYPES) {
  using T = TestType;
  using R = part_of<T>;
  const auto any = [](dice& draw) {
    const auto part = [&draw] { return any_positive<R>(draw) * (draw.index(3) == 0 ? -1 : 1); };
    if constexpr (is_complex<T>) {
      return draw.index(2) == 0 ? any_complex(draw)
                                : wide_complex{part(), draw.index(4) == 0 ? 0 : part()};
    } else {
      return part();
    }
  };
  std::vector<T> z = drawn<T>(sample_size(1000), 1, any);
  z.insert(z.end(),
           {0, std::numeric_limits<R>::denorm_min(), std::numeric_limits<R>::max(), -2, 2});
  const auto raised = [] {
    return std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) != 0;
  };
  for (const functions<T>& f : subjects<T>()) {
    for (const int n : {0, 2, 7, 13, 40, 128}) {
      INFO(name_of(f) << ", n = " << n);
      worst_case worst;
      std::vector<T> tame;
      std::vector<T> out(static_cast<std::size_t>(n + 1) * 13);
      for (const T argument : z) {
        std::feclearexcept(FE_ALL_EXCEPT);
        const T one = f.F(n, argument);
        const bool one_raised = raised() && is_finite(one);
        std::feclearexcept(FE_ALL_EXCEPT);
        f.F_all(n, argument, out.data());
        const bool all_raised = raised();
        const bool finite = std::all_of(out.begin(), out.begin() + n + 1, is_finite<T>);
        worst.expect(!one_raised && !(all_raised && finite), "an exception", n, 0, argument);
        worst.expect(!is_nan(one) && !is_nan(out[0]), "NaN", n, 0, argument);
        tame.push_back(finite ? argument : T(0));
      }
      worst.check(name_of(f));
      std::feclearexcept(FE_ALL_EXCEPT);
      for (std::size_t start = 0; start + 13 <= tame.size(); start += 13) {
        f.F_batch(n, &tame[start], 13 - start % 12, out.data(), 13);
      }
      CHECK_FALSE(raised());
    }
  }
}
