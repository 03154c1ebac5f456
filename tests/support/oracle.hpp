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

// The same at the real argument high + low, which has more bits than a long double.
std::vector<exact> oracle_at_sum(int n, long double high, long double low, bool scaled);

// The imaginary parts alone, each as a real value.
std::vector<exact> oracle_imaginary(int n, wide_complex argument, bool scaled);

enum class screening { long_range, short_range, yukawa, slater, truncated };

// Orders 0 to n. The parameter is s, u or r. The truncated operator's have the scale of its bound.
std::vector<exact> oracle(screening kind, int n, double x, double parameter);

// The short range at s = omega^2/(omega^2 + rho), for 1 - s above 1e-60.
std::vector<exact> oracle_from_omega(int n, double x, double rho, double omega);

exact oracle_erf(wide_complex argument);

struct exact_parts {
  exact re, im;
};
exact_parts oracle_erf_parts(wide_complex argument);

struct exact_fresnel {
  exact C, S;
};
exact_fresnel oracle_fresnel(long double y);

// e^(iy), for |y| < 1e40.
exact oracle_cis(long double y);

// The relative distance of the oracle from other sources: a decimal value, Boost.Math's
// incomplete gamma function, and quadrature of the definition.
double distance_from_decimal(int n, const std::string& x, const std::string& value);
double distance_from_gamma(int n, double x);
double distance_from_quadrature(int n, wide_complex argument);

// The absolute distance of e^z F_0(z) from the paper's form of it: e^z times `rest`, plus the
// Gauss-Legendre sum for the integral of (e^z - e^(-t^2))/(z + t^2)/sqrt(pi) from 0 to `end`.
double distance_from_legendre(int nodes, wide_complex argument, double end, wide_complex rest);

} // namespace support
