// The short range by Gauss-Legendre quadrature in v = 1 - t^2:
//
//   I_m = e^(-x)/2 integral_0^(1-s) (1 - v)^(m - 1/2) e^(x v) dv.
//
// Region: s >= 0.6 and |x| (1 - s) <= 8. All terms are positive, so nothing cancels.
#ifndef BOYS_DETAIL_FILE
#include "../../math/unbounded_exp.hpp"
#include "../../tables/attenuated.hpp"
#include "../../types/output.hpp"
#define BOYS_DETAIL_FILE "../attenuated/kernels/quadrature.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

template <class T>
BOYS_DETAIL_OUTLINE void short_range_quadrature(int n, double x, double s, output<T> out) {
  constexpr int vectors = tables::unit_nodes.size / lanes;
  const double width = 1 - s; // exact
  vec node[vectors];
  vec term[vectors];
  for (int j = 0; j < vectors; ++j) {
    node[j] = width * load<vec>(table<tables::unit_nodes>().at + j * lanes);
    term[j] = load<vec>(table<tables::unit_weights>().at + j * lanes) * exponential(x * node[j]) /
              root(1.0 - node[j]);
  }
  const auto decay = portable::unbounded_exp(-x);
  const double factor = decay.mantissa * width / 2;
  for (int m = 0; m <= n; ++m) {
    vec sum{};
    for (int j = 0; j < vectors; ++j) {
      sum += term[j];
      term[j] = mul_add(-node[j], term[j], term[j]);
    }
    if (m >= out.first) {
      out.put(m, portable::times_power_of_two(factor * lane_sum(sum), decay.exponent));
    }
  }
}

BOYS_DETAIL_END_TARGET
