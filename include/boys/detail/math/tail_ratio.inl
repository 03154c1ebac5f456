// S(x), where e^(-x) S(x) is the integral of e^(-x t^2) from 1 to infinity, by a rational fit.
//
// Region: x >= 3/4. The fit ends at 800, where e^(-x) has underflowed, and S is then held constant.
#ifndef BOYS_DETAIL_FILE
#include "../tables/attenuated.hpp"
#include "complex.inl"
#define BOYS_DETAIL_FILE "../math/tail_ratio.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

inline constexpr double tail_fit_end = 800;

struct tail_ratio {
  template <class V> BOYS_DETAIL_INLINE static V at(V x) {
    const V bounded = opaque(smaller(x, broadcast<V>(tail_fit_end)));
    return polynomial<tables::tail_numerator.size>(table<tables::tail_numerator>().at, bounded) /
           polynomial<tables::tail_denominator.size>(table<tables::tail_denominator>().at, bounded);
  }
};

BOYS_DETAIL_END_TARGET
