// Taylor's series about 0 (the paper's section II B).
//
//   F_0(z) = sum_k (-z)^k/(k! (2k + 1)).
//
// Region: |z| < 2. Truncation error under 0.1 eps; the sum cancels by 4 at z = 2.

template <int Terms, class V> BOYS_INLINE cx<V> taylor(cx<V> z) {
  return polynomial<Terms>(table<tables::taylor>().at, z);
}

// Kummer's series (DLMF 8.5.1) is Taylor's series of the scaled function:
//
//   e^z F_n(z) = sum_k (2z)^k/((2n + 1)(2n + 3) ... (2n + 2k + 1)).
//
// Summed from the last term, it is the backward recursion from order `stop`.
// Region: |z| < n, where it hardly cancels.
template <class V> BOYS_INLINE cx<V> kummer(int n, int stop, cx<V> z, cx<V> edge) {
  return descend(stop + 1, n, z, edge, cx<V>{});
}
