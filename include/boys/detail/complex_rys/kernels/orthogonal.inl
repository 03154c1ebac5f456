// The Gauss rule of sampled complex masses, by way of no shorter rule, since that may not exist.
//
// n samples are chosen as pivots, each where the masses most outweigh a polynomial through those
// before (Leja's points). Their Lagrange polynomials L_k are then a well-conditioned basis. With q
// the product of y - pivot_k, the polynomial q + sum c_k q/(y - pivot_k) is orthogonal to them if c
// solves a linear system. Aberth's iteration finds its zeros from that form.
//
// Error: 4e-14 in each moment up to five roots, and 3e-13 up to 13, beside the singular points too.
#ifndef BOYS_DETAIL_FILE
#include "../../rys/kernels/chebyshev.inl"
#include "../../types/status.hpp"
#include "samples.inl"
#define BOYS_DETAIL_FILE "../complex_rys/kernels/orthogonal.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// 1/z, but never above 1/sqrt(least_norm).
BOYS_DETAIL_INLINE cx<double> bounded_inverse(cx<double> z, double least_norm = 0x1p-160) {
  return 1 / (norm(z) + least_norm) * conjugate(z);
}

// Where a rule does not exist, one root is infinite. It is held at this size.
BOYS_DETAIL_INLINE cx<double> held_in_range(cx<double> z) {
  return {smaller(larger(z.re, -0x1p64), 0x1p64), smaller(larger(z.im, -0x1p64), 0x1p64)};
}

