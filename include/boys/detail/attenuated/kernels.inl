// Three ways to the integrals of t^(2m) e^(-x t^2) over a part of [0, 1]. With y = s x:
//
//   long range, 0 to sqrt(s)      L_m = s^(m + 1/2) F_m(y)
//   short range, sqrt(s) to 1     I_m = F_m(x) - L_m, where that does not cancel; else by
//                                 recursion from the upper tails, or by quadrature

// From here on the integrand beyond sqrt(s) is negligible at every order, and L_m = F_m(x).
inline constexpr double saturated = 500;

// y, and what its rounding lost. That alone would cost m ulp.
template <class V> struct range_argument {
  V s, y, lost;
};

template <class V> BOYS_INLINE range_argument<V> range_argument_of(V x, V s) {
  const V y = s * x;
  return {s, y, product_error(s, x, y)};
}

// The same for L_m, with s = 1 where it is saturated.
template <class V> BOYS_INLINE range_argument<V> long_argument_of(V x, V s) {
  return range_argument_of(x, opaque(select(s * x >= saturated, splat<V>(1), s)));
}

// Gives out.put() L_0 to L_n, from F_m(y) at values[m * stride].
template <class V, class Out>
BOYS_INLINE void attenuate(int n, range_argument<V> a, const double* values, int stride, Out out) {
  V power = root(a.s);
  V value = load<V>(values);
  for (int m = 0; m < n; ++m) {
    values += stride;
    const V above = load<V>(values);
    out.put(m, power * mul_add(-a.lost, above, value));
    power *= a.s;
    value = above;
  }
  // F_(n+1)/F_n to 15%, which is all that a correction needs.
  const V half_odd = splat<V>(n + 0.5);
  out.put(n, power * mul_add(-a.lost * (half_odd / larger(a.y, half_odd)), value, value));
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
  V s, x_inverse, x_inverse_lost;
  V lower, upper; // the two exponential terms, over 2x
  V value;

  BOYS_INLINE static V tail(V x) {
    return polynomial<tables::tail_numerator.size>(table<tables::tail_numerator>().at, x) /
           polynomial<tables::tail_denominator.size>(table<tables::tail_denominator>().at, x);
  }

  BOYS_INLINE static tail_recursion start(V x, range_argument<V> a) {
    const V limit = splat<V>(tail_limit);
    const V bounded_x = opaque(-larger(-x, -limit));
    const V bounded_y = opaque(-larger(-a.y, -limit));
    const V decay = root(a.s) * exponential<bias>(-bounded_y);
    const V lower = mul_add(select(a.y < limit, -a.lost, V{}), decay, decay);
    const V upper = exponential<bias>(-bounded_x);
    const V w = inverse(x);
    const V one = w * x;
    const V lost = w * ((1.0 - one) - product_error(w, x, one));
    return {a.s, w, lost, 0.5 * w * lower, 0.5 * w * upper,
            mul_add(lower, tail(bounded_y), -(upper * tail(bounded_x)))};
  }

  BOYS_INLINE V result() const { return value * bit_cast<double>(power_bits(-bias)); }

  // From order m to the next.
  BOYS_INLINE void step(int m) {
    const V half_odd = splat<V>(m + 0.5);
    value = mul_add(mul_add(half_odd, x_inverse, half_odd * x_inverse_lost), value, lower - upper);
    lower *= s;
  }
};

// Gauss-Legendre quadrature in v = 1 - t^2, for s >= 0.6 and |x| (1 - s) <= 8:
//
//   I_m = e^(-x)/2 integral_0^(1-s) (1 - v)^(m - 1/2) e^(x v) dv.
template <class T> BOYS_OUTLINE void narrow_quadrature(int n, double x, double s, output<T> out) {
  constexpr int vectors = tables::unit_nodes.size / lanes;
  const double width = 1 - s; // exact
  vec node[vectors];
  vec term[vectors];
  for (int j = 0; j < vectors; ++j) {
    node[j] = width * load<vec>(table<tables::unit_nodes>().at + j * lanes);
    term[j] = load<vec>(table<tables::unit_weights>().at + j * lanes) * exponential(x * node[j]) /
              root(1.0 - node[j]);
  }
  const auto decay = portable::wide_exp(-x);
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
