// The real arguments and orders that no table serves directly.
#ifndef BOYS_DETAIL_FILE
#include "../any_precision/regions.hpp"
#include "regions.inl"
#define BOYS_DETAIL_FILE "../real/rare.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

template <bool Scaled, class T>
BOYS_DETAIL_OUTLINE void rare_orders(int n, double x, output<T> out) {
  if (!Scaled && n <= grid_top_order && grid_key(x) < heavily_folded_end) {
    heavily_folded_orders(n, x, out);
  } else {
    portable::any_precision_orders<Scaled>(n, x, out);
  }
}

BOYS_DETAIL_END_TARGET
