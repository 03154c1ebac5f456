// A tabulated Gauss rule, whose weight is the integrand's factor e^(-c w), with w = 1/t^2 - 1 and c
// close to u. What remains is smooth:
//
//   G_m = e^(-x) sum_j weight_j t_j^(2m) exp(x (1 - t_j^2) - (u - c) w_j).
//
// Region: 1/512 <= u < 32, orders up to between 5 and 16, and 0 <= x < forward_from(n, u). All
// terms are positive. Error: up to 30 ulp.
#ifndef BOYS_DETAIL_FILE
#include "../../math/tabulated_exp.inl"
#include "../../tables/yukawa_rules.hpp"
#include "../../types/operators.hpp"
#define BOYS_DETAIL_FILE "../yukawa/kernels/tabulated.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

BOYS_DETAIL_INLINE std::uint64_t octave_of(double u) {
  return (to_bits(u) >> 52) - (power_bits(tables::yukawa_rules.first) >> 52);
}

BOYS_DETAIL_INLINE bool has_tabulated_rule(int n, double u) {
  return octave_of(u) < tables::yukawa_rules.octaves &&
         n <= table<tables::yukawa_rules>().top_order[octave_of(u)];
}

// The lowered weight may go one order higher.
template <tenno_weight Weight, class Out>
BOYS_DETAIL_OUTLINE void tenno_tabulated(int n, double x, double u, Out out) {
  constexpr int vectors = tables::yukawa_rules.nodes / lanes;
  const auto& rules = table<tables::yukawa_rules>();
  const auto& [square, rest, excess, weight] = rules.column[octave_of(u)];
  const double shortfall = rules.centre * bit_cast<double>(to_bits(u) & infinity_bits) - u; // exact
  const double factor = tabulated_decay<>::at(x) * (Weight == tenno_weight::slater ? root(u) : 1);
  exponential_parts<vec> parts[vectors];
  for (int j = 0; j < vectors; ++j) {
    parts[j] = reduce_exponent(mul_add(broadcast<vec>(x), load<vec>(rest + j * lanes),
                                       shortfall * load<vec>(excess + j * lanes)));
  }
  for (exponential_parts<vec>& each : parts) {
    add_higher_powers(each);
  }
  vec term[vectors];
  for (int j = 0; j < vectors; ++j) {
    const vec w = load<vec>(excess + j * lanes);
    const vec share = load<vec>(weight + j * lanes);
    term[j] = joined(parts[j]) * (Weight == tenno_weight::yukawa   ? share
                                  : Weight == tenno_weight::slater ? share * w
                                                                   : mul_add(share, w, share));
  }
  for (int m = 0; m <= n; ++m) {
    vec sum[2]{};
    BOYS_DETAIL_UNROLL
    for (int j = 0; j < vectors; ++j) {
      sum[j % 2] += term[j];
      term[j] *= load<vec>(square + j * lanes);
    }
    out.put(m, factor * lane_sum(sum[0] + sum[1]));
  }
}

BOYS_DETAIL_END_TARGET
