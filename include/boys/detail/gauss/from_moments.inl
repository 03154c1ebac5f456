// What the rules from moments share. Chebyshev's algorithm gives the recurrence
//
//   p_(k+1) = (r - centre_k) p_k - ratio_k p_(k-1),
//
// and that gives a first guess of the roots, and Christoffel's weights.
//
// The steps lose digits, and all of them beside a point where a shorter rule does not exist. But
// the rule that they give mostly has the right moments, so those are formed again and compared. The
// caller sends what fails elsewhere.
#ifndef BOYS_DETAIL_FILE
#include "../math/complex.inl"
#include "../tables/rys_starts.hpp"
#define BOYS_DETAIL_FILE "../gauss/from_moments.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

inline constexpr int top_chebyshev_roots = 2 + tables::root_patterns.size;

// a/b, unless that is above 2^10. It stays within 2^35, so that no later product overflows.
template <class N> BOYS_DETAIL_INLINE N bounded_quotient(N a, N b) {
  using V = part_of<N>;
  if constexpr (std::is_same_v<N, double>) { // A branch keeps the test out of the chain.
    return BOYS_DETAIL_LIKELY(magnitude(b) > 0x1p-35 * magnitude(a)) ? a / opaque(b) : 0;
  } else if constexpr (!is_cx<N>) {
    return bit_cast<V>(to_bits(a) ^ (to_bits(b) & sign_bit)) /
           larger(magnitude(b),
                  mul_add(magnitude(a), broadcast<V>(0x1p-35), broadcast<V>(0x1p-1000)));
  } else {
    return inverse(mul_add(norm(a), broadcast<V>(0x1p-72), norm(b) + 0x1p-1000)) *
           (a * conjugate(b));
  }
}

template <class V> BOYS_DETAIL_INLINE V modulus(cx<V> z) { return root(norm(z)); }

// The square root that points the way of `toward`. A real one is of the absolute value.
template <class V> BOYS_DETAIL_INLINE V root_toward(V square, V toward) {
  return bit_cast<V>(to_bits(root(magnitude(square))) | (to_bits(toward) & sign_bit));
}
template <class V> BOYS_DETAIL_INLINE cx<V> root_toward(cx<V> square, cx<V> toward) {
  const V larger_part = root(0.5 * (modulus(square) + magnitude(square.re)) + 0x1p-200);
  const V other_part = 0.5 * square.im / larger_part;
  const cx<V> either =
      select(square.re < 0.0, cx<V>{other_part, larger_part}, cx<V>{larger_part, other_part});
  return select(mul_add(either.re, toward.re, either.im * toward.im) < 0.0, -either, either);
}

// The roots lie near mean + even spread + leaning lean, for the factors in root_patterns.
template <class N> struct root_shape {
  N mean, spread, lean;

  template <class V> BOYS_DETAIL_INLINE N guess(V even, V leaning) const {
    return mul_add(leaning, lean, mul_add(even, spread, mean));
  }
};

template <int Size, class N> struct short_recurrence {
  using V = part_of<N>;
  N centre[std::size_t{Size}], ratio[std::size_t{Size}]; // The first ratio is not used.

  BOYS_DETAIL_INLINE void find(const N* moment) {
    N row[2 * std::size_t{Size}]; // the integrals of p_k r^m
    N before[2 * std::size_t{Size}]{};
    BOYS_DETAIL_UNROLL
    for (int m = 0; m < 2 * Size; ++m) {
      row[m] = moment[m];
    }
    N mean = centre[0] = bounded_quotient(row[1], row[0]);
    BOYS_DETAIL_UNROLL
    for (int k = 1; k < Size; ++k) {
      BOYS_DETAIL_UNROLL
      for (int m = k; m < 2 * Size - k; ++m) {
        const N known = k == 1 ? row[m + 1] : mul_add(-ratio[k - 1], before[m], row[m + 1]);
        before[m] = row[m];
        row[m] = mul_add(-centre[k - 1], row[m], known);
      }
      const N last_mean = mean;
      mean = bounded_quotient(row[k + 1], row[k]);
      centre[k] = mean - last_mean;
      ratio[k] = bounded_quotient(row[k], row[k - 1]);
    }
  }

  // The share of the whole weight that belongs to the root r.
  BOYS_DETAIL_INLINE N share_at(N r) const {
    N before = number<N>(1);
    N now = r - centre[0];
    N sum = mul_add(now, now, ratio[1]); // of p_k^2/norm_k, times `product`
    N product = ratio[1];
    BOYS_DETAIL_UNROLL
    for (int k = 2; k < Size; ++k) {
      const N next = mul_add(r - centre[k - 1], now, -(ratio[k - 1] * before));
      before = now;
      now = next;
      sum = mul_add(sum, ratio[k], now * now);
      product = product * ratio[k];
    }
    return bounded_quotient(product, sum);
  }

  // From the mean, the variance and the skewness of the roots, which are traces of Jacobi's matrix.
  template <int Roots = Size> BOYS_DETAIL_INLINE root_shape<N> shape() const {
    const V share = broadcast<V>(1.0 / Roots);
    N mean = centre[0];
    BOYS_DETAIL_UNROLL
    for (int k = 1; k < Roots; ++k) {
      mean = mean + centre[k];
    }
    mean = share * mean;
    N last = centre[0] - mean;
    N squares = last * last;
    N cubes = squares * last;
    BOYS_DETAIL_UNROLL
    for (int k = 1; k < Roots; ++k) {
      const N next = centre[k] - mean;
      const N square = next * next;
      squares = squares + mul_add(broadcast<V>(2), ratio[k], square);
      cubes = mul_add(square, next, mul_add(broadcast<V>(3) * ratio[k], last + next, cubes));
      last = next;
    }
    return {mean, root_toward(share * squares, number<N>(1)), bounded_quotient(cubes, squares)};
  }
};

BOYS_DETAIL_END_TARGET
