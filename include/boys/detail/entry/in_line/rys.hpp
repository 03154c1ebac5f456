// From a checked call for a Rys rule to its code for the instruction set.
#pragma once

#include "../../complex_rys/batch.inl"
#include "../../rys/batch.inl"
#include "../../rys/single.inl"
#include "../../yukawa_rys/regions.inl"
#include "../compiled.hpp"

namespace boys::detail {

template <int Known, bool Odds>
BOYS_DETAIL_CALL status plain_rules<Known, Odds>::one(int n, double x, double* roots,
                                                      double* weights) noexcept {
  return BOYS_DETAIL_FOR_ONE(rys_plain<Known, Odds>(n, x, roots, weights));
}
template <int Known, bool Odds>
BOYS_DETAIL_CALL void
plain_rules<Known, Odds>::batch(int n, const double* x, std::size_t count, double* roots,
                                double* weights, std::size_t stride, std::size_t step) noexcept {
  BOYS_DETAIL_FOR_MANY(real_rule_batch(n, x, count, rule_layout{roots, weights, stride, step}));
}

template <bool Short>
BOYS_DETAIL_CALL void attenuated_rules<Short>::one(int n, double x, double s, double* roots,
                                                   double* weights) noexcept {
  BOYS_DETAIL_FOR_ONE(rys_attenuated<Short>(n, x, s, roots, weights));
}

template <tenno_weight Weight>
BOYS_DETAIL_CALL void tenno_rules<Weight>::one(int n, double x, double u, double* roots,
                                               double* weights) noexcept {
  BOYS_DETAIL_FOR_ONE(short_vectors::tenno_rule<Weight>(n, x, u, roots, weights));
}

template <bool Scaled>
BOYS_DETAIL_CALL void complex_rules<Scaled>::one(int n, double x, double y, double* roots,
                                                 double* weights) noexcept {
  BOYS_DETAIL_FOR_ONE(short_vectors::complex_rule<Scaled>(n, x, y, {roots, weights, 2, 2}));
}
template <bool Scaled>
BOYS_DETAIL_CALL void complex_rules<Scaled>::batch(int n, const double* z, std::size_t count,
                                                   double* roots, double* weights,
                                                   std::size_t stride, std::size_t step) noexcept {
  BOYS_DETAIL_FOR_MANY(
      complex_rule_batch<Scaled>(n, z, count, {roots, weights, 2 * stride, 2 * step}));
}

} // namespace boys::detail
