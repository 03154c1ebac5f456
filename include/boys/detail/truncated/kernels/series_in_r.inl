// The series for a small r. With z = r^2, the integrand's series in x, integrated term by term,
// gives
//
//   G_m = z e^(-z-x) sum_j C(m, j) (-z)^j S_j,   S_j = sum_k p_(j+k) (zx)^k/((3/2)_(j+k) k!),
//
// where p_i = e^z z^(-i-1) gamma(i + 1, z) = (1 + z p_(i+1))/(i + 1). All terms of S_j are
// positive.
//
// Region: r < 1/2 and r sqrt(x) < 2.1. The sum over j cancels by up to exp(2 r sqrt(m)).
#ifndef BOYS_DETAIL_FILE
#include "../../math/exp.inl"
#include "../../tables/series.hpp"
#include "../../types/status.hpp"
#define BOYS_DETAIL_FILE "../truncated/kernels/series_in_r.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// Gives out.put() the orders from 0 to n <= max_truncated_order.
template <class Out>
BOYS_DETAIL_OUTLINE void series_in_r(int n, double x, double r, const Out& out) {
  constexpr int most_terms = 18;
  constexpr int run_up = 8; // The error of starting p from 0 has then died out.
  const double z = r * r;
  const double reach = r * root(x);
  const int terms = static_cast<int>(smaller(reach + 7 * root(reach) + 5, most_terms));
  double coefficient[max_truncated_order + most_terms];
  double p = 0;
  for (int i = n + terms + run_up; i > 0; --i) {
    const double inverse_i = 1.0 / i;
    p = mul_add(z * inverse_i, p, inverse_i);
    coefficient[i < n + terms ? i - 1 : n + terms - 1] = p;
  }
  double product = 1;
  for (int i = 1; i < n + terms; ++i) {
    product *= table<tables::inverse_half_odd>().at[i];
    coefficient[i] *= product;
  }
  double sum[max_truncated_order + 1];
  for (int j = 0; j <= n; ++j) {
    sum[j] = 0;
  }
  for (int k = terms; k > 0; --k) {
    const double step = z * x / k;
    for (int j = 0; j <= n; ++j) {
      sum[j] = mul_add(sum[j], step, coefficient[j + k - 1]);
    }
  }
  const double factor = opaque(biased_decay::at(x) * exponential(-z) * r) * r;
  for (int m = 0; m <= n; ++m) {
    out.put(m, unbias * opaque(factor * sum[0]));
    for (int j = 0; j < n - m; ++j) {
      sum[j] = mul_add(-z, sum[j + 1], sum[j]);
    }
  }
}

BOYS_DETAIL_END_TARGET
