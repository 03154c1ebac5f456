// The rational form (the paper's section II A):
//
//   F_0(z) = sqrt(pi/z)/2 - e^(-z) S(z),   S(z) = sum_j weight_j/(z + node_j).
//
// Region: 2 <= |z| < 42, outside a parabola about the negative axis, where the poles lie.
// Fit error 0.3 eps. Returns S.

// A sum of terms is (re - i Im(z) im)/denominator.
struct fraction {
  vec re, im, denominator;
};

// Count terms over one denominator, so that they share a division and hardly wait for it.
template <int Count, class V, class Table>
BOYS_INLINE fraction rational_terms(vec x, vec y_squared, const Table& poles, int first) {
  if constexpr (Count == 1) {
    const vec offset = x + fetch<V>(poles.node, first);
    const vec weight = fetch<V>(poles.weight, first);
    return {weight * offset, weight, mul_add(offset, offset, y_squared)};
  } else {
    const int second = first + Count / 2 * poles_at_once<V>;
    const fraction a = rational_terms<Count / 2, V>(x, y_squared, poles, first);
    const fraction b = rational_terms<Count - Count / 2, V>(x, y_squared, poles, second);
    return {mul_add(a.re, b.denominator, b.re * a.denominator),
            mul_add(a.im, b.denominator, b.im * a.denominator), a.denominator * b.denominator};
  }
}

template <class V, class Table> BOYS_INLINE cx<V> rational(cx<V> z, const Table& poles) {
  constexpr int step = poles_at_once<V>;
  constexpr int group = sharing<Table::size / step>;
  const cx<vec> argument = spread(z);
  cx<vec> sum{};
  for (int first = 0; first < Table::size; first += group * step) {
    const fraction f =
        rational_terms<group, V>(argument.re, argument.im * argument.im, poles, first);
    sum = mul_add(inverse(f.denominator), cx<vec>{f.re, f.im}, sum);
  }
  const cx<V> total = collect<V>(sum);
  return {total.re, -z.im * total.im};
}
