// Exact values, from Boost.Multiprecision. Shares no code and no table with the library.
#pragma once

#include "exact.hpp"

#include <complex>
#include <string>
#include <vector>

namespace support {

using wide_complex = std::complex<long double>;

// F_0(z) to F_n(z), or e^z times them.
std::vector<exact> oracle(int n, wide_complex argument, bool scaled = false);

// The integrals of t^(2m) e^(-x t^2), m = 0 to n, from 0 to sqrt(s) and from sqrt(s) to 1.
std::vector<exact> oracle_long_range(int n, double x, double s);
std::vector<exact> oracle_short_range(int n, double x, double s);

exact oracle_erf(wide_complex argument);

struct exact_fresnel {
  exact C, S;
};
exact_fresnel oracle_fresnel(long double y);

// The relative distance of the oracle from other sources: a decimal value, Boost.Math's
// incomplete gamma function, and quadrature of the definition.
double distance_from_decimal(int n, const std::string& x, const std::string& value);
double distance_from_gamma(int n, double x);
double distance_from_quadrature(int n, wide_complex argument);

} // namespace support
