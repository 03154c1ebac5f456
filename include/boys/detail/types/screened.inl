// The place where each screened operator offers its code to entry/screened.hpp.
#ifndef BOYS_DETAIL_FILE
#include "operators.hpp"
#define BOYS_DETAIL_FILE "../types/screened.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// Each family specialises this for its operators, with these static functions:
//
//   orders(n, x, parameter, output<T>)                  any arguments
//   all(n, x, parameter, T* out)                        the same, with the usual cases in line
//   batch(n, x, parameter, count, out, stride)
template <class Operator> struct screened;

BOYS_DETAIL_END_TARGET
