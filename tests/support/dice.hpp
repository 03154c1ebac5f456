// Seeded numbers that are the same with every standard library.
#pragma once

#include <cmath>
#include <cstdint>
#include <random>

namespace support {

inline constexpr long double pi = 3.141592653589793238462643383279502884L;

class dice {
public:
  explicit dice(std::uint64_t seed) : engine_(seed) {}

  long double uniform(long double from, long double to) {
    return from + (to - from) * (static_cast<long double>(engine_()) * 0x1p-64L);
  }
  long double log_uniform(long double from, long double to) {
    return std::exp(uniform(std::log(from), std::log(to))) * uniform(0.999L, 1);
  }
  // From 0 to count - 1.
  std::size_t index(std::size_t count) { return static_cast<std::size_t>(engine_() % count); }
  int order(int highest) { return static_cast<int>(index(static_cast<std::size_t>(highest) + 1)); }

private:
  std::mt19937_64 engine_;
};

} // namespace support
