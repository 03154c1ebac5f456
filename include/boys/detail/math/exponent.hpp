// Scalars of any real type: their class and their binary exponent, with no library function that
// a wide type might lack, and none that -ffast-math could remove.
#pragma once

#include "complex.inl"

BOYS_DETAIL_BEGIN_SCALAR

BOYS_DETAIL_INLINE double power_of_two(int exponent) {
  return bit_cast<double>(power_bits(exponent));
}

// x 2^exponent, rounded once: after a step that rounds to a subnormal, any further one gives 0.
template <class N> BOYS_DETAIL_INLINE N times_power_of_two(N x, int exponent) {
  if constexpr (is_cx<N>) {
    return {times_power_of_two(x.re, exponent), times_power_of_two(x.im, exponent)};
  } else {
    constexpr int step = 1000;
    constexpr int most_steps = precision<N>::max_exponent / 400 + 1; // across the whole range
    int steps = (exponent < 0 ? -exponent : exponent) / step;
    x *= static_cast<N>(power_of_two(exponent % step));
    for (steps = steps < most_steps ? steps : most_steps; steps > 0; --steps) {
      x = opaque(x) * static_cast<N>(exponent < 0 ? 0x1p-1000 : 0x1p1000);
    }
    return x;
  }
}

enum class kind { finite, infinite, nan };

template <class T> BOYS_DETAIL_INLINE kind classify(T x) {
  if constexpr (is_wide<T>) {
    return classify(
        static_cast<double>(times_power_of_two(opaque(x), 1023 - precision<T>::max_exponent)));
  } else {
    const std::uint64_t size = to_bits(opaque(x)) & ~sign_bit;
    return size < infinity_bits ? kind::finite : size == infinity_bits ? kind::infinite : kind::nan;
  }
}

// floor(log2 x), or for a wide type perhaps one more. x is finite, and at least 2^-1022.
template <class T> BOYS_DETAIL_INLINE int binary_exponent(T x) {
  int exponent = -1023;
  if constexpr (is_wide<T>) {
    for (; x > T(0x1p1000); exponent += 1000) {
      x = opaque(x * T(0x1p-1000));
    }
  }
  return exponent + static_cast<int>(to_bits(static_cast<double>(x)) >> 52);
}

// Where a result is proportional to a tiny part of its argument, it is found at `part` and
// multiplied by `factor`, so that nothing underflows before it does. Other parts come back as they
// are.
template <class T> struct lifted { T part, factor; };
template <class T> BOYS_DETAIL_INLINE lifted<T> lift_if_tiny(T part) {
  if (part != 0 && part < T(0x1p-900)) {
    if (const T least = times_power_of_two(T(1), 124 - precision<T>::max_exponent); part < least) {
      return {least, part / least};
    }
  }
  return {part, 1};
}

template <class N> BOYS_DETAIL_INLINE part_of<N> largest_part(N z) {
  const auto x = magnitude(real_part(z));
  const auto y = magnitude(imag_part(z));
  return x > y ? x : y;
}

BOYS_DETAIL_END_SCALAR
