// Where the results go when each lane has an argument.
#ifndef BOYS_DETAIL_FILE
#include "simd.inl"
#define BOYS_DETAIL_FILE "../simd/lane_output.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// Stores the first `count` lanes of each order.
template <class T> struct lane_output {
  T* out;
  std::size_t stride;
  int count;

  BOYS_DETAIL_INLINE void put(int m, vec value) const {
    store_first(out + static_cast<std::size_t>(m) * stride, value, count);
  }
};

// Keeps each order, for lanes that another kernel may yet serve.
template <class N> struct keep_orders {
  N* kept;
  BOYS_DETAIL_INLINE void put(int m, N value) const { kept[m] = value; }
};

BOYS_DETAIL_END_TARGET
