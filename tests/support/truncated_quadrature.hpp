// The truncated operator from its definition, by Gauss-Legendre quadrature:
//
//   G_0 = the integral from 0 to r of (exp(-(s - t)^2) - exp(-(s + t)^2))/(2s) dt,   s = sqrt(x).
//
// The integrand is expanded in a power series, so that one quadrature gives every derivative in x.
// Those cancel by up to 50 digits, at order 48. Real must have 90, and the results then have 33.
#pragma once

#include "legendre_rule.hpp"

#include <algorithm>
#include <vector>

namespace support {

template <class Real> class truncated_quadrature {
public:
  using series = std::vector<Real>;

  // Orders 0 to n, for a finite x and r. `uncut` is F_0(x) to F_n(x).
  static series orders(const series& uncut, const Real& x, const Real& r) {
    const std::size_t n = uncut.size() - 1;
    const Real s = sqrt(x);
    const Real edge = x == 0 ? Real(-r) : (x - r * r) / (s + r); // s - r
    if (abs(edge) > 45) {
      return edge < 0 ? uncut : series(n + 1);
    }
    if (x < 4 || r * s < 1) {
      return about_zero(n, x, r);
    }
    const Real end = sqrt(edge * edge + 230);
    if (edge > -1) {
      return about_s(n, s, edge, std::min(s, end));
    }
    // Here the integral to r would cancel, and that beyond it does not.
    series rest = about_s(n, s, -end, edge);
    for (std::size_t m = 0; m <= n; ++m) {
      rest[m] = uncut[m] - rest[m];
    }
    return rest;
  }

  // The same from the integrand's series in x. For x < 4, or r s < 1.
  static series about_zero(std::size_t n, const Real& x, const Real& r) {
    const Real end = std::min(r, Real(17));
    const auto terms = static_cast<std::size_t>(32 + 3 * static_cast<double>(end * sqrt(x)));
    series moments(n + terms); // of 2t e^(-t^2) t^(2k)/(3/2)_k
    integrate(0, end, [&](const Real& t, const Real& weight) {
      add_powers(moments, 2 * t * exp(-t * t) * weight, t * t);
    });
    Real rising = 1;
    for (std::size_t k = 0; k < moments.size(); rising *= Real(++k) + 0.5) {
      moments[k] /= rising;
    }
    series slopes(n + 1); // the derivatives of e^x G_0
    Real power = 1;
    for (std::size_t k = 0; k < terms; power *= x / ++k) {
      for (std::size_t j = 0; j <= n; ++j) {
        slopes[j] += moments[j + k] * power;
      }
    }
    series orders;
    for (const Real decay = exp(-x); !slopes.empty(); slopes.pop_back()) {
      orders.push_back(decay * slopes[0]);
      for (std::size_t j = 0; j + 1 < slopes.size(); ++j) {
        slopes[j] -= slopes[j + 1];
      }
    }
    return orders;
  }

  // The part of orders 0 to n from t = s - far to s - near, from the series in the change of s.
  // For x >= 4.
  static series about_s(std::size_t n, const Real& s, const Real& near, const Real& far) {
    series moments(n + 1); // of (-2y)^k e^(-y^2), at y = s - t less at y = s + t
    integrate(near, far, [&](const Real& y, const Real& weight) {
      add_powers(moments, exp(-y * y) * weight, -2 * y);
      if (const Real mirrored = 2 * s - y; mirrored < 50) {
        add_powers(moments, -exp(-mirrored * mirrored) * weight, -2 * mirrored);
      }
    });
    // With s + d for s, e^(-y^2) gains the factors e^(-2yd) and e^(-d^2).
    series in_d(n + 1);
    Real factorial = 1;
    for (std::size_t k = 0; k <= n; factorial *= ++k) {
      Real term = moments[k] / factorial;
      for (std::size_t i = 0; k + 2 * i <= n; term /= -Real(++i)) {
        in_d[k + 2 * i] += term;
      }
    }
    series orders;
    for (const Real inverse = 1 / s; !in_d.empty(); in_d.pop_back()) {
      for (std::size_t k = 0; k < in_d.size(); ++k) { // over 2(s + d)
        in_d[k] = (in_d[k] / 2 - (k > 0 ? in_d[k - 1] : Real(0))) * inverse;
      }
      orders.push_back(in_d[0]);
      for (std::size_t k = 1; k < in_d.size(); ++k) {
        in_d[k - 1] = -Real(k) * in_d[k];
      }
    }
    return orders;
  }

private:
  static void add_powers(series& sums, Real term, const Real& base) {
    for (Real& sum : sums) {
      sum += term;
      term *= base;
    }
  }

  // Calls add(node, weight), on panels that are at most 8 wide.
  template <class Add> static void integrate(const Real& from, const Real& to, Add add) {
    static const auto rule = legendre_rule<Real>(72);
    const int panels = 1 + static_cast<int>(static_cast<double>(to - from) / 8);
    const Real half = (to - from) / (2 * panels);
    for (int panel = 0; panel < panels; ++panel) {
      for (const auto& [node, weight] : rule) {
        add(from + half * (2 * panel + 1 + node), half * weight);
      }
    }
  }
};

} // namespace support
