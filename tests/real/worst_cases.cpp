// The worst real arguments that the hunter has found.
#include "support/sweep.hpp"

using namespace support;

TEST_CASE("The worst real arguments are within the bounds", "[real]") {
  const std::vector<double> on_grid = {
      139.50652842879958,   139.51715511315365,  130.50690914598206, 8928.7875398209017,
      0.031144783360277619, 2088.1503063373243,  131.99939115337116, 295.98548559132826,
      0.061895853086645192, 65.00034076426189,   262.007432647921,   76.99970846866964,
      3.81661158588165e-16, 0.062444633117800886};
  sweep(on_grid, {2, 8, 36, 40}, false);
  const std::vector<double> negative = {-124.72181930400434, -686.5095338407541,
                                        -237.64638731623617, -253.61052662130405};
  sweep_both(negative, {8, 68, 78, 125});
  const std::vector<float> narrow = {0.031247275F, 0.0941219702F, 0.155892015F, 64.7488937F,
                                     256.974548F};
  sweep_both(narrow, {0, 12});
  const std::vector<long double> wide = {-195.85175723177926603L, -855.866844056605052982L,
                                         -998.112268961428264979L};
  sweep_both(wide, {11, 26, 125});
}
