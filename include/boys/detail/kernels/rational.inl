// The rational form (the paper's section II A):
//
//   F_0(z) = sqrt(pi/z)/2 - e^(-z) S(z),   S(z) = sum_j weight_j/(z + node_j).
//
// Region: 2 <= |z| < 42, outside a parabola about the negative axis, where the poles lie.
// Fit error 0.3 eps. Returns S.

template <class V, class Table> BOYS_INLINE cx<V> rational(cx<V> z, const Table& poles) {
  constexpr int step = poles_at_once<V>;
  constexpr int group = sharing<Table::size / step>;
  const cx<vec> argument = spread(z);
  const vec height = argument.im * argument.im;
  cx<vec> sum{};
  for (int first = 0; first < Table::size; first += group * step) {
    vec offset[std::size_t{group}];
    vec factor[std::size_t{group}];
    BOYS_UNROLL
    for (int k = 0; k < group; ++k) {
      offset[k] = argument.re + fetch<V>(poles.node, first + k * step);
      factor[k] = mul_add(offset[k], offset[k], height);
    }
    invert_all<group>(factor);
    BOYS_UNROLL
    for (int k = 0; k < group; ++k) {
      const vec term = fetch<V>(poles.weight, first + k * step) * factor[k];
      sum = {mul_add(term, offset[k], sum.re), sum.im + term};
    }
  }
  const cx<V> total = collect<V>(sum);
  return {total.re, -z.im * total.im};
}
