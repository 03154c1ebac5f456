#include "rys_oracle.hpp"

#include <boost/multiprecision/cpp_bin_float.hpp>

#include <cmath>

namespace support {
namespace {

namespace mp = boost::multiprecision;
using real = mp::number<mp::cpp_bin_float<100>, mp::et_off>;
using reals = std::vector<real>;

// The integrals of y^m e^(-x width y) dt, where t^2 = from + width y, by the tanh-sinh rule. Its
// nodes and weights need only be long doubles: rounding them moves the measure, and so the rule, by
// as little. It is the step from moments to the rule that loses up to 60 digits.
reals moments(std::size_t count, long double x, long double from, long double width) {
  const long double first = std::sqrt(from);
  const long double length = width / (first + std::sqrt(from + width));
  const int steps = count > 26 ? 128 : 64;
  reals sums(count);
  for (int k = -4 * steps; k <= 4 * steps; ++k) {
    const long double u = static_cast<long double>(k) / steps;
    const long double growth = std::exp(3 * std::sinh(u));
    const long double part = 1 / (1 + growth);
    const long double y = part * (2 * first + length * part) * (length / width);
    real term = 3 * std::cosh(u) * growth * part * part / steps * length * std::exp(-x * width * y);
    const real factor = y;
    for (real& sum : sums) {
      sum += term;
      term *= factor;
    }
  }
  return sums;
}

// The monic orthogonal polynomials, by their coefficients, and the integrals of their squares.
struct polynomials {
  std::vector<reals> p{{1}};
  reals norm;

  explicit polynomials(const reals& moment) {
    const auto integral = [&moment](const reals& c, std::size_t power) {
      real sum = 0;
      for (std::size_t j = 0; j < c.size(); ++j) {
        sum += c[j] * moment[j + power];
      }
      return sum;
    };
    for (std::size_t k = 0; 2 * k < moment.size(); ++k) {
      norm.push_back(integral(p[k], k));
      const real centre = integral(p[k], k + 1) / norm[k] + (k > 0 ? p[k][k - 1] : 0);
      const real ratio = k > 0 ? norm[k] / norm[k - 1] : 0;
      reals next(k + 2);
      for (std::size_t j = 0; j <= k; ++j) {
        next[j + 1] += p[k][j];
        next[j] -= centre * p[k][j] + (j < k ? ratio * p[k - 1][j] : 0);
      }
      p.push_back(next);
    }
  }
};

// The value and the slope.
std::pair<real, real> evaluate(const reals& c, const real& y) {
  real value = 0;
  real slope = 0;
  for (auto term = c.rbegin(); term != c.rend(); ++term) {
    slope = slope * y + value;
    value = value * y + *term;
  }
  return {value, slope};
}

} // namespace

std::vector<exact_point> oracle_rule(int n, double x, long double from, long double to) {
  const auto size = static_cast<std::size_t>(n);
  const long double longest = 70 + 7 * n;
  const long double width = x * (to - from) > longest ? longest / x : to - from;
  const polynomials family(moments(2 * size, x, from, width));
  const real decay = exp(-std::min(real(from) * x, real(20000)));
  std::vector<exact_point> rule;
  // From below, Newton's method rises to the least zero, which is then divided out.
  reals remaining = family.p[size];
  real y = 0;
  while (rule.size() < size) {
    for (real step = 1; abs(step) > 1e-30 * y;) {
      const auto [value, slope] = evaluate(remaining, y);
      step = value / slope;
      y -= step;
    }
    for (std::size_t j = remaining.size() - 2; j > 0; --j) {
      remaining[j] += y * remaining[j + 1];
    }
    remaining.erase(remaining.begin());
    const real root = from + width * y;
    const real weight =
        decay * family.norm.back() /
        (evaluate(family.p[size - 1], y).first * evaluate(family.p[size], y).second);
    rule.push_back({static_cast<long double>(root), static_cast<long double>(1 - root),
                    static_cast<long double>(weight)});
  }
  return rule;
}

} // namespace support
