// The code that devices run for floats, on the CPU. The hunt `device-floats` tries every argument.
#include "support/arguments.hpp"
#include "support/sweep.hpp"

#include <boys/detail/real/device_floats.hpp>

TEST_CASE("A device's floats are within 1 ulp, in every call shape", "[real]") {
  using namespace support;
  namespace device = boys::detail::portable;
  using limits = std::numeric_limits<float>;
  std::vector<float> x = drawn<float>(sample_size(1500), 27, [](dice& draw) {
    return any_positive<float>(draw) * (draw.index(8) == 0 ? -1 : 1);
  });
  x.insert(x.end(), {0, -0.0F, limits::denorm_min(), 40, 160, 600, 601, limits::max()});
  worst_case worst;
  for (const float argument : x) {
    const std::vector<exact> want = oracle(40, argument);
    float known[9];
    device::known_float_orders<8>(argument, known);
    for (const int n : {0, 3, 8, 9, 40}) {
      const auto top = static_cast<std::size_t>(n);
      float strided[2 * 41];
      device::float_orders(n, argument, strided, 2);
      worst.add(promised_error(device::float_order(n, argument), want[top]), 1, "F", n, top,
                argument);
      for (std::size_t m = 0; m <= top; ++m) {
        worst.add(promised_error(strided[2 * m], want[m]), 1, "F_batch", n, m, argument);
        worst.add(n == 8 ? promised_error(known[m], want[m]) : 0, 1, "F_all<N>", n, m, argument);
      }
    }
  }
  worst.check("device code");
  for (int n = 0; n <= 9; ++n) {
    CAPTURE(n);
    CHECK(device::float_order(n, -0.0F) == 1 / static_cast<float>(2 * n + 1));
    CHECK(device::float_order(n, limits::infinity()) == 0);
    CHECK(device::float_order(n, -limits::infinity()) == limits::infinity());
    CHECK(std::isnan(device::float_order(n, limits::quiet_NaN())));
  }
}
