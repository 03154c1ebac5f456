// The Boys function, less what lies beyond the cut. With z = r^2,
//
//   G_m = F_m(x) - e^(-z) sum_k (4zx)^k/(2k)! M(-m, k + 1/2, z) F_(m+k)(x),
//
// where Kummer's M comes from its recurrence in m (DLMF 13.3.1). Each lane has one k.
//
// Region: 1/2 <= r < 24 and x < max(3, closed_form_from(m)). There G_m is positive and not far
// below F_m.
#ifndef BOYS_DETAIL_FILE
#include "../../real/single.inl"
#define BOYS_DETAIL_FILE "../truncated/kernels/series_in_f.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// Gives out.put() the orders from `first` to n <= max_truncated_order.
template <class Out>
BOYS_DETAIL_OUTLINE void series_in_f(int first, int n, double x, double r, const Out& out) {
  constexpr int most_terms = 64;
  // The terms fall as x^k/k! does, and as those of cosh(2 r s).
  const double s = root(x);
  const double needed = smaller(x + 9 * s + 7, r * s + 7 * root(r * s) + 4);
  const int vectors = (x > 0 ? whole_part(smaller(needed, most_terms - 1)) : 0) / lanes + 1;
  alignas(32) double f[max_truncated_order + most_terms];
  real_all_orders<as_defined>(n + vectors * lanes - 1, x, f);

  const double* const inverse = table<tables::inverse_half_odd>().at;
  const double z = r * r;
  alignas(32) double cut[most_terms]; // a term without its F
  vec change[most_terms / lanes];     // of that, from the order below
  double weight = exponential(-z);
  for (int k = 0; k < vectors * lanes; ++k) {
    cut[k] = weight;
    weight *= z * x * inverse[k] / (k + 1);
  }
  for (int m = 0; m <= n; ++m) {
    vec sum{};
    for (int j = 0, k = 0; j < vectors; ++j, k += lanes) {
      const vec term = load<vec>(cut + k);
      sum = mul_add(term, load<vec>(f + m + k), sum);
      const vec carried = m == 0 ? vec{} : static_cast<double>(m) * change[j];
      change[j] = load<vec>(inverse + m + k) * mul_add(broadcast<vec>(-z), term, carried);
      store(cut + k, term + change[j]);
    }
    if (m >= first) {
      out.put(m, f[m] - lane_sum(sum));
    }
  }
}

BOYS_DETAIL_END_TARGET
