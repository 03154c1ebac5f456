// The code that devices run for floats, on the CPU. With 2.2e9 arguments it tries every float >= 0.
#include "hunt.hpp"
#include "screen.hpp"

#include <boys/detail/real/device_floats.hpp>

#include <cstdio>

namespace hunt {

bool device_floats(plan work) {
  constexpr std::uint32_t end = 0x7f800000;
  const auto step = static_cast<std::uint32_t>(std::max(1.0, end / work.arguments));
  support::screen<float> screen;
  double sum = 0;
  double count = 0;
  double largest = 0;
  float worst_x = 0;
  int worst_m = 0;
  for (auto bits = static_cast<std::uint32_t>(work.seed % step); bits < end;
       bits += step, ++count) {
    const auto x = boys::detail::portable::bit_cast<float>(bits);
    float values[9];
    boys::detail::portable::known_float_orders<8>(x, values);
    screen.load(8, x, false);
    for (int m = 0; m <= 8; ++m) {
      const double error = screen.error(values[m], static_cast<std::size_t>(m));
      sum += error;
      if (error > largest) {
        largest = error;
        worst_x = x;
        worst_m = m;
      }
    }
  }
  std::printf("| device float, x ≥ 0, n ≤ 8 | portable | %.1e | %.2f | %.3f | F_%d(%a) |\n", count,
              sum / (9 * count), largest, worst_m, static_cast<double>(worst_x));
  return largest < 1;
}

} // namespace hunt
