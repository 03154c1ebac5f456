// Taylor's series about 0 (the paper's section II B).
//
//   F_0(z) = sum_k (-z)^k/(k! (2k + 1)).
//
// Region: |z| < 2. Truncation error under 0.1 eps; the sum cancels by 4 at z = 2.
#ifndef BOYS_DETAIL_FILE
#include "../../math/recursion.inl"
#define BOYS_DETAIL_FILE "../complex/kernels/taylor.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

template <int Terms, class V> BOYS_DETAIL_INLINE cx<V> taylor(cx<V> z) {
  return polynomial<Terms>(table<tables::taylor>().at, z);
}

BOYS_DETAIL_END_TARGET
