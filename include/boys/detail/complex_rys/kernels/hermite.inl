// Hermite's limit, as for the real rules: their roots over z, and their weights over sqrt(z).
//
// Region: Re z >= hermite_from(n) and Re z >= Im z, below 2^100. Error: 1e-14.
#ifndef BOYS_DETAIL_FILE
#include "../../math/complex.inl"
#include "../../rys/kernels/limits.inl"
#define BOYS_DETAIL_FILE "../complex_rys/kernels/hermite.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

template <class V> struct complex_hermite_rule {
  int n;
  cx<V> of_roots, of_weights;

  BOYS_DETAIL_INLINE static complex_hermite_rule at(int n, cx<V> z) {
    return {n, inverse(z), inverse_root(z)};
  }
  BOYS_DETAIL_INLINE cx<V> root_at(int k) const {
    return broadcast<V>(table<tables::rys_at_infinity>().node[first_point(n) + k]) * of_roots;
  }
  BOYS_DETAIL_INLINE cx<V> weight_at(int k) const {
    return broadcast<V>(table<tables::rys_at_infinity>().weight[first_point(n) + k]) * of_weights;
  }
};

BOYS_DETAIL_END_TARGET
