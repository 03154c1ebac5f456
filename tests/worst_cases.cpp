// The worst arguments that hunt.cpp has found.
#include "support/sweep.hpp"

using namespace support;

TEST_CASE("The worst real arguments are within the bounds", "[worst_cases]") {
  const std::vector<double> on_grid = {139.50652842879958,   139.51715511315365,
                                       130.50690914598206,   8928.7875398209017,
                                       0.031144783360277619, 2088.1503063373243};
  sweep(on_grid, {8, 36, 40}, false);
  const std::vector<double> negative = {-124.72181930400434, -686.5095338407541,
                                        -237.64638731623617, -253.61052662130405};
  sweep_both(negative, {8, 68, 78, 125});
  const std::vector<float> narrow = {0.031247275F, 0.0941219702F, 0.155892015F, 64.7488937F};
  sweep_both(narrow, {0, 12});
  const std::vector<long double> wide = {-195.85175723177926603L, -855.866844056605052982L};
  sweep_both(wide, {11, 125});
}

TEST_CASE("The worst complex arguments are within the bounds", "[worst_cases]") {
  const std::vector<std::complex<double>> z = {
      {41.691910983018808, 19.18205577562107},  {-30.55696955868261, -0.00026344849139159446},
      {51.001923828720408, 21.168759390650155}, {-25.679711636295725, 0.011413253582780955},
      {142.10511533485959, 34.599470536650642}, {146.29616431521276, 34.802088898562502},
      {144.27994064633225, 34.604635621783579}, {130.32678668357099, 33.127169781439299}};
  sweep_both(z, {32, 38, 40, 112, 122, 124, 126});
  const std::vector<wide_complex> wide = {{139.539390150531653373L, 34.0891285975097467348L},
                                          {33.3238546416482782041L, 17.5180561023791837548L}};
  sweep_both(wide, {34, 128});
}

TEST_CASE("A tiny part of z is not lost in the forward recursion", "[worst_cases]") {
  std::vector<std::complex<double>> z = {{107.40903369718656, 7.7575391774724729e-08},
                                         {108.03413577837627, -8.2309862551608782e-08},
                                         {37.584616199628222, -5.5634866259358919e-08},
                                         {38.223506274678037, -5.1852770389059684e-08}};
  for (int exponent = -34; exponent < 0; ++exponent) {
    const double tiny = std::ldexp(1.37, exponent);
    z.insert(z.end(), {{39.7, tiny}, {tiny, 39.7}, {127.3, tiny}});
  }
  sweep_both(z, {39, 107, 127});
}
