// One complex argument, and the steps that a batch shares with it.

// e^z if Scaled, else e^(-z).
template <bool Scaled, class V> BOYS_INLINE cx<V> exponential_factor(cx<V> z) {
  const cx<V> phase = turn(z.im);
  return exponential_or_zero(Scaled ? z.re : -z.re) * (Scaled ? phase : conjugate(phase));
}

// Completes F_0 from its kernel's part, and gives out.put() the orders that recur from it.
// Returns how many.
template <bool Scaled, class V, class Mask, class Out>
BOYS_INLINE int ascend(int n, cx<V> z, factors<cx<V>> f, Mask has_leading_term, V reach,
                       cx<V> kernel_part, Out out) {
  // Lanes in the inner disc go along for the ride, with an argument that cannot overflow.
  if constexpr (is_vector<V>) {
    z = opaque(select(reach < 0, number<cx<V>>(taylor_radius), z));
  }
  const cx<V> z_inverse_root = inverse_root(z);
  if (n == 0) {
    const cx<V> leading =
        select(has_leading_term, splat<V>(tables::half_root_pi<double>), V{}) * z_inverse_root;
    out.put(0, Scaled ? mul_add(f.whole, leading, kernel_part) : leading + kernel_part);
    return 1;
  }
  const coefficient<cx<V>> parts = split(z);
  compensated<cx<V>> leading = leading_term(parts, z_inverse_root);
  leading = {select(has_leading_term, leading.high, cx<V>{}),
             select(has_leading_term, leading.low, cx<V>{})};
  return forward(n, parts, z_inverse_root * z_inverse_root, f.edge,
                 forward_start<Scaled>(leading, f.whole, kernel_part), reach, out);
}

// The value of the one kernel from First to Last that the region uses, or 0.
template <int First, int Last>
BOYS_INLINE cx<double> run_chosen(const region<double>& where, int n, cx<double> z,
                                  factors<cx<double>> f) {
  if (where.uses[First]) {
    return run_kernel<static_cast<kernel>(First)>(n, z, f);
  }
  if constexpr (First < Last) {
    return run_chosen<First + 1, Last>(where, n, z, f);
  } else {
    return {};
  }
}

// The factor that takes results for |Im z| to those for z.
template <class V> BOYS_INLINE V side_of(V y) {
  return select(y == 0, y, bit_cast<V>((to_bits(y) & sign_bit) | power_bits(0)));
}

// z points to the real and the imaginary part.
template <bool Scaled, class T> BOYS_OUTLINE void complex_all(int n, const T* argument, output<T> out) {
  const cx<double> z{static_cast<double>(argument[0]), magnitude(static_cast<double>(argument[1]))};
  out.side = static_cast<T>(side_of(static_cast<double>(argument[1])));
  if (!BOYS_LIKELY(on_the_map<Scaled>(n, z))) {
    portable::general<Scaled, false>(n, portable::cx<double>{z.re, z.im}, out);
    return;
  }
  const region<double> where = region_of(n, z);
  if (where.uses[use_taylor] && !Scaled) {
    out.put(0, taylor<tables::taylor.size>(z));
    return;
  }
  const bool needs_exponential = Scaled || n > 0 || z.re <= leading_term_alone;
  const auto f = make_factors<Scaled>(needs_exponential ? exponential_factor<Scaled>(z) : cx<double>{});
  int done = 0;
  if (n == 0 || out.first * out.first <= where.reach) {
    const cx<double> part = run_chosen<use_taylor, use_gauss_legendre>(where, n, z, f);
    if (where.uses[use_taylor]) {
      out.put(0, part);
      return;
    }
    done = ascend<Scaled>(n, z, f, where.has_leading_term, where.reach, part, out);
  }
  if (done <= n) {
    const cx<double> top = run_chosen<use_short_kummer, use_exponential_sum>(where, n, z, f);
    backward(n, done > out.first ? done : out.first, z, f.edge, top, out);
  }
}
