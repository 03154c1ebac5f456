// Taylor's series of e^x G_m in x. It is Kummer's series of F_m, less what the cut takes from it.
// With z = r^2, its terms are
//
//   (m + k + 1/2) t_k = x t_(k-1) - e^(-z)/2 (4zx)^k/(2k)! M(-m, k + 1/2, z),   x t_(-1) = 1/2,
//
// where Kummer's M comes from its recurrence in m (DLMF 13.3.1).
//
// Region: 1/2 <= r < 24 and x < max(4.5, (m + 1)/2). There G_m is positive and not far below F_m.
#ifndef BOYS_DETAIL_FILE
#include "../../math/exp.inl"
#include "../../tables/series.hpp"
#include "../../types/status.hpp"
#define BOYS_DETAIL_FILE "../truncated/kernels/series_in_x.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// Gives out.put() the orders from `first` to n <= max_truncated_order.
template <class Out>
BOYS_DETAIL_OUTLINE void series_in_x(int first, int n, double x, double r, const Out& out) {
  const double z = r * r;
  double carried[max_truncated_order + 1]; // x times the last term
  double sum[max_truncated_order + 1];
  for (int m = 0; m <= n; ++m) {
    carried[m] = 0.5;
    sum[m] = 0;
  }
  double weight = -0.5 * exponential(-z);
  const int terms = x > 0 ? static_cast<int>(x + 9 * root(x)) + 8 : 1;
  for (int k = 0; k < terms; ++k) {
    const double* const inverse = table<tables::inverse_half_odd>().at + k;
    double cut = weight; // times M
    double change = 0;   // of that, from the order below
    for (int m = 0; m <= n; ++m) {
      const double term = inverse[m] * (carried[m] + cut);
      sum[m] += term;
      carried[m] = x * term;
      change = inverse[m] * mul_add(-z, cut, m * change);
      cut += change;
    }
    weight *= z * x * inverse[0] / (k + 1);
  }
  const double decay = exponential(-x);
  for (int m = first; m <= n; ++m) {
    out.put(m, decay * sum[m]);
  }
}

BOYS_DETAIL_END_TARGET
