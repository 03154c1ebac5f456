// e^(-x) from a table of 2^(j/128), and a short series. It waits for 30 cycles where exponential()
// waits for 50, but loads for each lane apart. So it is for one argument.
//
// Region: -1 <= x <= 700. With the underflow_bias, it serves as biased_decay does. Error: 1.1 ulp.
#ifndef BOYS_DETAIL_FILE
#include "exp.inl"
#define BOYS_DETAIL_FILE "../math/tabulated_exp.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

template <int Bias = 0> struct tabulated_decay {
  template <class V> BOYS_DETAIL_INLINE static V at(V any_x) {
    const V x = Bias == 0 ? any_x : opaque(smaller(any_x, broadcast<V>(decay_limit)));
    constexpr int steps = tables::powers_of_two.size;
    constexpr int step_bits = 7;
    static_assert(steps == 1 << step_bits);
    // In any rounding mode, the sum's last bits are an integer within 1 of the quotient.
    constexpr double shift = 0x1.8p52 + steps * Bias;
    const V sum =
        opaque(mul_add(x, broadcast<V>(-steps * tables::inverse_ln2), broadcast<V>(shift)));
    const V k = opaque(sum - shift);
    V power;
    if constexpr (is_vector<V>) {
      BOYS_DETAIL_UNROLL
      for (int lane = 0; lane < lanes_of<V>; ++lane) {
        power[lane] = tables::powers_of_two.at[to_bits(sum)[lane] % steps];
      }
    } else {
      power = table<tables::powers_of_two>().at[to_bits(sum) % steps];
    }
    power = bit_cast<V>(to_bits(power) + (to_bits(sum) >> step_bits << 52));
    const V head = opaque(mul_add(k, broadcast<V>(tables::ln2_high / steps), x)); // exact
    const V r =
        mul_add(k, broadcast<V>((tables::ln2_middle + tables::ln2_low<double>) / steps), head);
    const V square = r * r;
    const V tail = mul_add(mul_add(r, broadcast<V>(-1.0 / 120), broadcast<V>(1.0 / 24)), square,
                           mul_add(r, broadcast<V>(-1.0 / 6), broadcast<V>(0.5)));
    if constexpr (Bias != 0) {
      power = select(any_x < decay_limit, power, V{});
    }
    return mul_add(power, mul_add(square, tail, -r), power);
  }
};

BOYS_DETAIL_END_TARGET
