#include "oracle.hpp"

#include "tenno_quadrature.hpp"
#include "truncated_quadrature.hpp"

#include <boost/math/constants/constants.hpp>
#include <boost/math/special_functions/gamma.hpp>
#include <boost/multiprecision/cpp_bin_float.hpp>

#include <utility>

namespace support {
namespace {

namespace mp = boost::multiprecision;
using real = mp::number<mp::cpp_bin_float<96>, mp::et_off>;

struct number {
  real re, im;
};

number operator+(const number& a, const number& b) { return {a.re + b.re, a.im + b.im}; }
number operator-(const number& a, const number& b) { return {a.re - b.re, a.im - b.im}; }
number operator*(const real& a, const number& b) { return {a * b.re, a * b.im}; }
number operator*(const number& a, const number& b) {
  return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}
number reciprocal(const number& z) { return 1 / (z.re * z.re + z.im * z.im) * number{z.re, -z.im}; }
number widen(wide_complex z) { return {z.real(), z.imag()}; }
real modulus(const number& z) { return z.im == 0 ? abs(z.re) : sqrt(z.re * z.re + z.im * z.im); }

const real& pi() {
  static const real value = boost::math::constants::pi<real>();
  return value;
}

// Past 2^26 the exponent is held there, which is still far outside every tested type.
number exp_of(const number& z) {
  const real limit = 1 << 26;
  const real size = exp(std::clamp(z.re, real(-limit), limit));
  if (z.im == 0) {
    return {size, 0};
  }
  if (abs(z.im) < 1e40) {
    return {size * cos(z.im), size * sin(z.im)};
  }
  // The precision does not reach to reduce such a phase; the C library does it exactly.
  const auto y = static_cast<long double>(z.im);
  return {size * std::cos(y), size * std::sin(y)};
}

number root_of(const number& z) {
  const real large = sqrt((modulus(z) + abs(z.re)) / 2);
  const real other = abs(z.im) / (2 * large);
  const number upper = z.re >= 0 ? number{large, other} : number{other, large};
  return {upper.re, z.im < 0 ? -upper.im : upper.im};
}

// Below this, the backward recursion from a high order loses at most 44 of the 96 digits. Above,
// the asymptotic series has 43, and the forward recursion to order 128 loses 2.
constexpr int seam = 100;

// 2 z e^z times the integral of e^(-z t^2) from 1 to infinity.
number asymptotic_sum(const number& z) {
  const number step = real(-0.5) * reciprocal(z);
  number sum{0, 0};
  number term{1, 0};
  for (int k = 0; k < seam && abs(term.re) + abs(term.im) > 1e-60; ++k) {
    sum = sum + term;
    term = real(2 * k + 1) * step * term;
  }
  return sum;
}

std::vector<number> boys(int n, const number& z, const number& decay) {
  std::vector<number> values(static_cast<std::size_t>(n) + 1);
  const real radius = modulus(z);
  if (radius >= seam) {
    const number half_inverse = real(0.5) * reciprocal(z);
    number leading = sqrt(pi()) / 2 * reciprocal(root_of(z));
    // Beside the negative axis this term is under 1e-43 of the other, and is not part of the
    // imaginary part: the axis is a Stokes line.
    leading = z.re < 0 && abs(z.im) < 1 ? number{0, 0} : leading;
    values[0] = leading - decay * half_inverse * asymptotic_sum(z);
    for (std::size_t m = 1; m < values.size(); ++m) {
      values[m] = half_inverse * (real(2 * m - 1) * values[m - 1] - decay);
    }
    return values;
  }
  // Start so high that the error of starting from zero has shrunk by 1e-95 on the way.
  const auto r = static_cast<double>(radius);
  int top = std::max(n, static_cast<int>(r));
  for (double shrink = 1; shrink > 1e-52 * std::exp(-r); shrink *= r / (top + 0.5)) {
    ++top;
  }
  const number twice = real(2) * z;
  number value{0, 0};
  for (int m = top; m >= 0; --m) {
    value = twice * value + decay;
    value.re /= 2 * m + 1;
    value.im /= 2 * m + 1;
    if (m <= n) {
      values[static_cast<std::size_t>(m)] = value;
    }
  }
  return values;
}

std::vector<number> boys(int n, const number& z) { return boys(n, z, exp_of(real(-1) * z)); }

// `floor` is the least scale.
exact to_exact(const number& value, const real& floor = 0) {
  int exponent = 0;
  frexp(std::max({real(abs(value.re)), real(abs(value.im)), floor}), &exponent);
  const number unit{ldexp(value.re, -exponent), ldexp(value.im, -exponent)};
  const wide_complex high{static_cast<long double>(unit.re), static_cast<long double>(unit.im)};
  const number rest = unit - widen(high);
  return {high,
          {static_cast<long double>(rest.re), static_cast<long double>(rest.im)},
          std::max(std::abs(high), static_cast<long double>(ldexp(floor, -exponent))),
          exponent};
}

double relative_distance(const number& a, const number& b) {
  return static_cast<double>(modulus(a - b) / modulus(b));
}

std::vector<number> long_range(int n, const real& x, const real& s) {
  std::vector<number> values = boys(n, {s * x, 0});
  real power = sqrt(s);
  for (number& value : values) {
    value = power * value;
    power *= s;
  }
  return values;
}

std::vector<exact> to_exact(const std::vector<number>& values) {
  std::vector<exact> result;
  result.reserve(values.size());
  for (const number& value : values) {
    result.push_back(to_exact(value));
  }
  return result;
}

std::vector<exact> with_scales(int n, const number& z, bool scaled) {
  const number decay = exp_of(real(-1) * z);
  const number factor = scaled ? reciprocal(decay) : number{1, 0};
  const real size = scaled ? real(1) : modulus(decay);
  real divisor = 1 + 2 * modulus(z);
  std::vector<exact> result;
  for (const number& value : boys(n, z, decay)) {
    result.push_back(to_exact(factor * value, size / divisor));
    divisor += 2;
  }
  return result;
}

std::vector<exact> short_range(int n, double x, const real& s) {
  std::vector<number> values = boys(n, {x, 0});
  const real y = s * x;
  if (y < seam) {
    const std::vector<number> below = long_range(n, x, s);
    for (std::size_t m = 0; m < values.size(); ++m) {
      values[m] = values[m] - below[m];
    }
    // Past the seam, F and its long-range part have 43 digits each, and may differ by less.
    if (x < seam || y < 30) {
      return to_exact(values);
    }
  }
  for (std::size_t m = 0; m < values.size(); ++m) {
    const real a = real(m) + 0.5;
    // The upper tails of the gamma function. That of a far x is nothing beside that of y.
    const real upper = x > 1e6 ? real(0) : boost::math::tgamma(a, real(x));
    const real lower = y > 1e6 ? real(0) : boost::math::tgamma(a, y);
    values[m] = {(lower - upper) / (2 * pow(real(x), a)), 0};
  }
  return to_exact(values);
}

std::vector<exact> tenno(bool slater, int n, double x, double u) {
  std::vector<number> values(static_cast<std::size_t>(n) + 1);
  if (u > 0) {
    const auto sums =
        tenno_quadrature<mp::number<mp::cpp_bin_float<30>, mp::et_off>>(slater, n, x, u);
    std::transform(sums.begin(), sums.end(), values.begin(), [](const auto& sum) {
      return number{real(sum), 0};
    });
  } else if (slater) {
    values[0].re = sqrt(pi()) / 2;
  } else {
    values = boys(n, {x, 0});
  }
  return to_exact(values);
}

std::vector<exact> truncated(int n, double x, double r) {
  std::vector<real> values;
  for (const number& uncut : boys(n + 1, {x, 0})) {
    values.push_back(uncut.re);
  }
  values = truncated_quadrature<real>::orders(values, x, r);
  std::vector<exact> result;
  for (std::size_t m = 0; m + 1 < values.size(); ++m) {
    const real slope = abs(values[m + 1]) * sqrt(real(std::max(1.0, x)) / (m + 1));
    result.push_back(to_exact({values[m], 0}, std::max(slope, real(1e-280))));
  }
  return result;
}

} // namespace

std::vector<exact> oracle(int n, wide_complex argument, bool scaled) {
  return with_scales(n, widen(argument), scaled);
}

std::vector<exact> oracle_at_sum(int n, long double high, long double low, bool scaled) {
  return with_scales(n, {real(high) + low, 0}, scaled);
}

std::vector<exact> oracle_imaginary(int n, wide_complex argument, bool scaled) {
  const number z = widen(argument);
  const number factor = scaled ? exp_of(z) : number{1, 0};
  std::vector<number> values = boys(n, z);
  for (number& value : values) {
    value = {(factor * value).im, 0};
  }
  return to_exact(values);
}

std::vector<exact> oracle(screening kind, int n, double x, double parameter) {
  switch (kind) {
  case screening::long_range:
    return to_exact(long_range(n, x, parameter));
  case screening::short_range:
    return short_range(n, x, parameter);
  case screening::truncated:
    return truncated(n, x, parameter);
  default:
    return tenno(kind == screening::slater, n, x, parameter);
  }
}

std::vector<exact> oracle_from_omega(int n, double x, double rho, double omega) {
  const real square = real(omega) * omega;
  return short_range(n, x, square / (square + rho));
}

exact_parts oracle_erf_parts(wide_complex argument) {
  const number z = widen(argument);
  const number square = z * z;
  number value = 2 / sqrt(pi()) * z * boys(0, square)[0];
  if (square.re >= seam) { // The leading term is 1, and its rounding would hide the imaginary part.
    value.im =
        -(exp_of(real(-1) * square) * asymptotic_sum(square) * reciprocal(z)).im / sqrt(pi());
  }
  return {to_exact({value.re, 0}), to_exact({value.im, 0})};
}

exact oracle_erf(wide_complex argument) {
  const number z = widen(argument);
  const number square = z * z;
  const number factor = 2 / sqrt(pi()) * z;
  const number decay = exp_of(real(-1) * square);
  const real floor = modulus(factor) * modulus(decay) / (1 + 2 * modulus(square));
  return to_exact(factor * boys(0, square, decay)[0], floor);
}

exact_fresnel oracle_fresnel(long double y) {
  const real square = real(y) * y;
  const number decay = exp_of({0, -pi() / 2 * fmod(square, real(4))});
  const number value = real(y) * boys(0, {0, pi() / 2 * square}, decay)[0];
  return {to_exact({value.re, 0}), to_exact({-value.im, 0})};
}

exact oracle_cis(long double y) { return to_exact(exp_of({0, y})); }

double distance_from_decimal(int n, const std::string& x, const std::string& value) {
  return relative_distance(boys(n, {real(x), 0}).back(), {real(value), 0});
}

double distance_from_gamma(int n, double x) {
  const real a = real(n) + 0.5;
  const real value = boost::math::tgamma_lower(a, real(x)) / (2 * pow(real(x), a));
  return relative_distance(boys(n, {x, 0}).back(), {value, 0});
}

double distance_from_quadrature(int n, wide_complex argument) {
  // The tanh-sinh rule on [-1, 1], of which the even integrand needs one half.
  const number z = widen(argument);
  const real step = real(1) / 256;
  number sum{0, 0};
  for (int k = 0; k < 1100; ++k) {
    const real u = (k + 0.5) * step;
    const real t = tanh(pi() / 2 * sinh(u));
    const real weight = step * pi() / 2 * cosh(u) * (1 - t * t);
    sum = sum + weight * pow(t, 2 * n) * exp_of(real(-t * t) * z);
  }
  return relative_distance(boys(n, z).back(), sum);
}

double distance_from_legendre(int nodes, wide_complex argument, double end, wide_complex rest) {
  const number z = widen(argument);
  const number growth = exp_of(z);
  number sum = growth * widen(rest);
  for (const auto& [u, share] : legendre_rule<real>(nodes)) {
    const real t = end * (1 + u) / 2;
    const real weight = end * share / (2 * sqrt(pi()));
    sum = sum + weight * (growth - number{exp(-t * t), 0}) * reciprocal(z + number{t * t, 0});
  }
  return static_cast<double>(modulus(sum - growth * boys(0, z)[0]));
}

} // namespace support