template <class V> struct orthogonal_solver {
  using point_list = cx<double>[max_complex_roots];

  int n;
  const complex_samples<V>& samples;

  // Sets `values` to the amplitudes times L_k times a factor. Returns their leading coefficient.
  BOYS_DETAIL_OUTLINE cx<double> lagrange(const point_list& points, int k, cx<double> factor,
                                          sample_values& values, unsigned left_out = 0) const {
    left_out |= 1U << k;
    for (int l = 0; l < n; ++l) {
      factor = (left_out >> l & 1) != 0 ? factor : factor * bounded_inverse(points[k] - points[l]);
    }
    for (int j = 0; j < samples.count; j += lanes) {
      const cx<V> y = samples.y.template get<V>(j);
      cx<V> value = samples.amplitude.template get<V>(j) * in_every_lane<V>(factor);
      for (int l = 0; l < n; ++l) {
        value = (left_out >> l & 1) != 0 ? value : value * (y - in_every_lane<V>(points[l]));
      }
      values.set(j, value);
    }
    return factor;
  }

  BOYS_DETAIL_INLINE cx<double> integral(const sample_values& a, const sample_values& b) const {
    cx<V> sum{};
    for (int j = 0; j < samples.count; j += lanes) {
      sum = mul_add(a.get<V>(j), b.get<V>(j), sum);
    }
    return {lane_sum(sum.re), lane_sum(sum.im)};
  }

  // Also leaves the amplitudes times q in `rest`.
  BOYS_DETAIL_INLINE void choose_pivots(point_list& pivot, point_list& amplitude,
                                        sample_values& rest) const {
    for (int j = 0; j < samples.count; j += lanes) {
      rest.set(j, samples.amplitude.template get<V>(j));
    }
    for (int k = 0; k < n; ++k) {
      int best = 0;
      double greatest = 0;
      for (int j = 0; j < samples.count; ++j) {
        const double size = rough_size(rest.get<double>(j));
        best = size > greatest ? j : best;
        greatest = larger(size, greatest);
      }
      pivot[k] = samples.y.template get<double>(best);
      amplitude[k] = samples.amplitude.template get<double>(best);
      for (int j = 0; j < samples.count; j += lanes) {
        rest.set(j, rest.get<V>(j) * (samples.y.template get<V>(j) - in_every_lane<V>(pivot[k])));
      }
    }
  }

  // Gaussian elimination with row exchanges. Column n holds the right side, and then the solution.
  BOYS_DETAIL_INLINE void solve(cx<double> (*a)[max_complex_roots + 1]) const {
    for (int k = 0; k < n; ++k) {
      int best = k;
      for (int i = k + 1; i < n; ++i) {
        best = rough_size(a[i][k]) > rough_size(a[best][k]) ? i : best;
      }
      // The diagonal began near 1, so a smaller entry than this is all rounding.
      const cx<double> scale =
          inverse(rough_size(a[best][k]) > 0x1p-58 ? opaque(a[best][k]) : cx<double>{0x1p-58, 0});
      for (int j = k; j <= n; ++j) {
        const cx<double> entry = a[best][j];
        a[best][j] = a[k][j];
        a[k][j] = scale * entry;
      }
      for (int i = k + 1; i < n; ++i) {
        for (int j = k + 1; j <= n; ++j) {
          a[i][j] = mul_add(-a[i][k], a[k][j], a[i][j]);
        }
      }
    }
    for (int k = n - 1; k > 0; --k) {
      for (int i = 0; i < k; ++i) {
        a[i][n] = mul_add(-a[i][k], a[k][n], a[i][n]);
      }
    }
  }

  BOYS_DETAIL_INLINE void find_polynomial(point_list& pivot, point_list& c) const {
    point_list amplitude;
    sample_values rest;
    choose_pivots(pivot, amplitude, rest);
    sample_values basis[max_complex_roots];
    cx<double> system[max_complex_roots][max_complex_roots + 1];
    for (int k = 0; k < n; ++k) {
      c[k] = lagrange(pivot, k, bounded_inverse(amplitude[k], 0x1p-1000), basis[k]);
      for (int l = 0; l <= k; ++l) {
        system[k][l] = system[l][k] = integral(basis[k], basis[l]);
      }
      system[k][n] = -integral(basis[k], rest);
    }
    solve(system);
    for (int k = 0; k < n; ++k) {
      c[k] = held_in_range(c[k] * system[k][n]);
    }
  }

  // Zero i starts at pivot i, so that pole is multiplied out.
  BOYS_DETAIL_INLINE void find_zeros(const point_list& pivot, const point_list& c,
                                     point_list& zero) const {
    constexpr int most_rounds = 100;
    for (int i = 0; i < n; ++i) {
      zero[i] = pivot[i];
    }
    bool settled = false;
    for (int round = 0; round < most_rounds && !settled; ++round) {
      settled = round > 0;
      for (int i = 0; i < n; ++i) {
        cx<double> sum{1, 0};
        cx<double> fall{};
        cx<double> repulsion{};
        double crowding = rough_size(bounded_inverse(zero[i]));
        for (int k = 0; k < n; ++k) {
          if (k != i) {
            const cx<double> to_pivot = bounded_inverse(zero[i] - pivot[k]);
            const cx<double> to_zero = bounded_inverse(zero[i] - zero[k]);
            const cx<double> term = c[k] * to_pivot;
            sum = sum + term;
            fall = mul_add(term, to_pivot, fall);
            repulsion = repulsion + (to_pivot - to_zero);
            crowding += rough_size(to_zero);
          }
        }
        const cx<double> offset = zero[i] - pivot[i];
        const cx<double> value = mul_add(offset, sum, c[i]);
        const cx<double> step =
            value * bounded_inverse(mul_add(value, repulsion, mul_add(-offset, fall, sum)));
        zero[i] = held_in_range(zero[i] - step);
        settled = settled && rough_size(step) * crowding < 0x1p-22;
      }
    }
  }

  // The other zeros that are close to this one.
  BOYS_DETAIL_INLINE unsigned close_to(const point_list& zero, int k) const {
    unsigned close = 0;
    for (int l = 0; l < n; ++l) {
      close |= l != k && 32 * rough_size(zero[k] - zero[l]) < rough_size(zero[k]) ? 1U << l : 0;
    }
    return close;
  }

  // The integral of L times any polynomial that is 1 at the zero is its weight. This takes the one
  // that cancels least among 1, M, and M y/zero, which keeps the digits of a huge root's weight. M
  // is L without the factors of close zeros, whose rounding would count.
  BOYS_DETAIL_OUTLINE cx<double> weight_of(const point_list& zero, int k) const {
    const unsigned close = close_to(zero, k);
    sample_values values;
    sample_values partners;
    lagrange(zero, k, {1, 0}, values);
    lagrange(zero, k, {1, 0}, partners, close);
    const cx<V> scale = in_every_lane<V>(bounded_inverse(zero[k]));
    cx<V> sum[3]{};
    V size[3]{};
    for (int j = 0; j < samples.count; j += lanes) {
      const cx<V> value = values.get<V>(j);
      const cx<V> square = value * partners.get<V>(j);
      const cx<V> term[3] = {value * samples.amplitude.template get<V>(j), square,
                             square * (scale * samples.y.template get<V>(j))};
      BOYS_DETAIL_UNROLL
      for (int way = 0; way < 3; ++way) {
        sum[way] = sum[way] + term[way];
        size[way] += rough_size(term[way]);
      }
    }
    // L alone also feels the rounding of close zeros elsewhere.
    unsigned elsewhere = 0;
    for (int l = 0; l < n; ++l) {
      elsewhere |= close_to(zero, l) & ~close & ~(1U << k);
    }
    int best = elsewhere == 0 && lane_sum(size[0]) < lane_sum(size[1]) ? 0 : 1;
    best = rough_size(zero[k]) > 0x1p-40 && lane_sum(size[2]) < lane_sum(size[best]) ? 2 : best;
    return {lane_sum(sum[best].re), lane_sum(sum[best].im)};
  }

  // The zeros come by rising real part.
  BOYS_DETAIL_INLINE void find_rule(point_list& zero, point_list& weight) const {
    point_list pivot;
    point_list c;
    find_polynomial(pivot, c);
    find_zeros(pivot, c, zero);
    // A huge root carries part of the highest moment alone. It is drawn in until its weight does
    // not underflow, which changes no other moment.
    for (int k = 0; k < n; ++k) {
      while (rough_size(zero[k]) > 0x1p20 && rough_size(weight_of(zero, k)) < 0x1p-980) {
        zero[k] = 0.5 * zero[k];
      }
    }
    for (int end = n - 1; end > 0; --end) {
      for (int k = 0; k < end; ++k) {
        order_pair(zero + k);
      }
    }
    for (int k = 0; k < n; ++k) {
      weight[k] = weight_of(zero, k);
    }
  }
};

BOYS_DETAIL_END_TARGET
