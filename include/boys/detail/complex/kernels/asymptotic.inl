// The asymptotic series (the paper's section II B; DLMF 8.11.2):
//
//   F_0(z) = sqrt(pi/z)/2 - e^(-z) S(z),   S(z) ~ sum_k (-1)^k Gamma(k + 1/2)/(2 sqrt(pi) z^(k+1)).
//
// Region: |z| >= 42 at any phase. Truncation error under 0.1 eps. Returns S.
#ifndef BOYS_DETAIL_FILE
#include "../../math/complex.inl"
#define BOYS_DETAIL_FILE "../complex/kernels/asymptotic.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

template <class V, class Table>
BOYS_DETAIL_INLINE cx<V> asymptotic(cx<V> z, const Table& coefficients) {
  const cx<V> z_inverse = inverse(z);
  return z_inverse * polynomial<Table::size>(coefficients.at, z_inverse);
}

BOYS_DETAIL_END_TARGET
