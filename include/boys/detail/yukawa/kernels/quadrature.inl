// Gauss-Legendre quadrature in s = 1/t, on as many panels as the integrand needs. With w = s^2 - 1,
//
//   G_m = e^(-x) integral_1^inf s^(-2m-2) exp(x w/(1 + w) - u w) ds,
//
// and Slater's integrand is sqrt(u) w times that. All terms are positive, so nothing cancels.
//
// Region: u > 0, and x < forward_from(m, u) at each order m that is asked for. Error: up to 30 ulp.
#ifndef BOYS_DETAIL_FILE
#include "../../math/unbounded_exp.hpp"
#include "../../tables/attenuated.hpp"
#include "../../types/output.hpp"
#include "../../types/status.hpp"
#define BOYS_DETAIL_FILE "../yukawa/kernels/quadrature.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// Adds to sum[m] the integrals over 1 + from < s < 1 + from + width, for the orders from `first` to
// n. Returns the integrand of the first at the far end.
template <bool Slater>
BOYS_DETAIL_INLINE double add_panel(int first, int n, double x, double u, double from, double width,
                                    vec* sum) {
  const auto& nodes = table<tables::unit_nodes>();
  double outermost = 0;
  for (int j = nodes.size - lanes; j >= 0; j -= lanes) {
    // The nodes fall, so that lane 0 of the last vector is the outermost.
    const vec offset =
        mul_add(broadcast<vec>(width), load<vec>(nodes.at + j), broadcast<vec>(from));
    const vec w = opaque(offset * (offset + 2));
    const vec t_squared = inverse(1 + w);
    const vec y = opaque(w * t_squared); // 1 - t^2
    const vec x_term = opaque(x * y);
    const vec u_term = opaque(u * w);
    vec term = exponential_or_zero(x_term - u_term) * (Slater ? y : t_squared);
    vec y_lost{};
    if (magnitude(x) + n > 12) {
      // The exponent is a difference of large terms, and the powers of t are high. So both are
      // corrected for the roundings.
      const vec yw = opaque(y * w);
      const vec rest = opaque(w - larger(y, yw)); // Exact, as the two add up to w.
      y_lost = (opaque(rest - smaller(y, yw)) - product_error(y, w, yw)) * t_squared;
      const vec lost =
          product_error(broadcast<vec>(x), y, x_term) - product_error(broadcast<vec>(u), w, u_term);
      term = mul_add(
          term, mul_add(broadcast<vec>(x), y_lost, exact_sum(x_term, -u_term).low + lost), term);
    }
    // The next order is term t^2. Near 1, that is more exact as term - term y.
    const vec kept = select(w < 1, broadcast<vec>(1), vec{});
    const vec factor = select(w < 1, -(y + y_lost), t_squared);
    for (int m = 0; m < first; ++m) {
      term = mul_add(term, factor, kept * term);
    }
    outermost = first_lane(term);
    term *= width * load<vec>(table<tables::unit_weights>().at + j);
    for (int m = first; m <= n; ++m) {
      sum[m] += term;
      term = mul_add(term, factor, kept * term);
    }
  }
  return outermost;
}

template <bool Slater, class T>
BOYS_DETAIL_OUTLINE void tenno_quadrature(int first, int n, double x, double true_u,
                                          output<T> out) {
  // Outside these limits the results follow from those at the limit: e^x G_m is 1/(2u) for a huge
  // u, and F_m(x) for a tiny one.
  const int reductions = true_u > 0x1p82 ? (portable::binary_exponent(true_u) - 80) / 2 : 0;
  const double u = larger(portable::times_power_of_two(true_u, -2 * reductions), 0x1p-120);
  vec sum[max_order + 1];
  double earlier[max_order + 1];
  for (int m = first; m <= n; ++m) {
    sum[m] = vec{};
    earlier[m] = 0;
  }
  double from = 0;
  for (int panel = 1;; ++panel) {
    // The slope and the curvature of the logarithm of the integrand decide the width.
    const double s = 1 + from;
    const double x_slope = 2 * x / (s * s * s);
    const double slope = (2 * n + 2) / s + magnitude(2 * u * s - x_slope);
    const double curvature = 2 * u + 3 * magnitude(x_slope) / s + (2 * n + 2) / (s * s);
    const double width = leading_bits(1 / (slope / 90 + root(curvature) / 11 + 0.1 / s));
    const double end = add_panel<Slater>(first, n, x, u, from, width, sum);
    from += width;
    // The rest of the integral is about end/(2 u s).
    if (end <= 0x1p-55 * u * (1 + from) * (earlier[first] + lane_sum(sum[first]))) {
      break;
    }
    // A tiny u takes hundreds of panels. Summed in two levels, they keep their digits even where
    // every addition rounds the same way.
    for (int m = first; panel % 4 == 0 && m <= n; ++m) {
      earlier[m] += lane_sum(sum[m]);
      sum[m] = vec{};
    }
  }
  const auto decay = portable::unbounded_exp(-x);
  const double factor = decay.mantissa * (Slater ? root(smaller(true_u, u)) : 1);
  for (int m = first; m <= n; ++m) {
    double value = portable::times_power_of_two(factor * (earlier[m] + lane_sum(sum[m])),
                                                decay.exponent - (Slater ? 3 : 2) * reductions);
    if (Slater && m == 0 && true_u < u) {
      // The tail has no factor sqrt(u).
      value += tables::half_root_pi<double> * (1 - root(true_u / u));
    }
    out.put(m, value);
  }
}

BOYS_DETAIL_END_TARGET
