// One complex argument, and the steps that a batch shares with it.
#ifndef BOYS_DETAIL_FILE
#include "../any_precision/regions.hpp"
#include "regions.inl"
#define BOYS_DETAIL_FILE "../complex/single.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// e^z if Scaled, else e^(-z).
template <bool Scaled, class V> BOYS_DETAIL_INLINE cx<V> exponential_factor(cx<V> z) {
  const cx<V> phase = cis(z.im);
  return exponential_or_zero(Scaled ? z.re : -z.re) * (Scaled ? phase : conjugate(phase));
}

// The factor that takes results for |Im z| to those for z.
template <class V> BOYS_DETAIL_INLINE V sign_or_zero(V y) {
  return select(y == 0, y, bit_cast<V>((to_bits(y) & sign_bit) | power_bits(0)));
}

template <class V> BOYS_DETAIL_INLINE cx<V> keep_flagged(unsigned lanes_kept, cx<V> z) {
  return {keep_flagged(lanes_kept, z.re), keep_flagged(lanes_kept, z.im)};
}

// Completes F_0 from its kernel's value, and gives out.put() the orders from 0 to last.
template <bool Scaled, class V, class Out>
BOYS_DETAIL_INLINE void ascend(int last, cx<V> z, cx<V> z_inverse_root, factors<cx<V>> f,
                               unsigned has_leading_term, cx<V> from_kernel, Out out) {
  const cx<V> rest = mul_add(-f.decay, keep_flagged(has_leading_term, from_kernel),
                             keep_flagged(~has_leading_term, from_kernel));
  if (last == 0) {
    const cx<V> leading =
        keep_flagged(has_leading_term, broadcast<V>(tables::half_root_pi<double>)) * z_inverse_root;
    out.put(0, pack(Scaled ? mul_add(f.algebraic, leading, rest) : leading + rest));
    return;
  }
  const coefficient<cx<V>> parts = split(z);
  const compensated<cx<V>> leading = leading_term(parts, z_inverse_root);
  const compensated<cx<V>> start = forward_start<Scaled>(
      {keep_flagged(has_leading_term, leading.high), keep_flagged(has_leading_term, leading.low)},
      f.algebraic, rest);
  forward(last, {pack(z), pack(parts.high), pack(parts.low)}, pack(z_inverse_root * z_inverse_root),
          pack(f.decay), {pack(start.high), pack(start.low)}, out);
}

// The value of the one kernel from First to Last that the argument uses, or 0.
template <int First, int Last>
BOYS_DETAIL_INLINE cx<double> run_chosen(const region_map& map, int n, cx<double> z,
                                         factors<cx<double>> f) {
  if ((map.uses[First] & 1) != 0) {
    return run_kernel<static_cast<kernel>(First)>(n, z, f);
  }
  if constexpr (First < Last) {
    return run_chosen<First + 1, Last>(map, n, z, f);
  } else {
    return {};
  }
}

// Consecutive complex doubles.
struct store_with_sign {
  double* out;
  double imag_sign;

  template <class N> BOYS_DETAIL_INLINE void put(int m, N value) const {
    if constexpr (is_cx<N>) {
      store(out + 2 * std::ptrdiff_t{m}, N{value.re, imag_sign * value.im});
    } else {
      store(out + 2 * std::ptrdiff_t{m}, value.parts * decltype(value.parts){1, imag_sign});
    }
  }
};

// Writes the orders from `first` to n in their places, and perhaps lower ones. z is on the map.
template <bool Scaled>
BOYS_DETAIL_OUTLINE void mapped_orders(int first, int n, double x, double y, double* results) {
  const cx<double> z{x, magnitude(y)};
  const store_with_sign out{results, sign_or_zero(y)};
  const region_map map = map_regions(n, z);
  const bool needs_exponential =
      Scaled || n > 0 || (x < leading_term_alone && map.uses[use_taylor] == 0);
  const auto f =
      make_factors<Scaled>(needs_exponential ? exponential_factor<Scaled>(z) : cx<double>{});
  const bool inner = map.uses[use_taylor] != 0;
  int last = n; // of the orders that recur from F_0
  if (map.descends != 0) {
    last = inner ? 0 : static_cast<int>(root(norm(z)));
    const cx<double> top = run_chosen<use_short_kummer, use_exponential_sum>(map, n, z, f);
    backward(n, last < first ? first : last + 1, pack(z), pack(f.decay), pack(top), out);
  }
  if (first > last) {
    return;
  }
  const cx<double> bottom = run_chosen<use_taylor, use_gauss_legendre>(map, n, z, f);
  if (inner) {
    out.put(0, bottom);
  } else {
    ascend<Scaled>(last, z, inverse_root(z), f, map.has_leading_term & 1, bottom, out);
  }
}

// `argument` points to the real and the imaginary part.
template <bool Scaled, class T>
BOYS_DETAIL_OUTLINE void complex_any(int n, const T* argument, output<T> out) {
  const cx<double> z{static_cast<double>(argument[0]), static_cast<double>(argument[1])};
  if (on_the_map<Scaled>(n, z)) {
    double values[2 * (max_order + 1)];
    short_vectors::mapped_orders<Scaled>(out.first, n, z.re, z.im, values);
    for (int m = out.first; m <= n; ++m) {
      out.put(m, load<cx<double>>(values + 2 * std::ptrdiff_t{m}));
    }
  } else {
    out.imag_sign = static_cast<T>(sign_or_zero(z.im));
    portable::unbounded_orders<Scaled>(n, portable::cx<double>{z.re, magnitude(z.im)}, out);
  }
}

// The same, without the copy where the results can go straight to their place.
template <bool Scaled, class T>
BOYS_DETAIL_ENTRY void complex_all(int n, const T* argument, output<T> out) {
  if constexpr (std::is_same_v<T, double>) {
    const cx<double> z{argument[0], argument[1]};
    if (out.first == 0 && out.stride == 2 && BOYS_DETAIL_LIKELY(on_the_map<Scaled>(n, z))) {
      short_vectors::mapped_orders<Scaled>(0, n, z.re, z.im, out.data);
      return;
    }
  }
  complex_any<Scaled>(n, argument, out);
}

BOYS_DETAIL_END_TARGET
