// The worst arguments that hunt.cpp has found.
#include "support/sweep.hpp"

using namespace support;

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
