// The map of the complex plane: which kernel serves where. docs/method.md has the picture.

// Each of the first four gives F_0, less its leading term where that is separate. Each of the
// others gives F_n.
enum kernel : int {
  use_taylor,
  use_rational,
  use_asymptotic,
  use_gauss_legendre,
  use_short_kummer,
  use_kummer,
  use_exponential_sum,
  kernel_count
};

// Inside, sqrt(pi/z)/2 and e^(-z) S(z) cancel.
inline constexpr double taylor_radius = 2;
// Outside, the asymptotic series reaches full precision.
inline constexpr double asymptotic_radius = 42;
// |z| + Re z on the parabola that keeps the rational form away from its poles.
inline constexpr double parabola = 3.125;
// To the right, e^(-z) S(z) is below 2^-60 of the leading term, and F_0 needs no kernel.
inline constexpr double leading_term_alone = 40;
// To the right, the exponential sums cancel.
inline constexpr double exponential_sum_edge = 4;
// Below the first, Kummer's series is the shorter way. Above the second there is no fit.
inline constexpr int exponential_sum_lowest = 9;
inline constexpr int exponential_sum_highest = 40;

template <class V> struct region {
  using mask = decltype(V{} < V{});
  mask uses[kernel_count];
  mask has_leading_term;
  V reach; // Order m comes from F_0 if m^2 <= reach, else from F_n.
};

template <class V> BOYS_INLINE region<V> region_of(int n, cx<V> z) {
  const V r2 = norm(z);
  const auto inner = r2 < taylor_radius * taylor_radius;
  const auto outer = r2 >= asymptotic_radius * asymptotic_radius;
  const auto middle = !inner && !outer;
  const auto by_the_cut = mul_add(z.im, z.im, 2 * parabola * z.re) < parabola * parabola;
  const auto needs_s = z.re <= leading_term_alone;
  const V order = splat<V>(n);
  const auto below_order = !inner && r2 < order * order;
  const auto fitted = z.re <= exponential_sum_edge && order >= exponential_sum_lowest &&
                      order <= exponential_sum_highest;

  region<V> where;
  where.uses[use_taylor] = inner && order == 0;
  where.uses[use_rational] = middle && !by_the_cut && needs_s;
  where.uses[use_asymptotic] = outer && needs_s;
  where.uses[use_gauss_legendre] = middle && by_the_cut;
  where.uses[use_short_kummer] = inner && order > 0;
  where.uses[use_kummer] = below_order && !fitted;
  where.uses[use_exponential_sum] = below_order && fitted;
  where.has_leading_term = !inner && !where.uses[use_gauss_legendre];
  where.reach = select(inner, splat<V>(-1), r2);
  return where;
}

template <kernel Kernel, class V> BOYS_INLINE cx<V> run_kernel(int n, cx<V> z, factors<cx<V>> f) {
  if constexpr (Kernel == use_taylor) {
    return f.whole * taylor<tables::taylor.size>(z);
  } else if constexpr (Kernel == use_rational) {
    return -f.edge * rational(z, table<tables::rational>());
  } else if constexpr (Kernel == use_asymptotic) {
    return -f.edge * asymptotic(z, table<tables::asymptotic>());
  } else if constexpr (Kernel == use_gauss_legendre) {
    return gauss_legendre(z, f, table<tables::gauss_legendre>(), arctan_series(z));
  } else if constexpr (Kernel == use_short_kummer) {
    return kummer(n, table<tables::kummer_stop_small>().at[n], z, f.edge);
  } else if constexpr (Kernel == use_kummer) {
    return kummer(n, table<tables::kummer_stop>().at[n], z, f.edge);
  } else {
    const int order = n <= 16 ? 16 : n <= 24 ? 24 : 40;
    const auto& fit = n <= 16   ? table<tables::exponential_sum_16>()
                      : n <= 24 ? table<tables::exponential_sum_24>()
                                : table<tables::exponential_sum_40>();
    return exponential_sum(n, z, f, fit, order);
  }
}

// Whether the map covers z, which holds while no intermediate value can overflow or underflow.
// The rest, NaN included, goes to general.hpp.
template <bool Scaled, class V> BOYS_INLINE auto on_the_map(int n, cx<V> z) {
  // The leading term of F_n stays above 2^-700, so that e^(-z) may be dropped below 2^-865.
  const double limit = n <= exponential_sum_highest ? phase_limit : 1024;
  const bits_of<V> growth = Scaled ? to_bits(z.re) : to_bits(z.re) ^ sign_bit;
  return (to_bits(z.im) & ~sign_bit) <= to_bits(limit) &&
         (growth <= to_bits(exp_limit) || (growth ^ sign_bit) <= to_bits(limit));
}
