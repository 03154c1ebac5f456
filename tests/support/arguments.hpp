// Arguments that are spread over a domain, or placed where it is hard.
#pragma once

#include "bounds.hpp"
#include "dice.hpp"
#include "oracle.hpp"

#include <limits>
#include <vector>

namespace support {

template <class T, class Draw>
std::vector<T> drawn(std::size_t count, std::uint64_t seed, Draw draw) {
  dice source(seed);
  std::vector<T> all(count);
  for (T& one : all) {
    one = static_cast<T>(draw(source));
  }
  return all;
}

// Mostly where integral codes live, and some of everything else that T can hold.
template <class T> long double any_positive(dice& draw) {
  switch (draw.index(8)) {
  case 0:
    return draw.log_uniform(std::numeric_limits<T>::min(), std::numeric_limits<T>::max() / 2);
  case 1:
    return draw.log_uniform(1e-6L, 1e10L);
  case 2:
  case 3:
    return draw.uniform(0, 8);
  default:
    return draw.log_uniform(4, 1200);
  }
}

// Radii from 1e-8 to 1e8 at all phases, with extra weight on the kernels' regions and the axes.
inline wide_complex any_complex(dice& draw) {
  const std::size_t kind = draw.index(8);
  const long double radius = kind == 0  ? draw.log_uniform(1e-8L, 1e8L)
                             : kind < 3 ? draw.uniform(0, 200)
                                        : draw.log_uniform(0.5L, 64);
  long double phase = draw.uniform(-pi, pi);
  if (draw.index(4) == 0) {
    phase = pi / 2 * draw.order(3) + phase * draw.log_uniform(1e-12L, 0.1L);
  }
  return std::polar(radius, phase);
}

// Close to zero number k >= 1 of F_n in the upper half-plane, where the two terms of its
// asymptotic form cancel.
inline wide_complex approximate_zero(int n, int k) {
  const long double a = n + 0.5L;
  wide_complex z(a, a + k);
  for (int step = 0; step < 200; ++step) {
    z = a * std::log(z) - std::log(z - a + 1.0L) - std::lgamma(a) + wide_complex(0, 2 * pi * k);
  }
  return z;
}

// The value and its neighbours on both sides.
template <class T> void add_around(std::vector<T>& all, T value) {
  all.insert(all.end(), {std::nextafter(value, -std::numeric_limits<T>::max()), value,
                         std::nextafter(value, std::numeric_limits<T>::max())});
}

// A pair for the range-separated integrals: all sizes of x, and s near both ends too.
struct range_pair {
  double x, s;
};

inline range_pair any_range_pair(dice& draw) {
  const auto x = static_cast<double>(any_positive<double>(draw));
  switch (draw.index(6)) {
  case 0:
    return {x, static_cast<double>(draw.log_uniform(1e-12L, 1))};
  case 1:
    return {x, static_cast<double>(1 - draw.log_uniform(1e-16L, 1))};
  case 2:
    return {x, static_cast<double>(std::min(1.0L, draw.log_uniform(0.1L, 800) / x))};
  case 3: { // Repeated products with such an s can round the same way every time.
    const long double beside = 1 + draw.uniform(-0x1p-25L, 0x1p-25L);
    return {x, static_cast<double>(std::min(1.0L, std::ldexp(beside, -draw.order(4))))};
  }
  default:
    return {x, static_cast<double>(draw.uniform(0, 1))};
  }
}

} // namespace support
