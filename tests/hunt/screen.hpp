// Reference values that are fast enough for billions of arguments, and good to about a hundredth
// of an ulp of double. They pick the hunter's candidates; the oracle then judges those.
#pragma once

#include "support/bounds.hpp"
#include "support/oracle.hpp"
#include "support/subject.hpp"

#include <array>
#include <cstring>

namespace support {

// F_0(x) to F_n(x) for x >= 0 and n <= 40, from the oracle's values at multiples of 1/8.
inline void fast_reference(int n, long double x, long double* out) {
  constexpr int terms = 11;
  constexpr int end = 140; // e^(-x) no longer counts.
  static const auto rows = [] {
    std::vector<std::array<long double, 41 + terms + 1>> all(8 * end + 1);
    for (std::size_t i = 0; i < all.size(); ++i) {
      const std::vector<exact> values = oracle(40 + terms - 1, static_cast<long double>(i) / 8);
      std::transform(values.begin(), values.end(), all[i].begin(),
                     [](const exact& e) { return e.value().real(); });
      all[i].back() = std::exp(static_cast<long double>(i) / -8) / 2;
    }
    return all;
  }();
  static const auto inverse = [] {
    std::array<long double, 100> all{};
    for (std::size_t k = 1; k < all.size(); ++k) {
      all[k] = 1 / static_cast<long double>(k);
    }
    return all;
  }();
  if (x >= end) {
    out[0] = 0.886226925452758013649083741671L / std::sqrt(x);
    const long double x_inverse = 1 / x;
    for (int m = 1; m <= n; ++m) {
      out[m] = out[m - 1] * ((m - 0.5L) * x_inverse);
    }
    return;
  }
  const auto cell = static_cast<int>(static_cast<double>(8 * x + 0.5L));
  const auto& row = rows[static_cast<std::size_t>(cell)];
  const long double d = cell * 0.125L - x;
  const auto top = static_cast<std::size_t>(n);
  long double value = row[top + terms - 1];
  long double growth = 1;
  for (std::size_t k = terms - 1; k > 0; --k) {
    const long double step = d * inverse[k];
    value = row[top + k - 1] + step * value;
    growth = 1 + step * growth;
  }
  const long double half_decay = row.back() * growth;
  out[n] = value;
  for (std::size_t m = top; m > 0; --m) {
    out[m - 1] = value = (x * value + half_decay) * (2 * inverse[2 * m - 1]);
  }
}

// Elsewhere the screen is the library's long double, and for long double it is the oracle.
template <class T> class screen {
public:
  void load(int n, T z, bool scaled) {
    if constexpr (is_long) {
      exact_ = oracle(n, z, scaled);
    } else if constexpr (is_complex<T>) {
      subjects<wide_complex>()[scaled ? 1 : 0].F_all(n, z, values_.data());
      size_ = scaled ? 1 : std::exp(-static_cast<long double>(z.real()));
      twice_radius_ = 2 * std::abs(wide_complex(z));
    } else if (z >= 0 && n <= 40 && !scaled) {
      fast_reference(n, z, values_.data());
    } else {
      subjects<long double>()[scaled ? 1 : 0].F_all(n, z, values_.data());
    }
  }

  // Results that overflow count as right here. The tests see to those.
  [[nodiscard]] double error(T got, std::size_t m) const {
    using limits = std::numeric_limits<part_of<T>>;
    if constexpr (is_long) {
      return support::error(got, exact_[m]);
    } else if constexpr (is_complex<T>) {
      const long double floor = size_ / (static_cast<long double>(2 * m + 1) + twice_radius_);
      const long double scale = std::sqrt(std::max(std::norm(values_[m]), floor * floor));
      const long double distance = std::sqrt(std::norm(wide_complex(got) - values_[m]));
      return scale < limits::max()
                 ? judged(distance /
                          std::max<long double>(scale * limits::epsilon(), limits::denorm_min()))
                 : 0;
    } else {
      const auto nearest = static_cast<double>(values_[m]);
      if (nearest > limits::max()) {
        return 0;
      }
      std::uint64_t bits = 0;
      double power = std::max<double>(nearest, limits::min()); // of two, below the value
      std::memcpy(&bits, &power, sizeof bits);
      bits &= std::uint64_t{0x7ff} << 52;
      std::memcpy(&power, &bits, sizeof bits);
      if constexpr (std::is_same_v<T, float>) {
        return judged(std::abs(got - nearest) / (power * limits::epsilon()));
      } else {
        return judged(std::abs(got - values_[m]) / power) / limits::epsilon();
      }
    }
  }

private:
  static constexpr bool is_long = std::is_same_v<part_of<T>, long double>;
  template <class R> static double judged(R error) {
    const auto rounded = static_cast<double>(error);
    return rounded >= 0 ? rounded : std::numeric_limits<double>::max(); // for NaN
  }

  std::array<std::conditional_t<is_complex<T>, wide_complex, long double>, 129> values_{};
  std::vector<exact> exact_;
  long double size_ = 0;
  long double twice_radius_ = 0;
};

} // namespace support
