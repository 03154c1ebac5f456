// erfcx t = e^(t^2) erfc t, by a rational fit.
//
// Region: t >= 0. The fit ends at 64, where its factor e^(-t^2) has underflowed.
#ifndef BOYS_DETAIL_FILE
#include "../tables/yukawa.hpp"
#include "complex.inl"
#define BOYS_DETAIL_FILE "../math/erfcx.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

struct erfcx {
  template <class V> BOYS_DETAIL_INLINE static V at(V t) {
    const V bounded = opaque(smaller(t, broadcast<V>(64)));
    return polynomial<tables::erfcx_numerator.size>(table<tables::erfcx_numerator>().at, bounded) /
           polynomial<tables::erfcx_denominator.size>(table<tables::erfcx_denominator>().at,
                                                      bounded);
  }
};

BOYS_DETAIL_END_TARGET
