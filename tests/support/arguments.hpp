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
  if (draw.index(8) == 0) { // the strip about the real axis, and beyond its edge
    return {draw.index(4) == 0 ? -radius : radius, draw.uniform(-0.3L, 0.3L)};
  }
  long double phase = draw.uniform(-pi, pi);
  if (draw.index(4) == 0) {
    phase = pi / 2 * draw.order(3) + phase * draw.log_uniform(1e-12L, 0.1L);
  }
  return std::polar(radius, phase);
}

// Within 1e-3 of the real axis, where the imaginary part has a bound of its own.
inline wide_complex beside_the_axis(dice& draw) {
  const long double x = draw.index(8) == 0 ? draw.log_uniform(1e-6L, 1e8L)
                                           : draw.log_uniform(0.5L, draw.index(4) == 0 ? 800 : 64);
  const long double y = draw.log_uniform(draw.index(4) == 0 ? 1e-310L : 1e-12L, 1e-3L);
  return {draw.index(2) == 0 ? x : -x, draw.index(2) == 0 ? y : -y};
}

// In the first quadrant, with weight on both axes.
inline wide_complex any_for_erf(dice& draw) {
  const auto part = [&draw] {
    const std::size_t kind = draw.index(8);
    return kind == 0   ? draw.log_uniform(1e-310L, 1)
           : kind == 1 ? draw.log_uniform(1e-6L, 1)
                       : draw.uniform(0, kind < 4   ? 2
                                         : kind < 6 ? 7
                                                    : 28);
  };
  return {part(), part()};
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

// The arguments of a screened operator. The parameter is s or u.
struct screened_pair {
  double x, parameter;
};

// All sizes of x, and s near both ends too.
inline screened_pair any_attenuated_pair(dice& draw) {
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

// Mostly where the kernels meet, and some of every size.
inline screened_pair any_tenno_pair(dice& draw) {
  const std::size_t kind = draw.index(8);
  const long double u = kind == 0  ? any_positive<double>(draw)
                        : kind < 3 ? draw.uniform(0, 2)
                        : kind < 6 ? draw.log_uniform(0.2L, 1500)
                                   : draw.log_uniform(1e-9L, 2);
  const long double choices[] = {any_positive<double>(draw), draw.log_uniform(1e-3L, 60),
                                 draw.uniform(0, 60),
                                 std::min(u, 1e3L) * draw.uniform(0.5L, 2) + draw.uniform(0, 50),
                                 std::min(1e308L, draw.uniform(0, 16e4L) / u)};
  return {static_cast<double>(choices[draw.index(5)]), static_cast<double>(u)};
}

} // namespace support
