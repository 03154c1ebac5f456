// Three ways to the integrals of t^(2m) e^(-x t^2) over a part of [0, 1]. With y = s x:
//
//   long range, 0 to sqrt(s)      L_m = s^(m + 1/2) F_m(y)
//   short range, sqrt(s) to 1     I_m = F_m(x) - L_m, where that does not cancel; else by
//                                 recursion from the upper tails, or by quadrature
#ifndef BOYS_DETAIL_FILE
#include "../math/libm.hpp"
#include "../tables/attenuated.hpp"
#include "../types/output.hpp"
#define BOYS_DETAIL_FILE "../attenuated/kernels.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// From here on the integrand beyond sqrt(s) is negligible at every order, and L_m = F_m(x).
inline constexpr double saturated = 500;

// y, and what its rounding lost. That alone would cost m ulp.
template <class V> struct range_argument { V s, y, lost; };

template <class V> BOYS_DETAIL_INLINE range_argument<V> range_argument_of(V x, V s) {
  const V y = s * x;
  return {s, y, product_error(s, x, y)};
}

// The same for L_m, with s = 1 where it is saturated.
template <class V> BOYS_DETAIL_INLINE range_argument<V> long_argument_of(V x, V s) {
  return range_argument_of(x, opaque(select(s * x >= saturated, broadcast<V>(1), s)));
}

// s^Exponent in two parts, for a power of two.
template <int Exponent, class V> BOYS_DETAIL_INLINE compensated<V> exact_power(V s) {
  if constexpr (Exponent == 1) {
    return {s, V{}};
  } else {
    const compensated<V> half = exact_power<Exponent / 2>(s);
    return exact_product(half, half);
  }
}

// s^(m + 3/2) from s^(m + 1/2). Where s is close to a power of two, the products can all round the
// same way. So every 16th is found afresh.
template <class V> BOYS_DETAIL_INLINE V next_power(int m, V s, V power) {
  if (BOYS_DETAIL_LIKELY(m % 16 != 15)) {
    return power * s;
  }
  const compensated<V> step = exact_power<16>(s);
  V fresh = root(s);
  for (int k = 0; k < m; k += 16) {
    fresh = mul_add(fresh, step.high, fresh * step.low);
  }
  return fresh;
}

// Gives out.put() L_0 to L_n for an argument in each lane, from F_m(y) at values[m * stride].
// The correction takes y F_(m+1)/F_m as the less of y and m + 1/2, which is right to 15% where it
// matters.
template <class Out>
BOYS_DETAIL_INLINE void attenuate_lanes(int n, range_argument<vec> a, const double* values,
                                        int stride, Out out) {
  const vec drift = -a.lost / larger(a.y, broadcast<vec>(1));
  vec power = root(a.s);
  vec half_odd = broadcast<vec>(0.5);
  for (int m = 0; m <= n; ++m, values += stride, half_odd += 1.0) {
    out.put(m, mul_add(drift * smaller(a.y, half_odd), power, power) * load<vec>(values));
    power = next_power(m, a.s, power);
  }
}

// out[m] = s^(m + 1/2) values[m], for one argument.
template <class T, class V = vec>
BOYS_DETAIL_INLINE void times_powers(int n, double s, const double* values, T* out) {
  double power = root(s);
  int m = 0;
  if constexpr (is_vector<V>) {
    if (n >= 3 * lanes - 1) {
      const compensated<double> step = exact_power<lanes>(s); // Its rounding would recur.
      V powers{};
      BOYS_DETAIL_UNROLL
      for (int lane = 0; lane < lanes; ++lane, power *= s) {
        powers[lane] = power;
      }
      for (; m + lanes <= n + 1; m += lanes) {
        store_first(out + m, powers * load<vec>(values + m), lanes);
        powers = mul_add(powers, broadcast<vec>(step.high), powers * step.low);
      }
      power = first_lane(powers);
    }
  }
  for (; m <= n; ++m) {
    out[m] = static_cast<T>(power * values[m]);
    power = is_vector<V> ? power * s : next_power(m, s, power); // Vectors leave only a few.
  }
}

// Beyond this, e^(-x) is below the least subnormal.
inline constexpr double tail_limit = 800;

// The forward recursion, for y >= 3/4 and orders up to x:
//
//   I_0 = sqrt(s) e^(-y) S(y) - e^(-x) S(x),
//   x I_(m+1) = (m + 1/2) I_m + (s^(m + 1/2) e^(-y) - e^(-x))/2.
//
// It runs on 2^bias times the values, so that they are rounded to subnormals just once.
template <class V> struct tail_recursion {
  static constexpr int bias = 256;
  V s;
  V x_inverse, x_inverse_lost; // The first is short, so that it multiplies exactly without FMA.
  V lower, upper;              // the two exponential terms, over 2x
  V value;

  BOYS_DETAIL_INLINE static V tail(V x) {
    return polynomial<tables::tail_numerator.size>(table<tables::tail_numerator>().at, x) /
           polynomial<tables::tail_denominator.size>(table<tables::tail_denominator>().at, x);
  }

  BOYS_DETAIL_INLINE static tail_recursion start(V x, range_argument<V> a) {
    const V limit = broadcast<V>(tail_limit);
    const V bounded_x = opaque(smaller(x, limit));
    const V bounded_y = opaque(smaller(a.y, limit));
    const V decay = root(a.s) * exponential<bias>(-bounded_y);
    const V lower = mul_add(select(a.y < limit, -a.lost, V{}), decay, decay);
    const V upper = exponential<bias>(-bounded_x);
    const V w = inverse(x);
    const V one = w * x;
    const V lost = w * ((1.0 - one) - product_error(w, x, one));
    return {a.s,
            leading_bits(w),
            (w - leading_bits(w)) + lost,
            0.5 * w * lower,
            0.5 * w * upper,
            mul_add(lower, tail(bounded_y), -(upper * tail(bounded_x)))};
  }

  BOYS_DETAIL_INLINE V result() const { return value * bit_cast<double>(power_bits(-bias)); }

  // From order m to the next.
  BOYS_DETAIL_INLINE void step(int m) {
    const V half_odd = broadcast<V>(m + 0.5);
    value = mul_add(mul_add(half_odd, x_inverse, half_odd * x_inverse_lost), value, lower - upper);
    lower *= s;
  }
};

// Gauss-Legendre quadrature in v = 1 - t^2, for s >= 0.6 and |x| (1 - s) <= 8:
//
//   I_m = e^(-x)/2 integral_0^(1-s) (1 - v)^(m - 1/2) e^(x v) dv.
template <class T>
BOYS_DETAIL_OUTLINE void narrow_quadrature(int n, double x, double s, output<T> out) {
  constexpr int vectors = tables::unit_nodes.size / lanes;
  const double width = 1 - s; // exact
  vec node[vectors];
  vec term[vectors];
  for (int j = 0; j < vectors; ++j) {
    node[j] = width * load<vec>(table<tables::unit_nodes>().at + j * lanes);
    term[j] = load<vec>(table<tables::unit_weights>().at + j * lanes) * exponential(x * node[j]) /
              root(1.0 - node[j]);
  }
  const auto decay = portable::unbounded_exp(-x);
  const double factor = decay.mantissa * width / 2;
  for (int m = 0; m <= n; ++m) {
    vec sum{};
    for (int j = 0; j < vectors; ++j) {
      sum += term[j];
      term[j] = mul_add(-node[j], term[j], term[j]);
    }
    if (m >= out.first) {
      out.put(m, portable::times_power_of_two(factor * lane_sum(sum), decay.exponent));
    }
  }
}

BOYS_DETAIL_END_TARGET
