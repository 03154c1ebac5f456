// Where one complex Rys rule goes.
#ifndef BOYS_DETAIL_FILE
#include "../complex/single.inl"
#include "../math/unbounded_exp.hpp"
#include "../types/rule_layout.hpp"
#define BOYS_DETAIL_FILE "../complex_rys/output.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// The kernels run at upper_imag(y), as those of the Boys function do. So the rule at conj z is the
// exact conjugate, and that of a real z is real.
struct complex_rule_output {
  rule_layout to;
  double imag_factor;

  BOYS_DETAIL_INLINE void put(int k, cx<double> root, cx<double> weight) const {
    double* const r = to.roots + to.place(k);
    double* const w = to.weights + to.place(k);
    r[0] = root.re;
    r[1] = imag_factor * root.im;
    w[0] = weight.re;
    w[1] = imag_factor * weight.im;
  }

  // With the weight times 2^exponent. What would overflow becomes infinite without an exception.
  BOYS_DETAIL_INLINE void put(int k, cx<double> root, cx<double> weight, int exponent) const {
    put(k, root, weight);
    for (int part = 0; part < 2; ++part) {
      double& w = to.weights[to.place(k) + static_cast<std::size_t>(part)];
      if (w != 0 && portable::binary_exponent(magnitude(w)) + exponent > 1023) {
        w = bit_cast<double>(infinity_bits | (to_bits(w) & sign_bit));
      } else {
        w = portable::times_power_of_two(opaque(w), exponent);
      }
    }
  }
};

// e^z as a mantissa and a power of two, for any finite z.
struct unbounded_factor {
  cx<double> mantissa;
  int exponent;

  template <class T> BOYS_DETAIL_INLINE static unbounded_factor exp(cx<T> z) {
    const auto power = portable::unbounded_exp(portable::cx<T>{z.re, z.im});
    return {{power.mantissa.re, power.mantissa.im}, power.exponent};
  }
};

// Multiplies the weights by e^z if Scaled, for Re z <= exp_limit and Im z <= phase_limit.
template <bool Scaled, class V> struct weight_factor {
  cx<V> factor;

  BOYS_DETAIL_INLINE static weight_factor at(cx<V> z) {
    return {Scaled ? exponential_factor<times_exp>(z) : cx<V>{}};
  }
  BOYS_DETAIL_INLINE cx<V> operator()(cx<V> weight) const {
    return Scaled ? factor * weight : weight;
  }
};

BOYS_DETAIL_END_TARGET
