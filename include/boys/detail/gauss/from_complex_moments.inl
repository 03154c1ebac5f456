// Gauss rules of a few points from complex moments, one rule in each lane. Two roots have a closed
// form, and more take Weierstrass' iteration. No result depends on the other lanes.
//
// Region: n <= 7, with moments under 2^200, and roots under 2^10. Error: the caller's tolerance, in
// each moment, relative to the sum of its terms' moduli.
#ifndef BOYS_DETAIL_FILE
#include "from_moments.inl"
#define BOYS_DETAIL_FILE "../gauss/from_complex_moments.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

template <int Size, class N> struct root_search : short_recurrence<Size, N> {
  using V = part_of<N>;
  using short_recurrence<Size, N>::centre;
  using short_recurrence<Size, N>::ratio;

  // p_Size(r).
  BOYS_DETAIL_INLINE N at(N r) const {
    N before = r - centre[0];
    N now = mul_add(r - centre[1], before, -ratio[1]);
    BOYS_DETAIL_UNROLL
    for (int k = 2; k < Size; ++k) {
      const N next = mul_add(r - centre[k], now, -(ratio[k] * before));
      before = now;
      now = next;
    }
    return now;
  }

  // Each root is found as a shift from its centre, so that a tiny one keeps its digits.
  BOYS_DETAIL_INLINE void two_roots(N* r) const {
    const N half_gap = broadcast<V>(0.5) * (centre[0] - centre[1]);
    const N radius = root_toward(mul_add(half_gap, half_gap, ratio[1]), half_gap);
    const N shift = bounded_quotient(ratio[1], half_gap + radius);
    r[0] = centre[0] + shift;
    r[1] = centre[1] - shift;
  }

  BOYS_DETAIL_INLINE void first_roots(N* r) const {
    if constexpr (Size == 2) {
      two_roots(r);
    } else {
      const root_shape<N> shape = this->shape();
      const auto& [even, leaning] = table<tables::root_patterns>().at[Size - 3];
      BOYS_DETAIL_UNROLL
      for (int k = 0; k < Size; ++k) {
        r[k] = shape.guess(broadcast<V>(even[k]), broadcast<V>(leaning[k]));
      }
    }
  }

  // One round. A lane is settled after steps so short that their squares do not count.
  BOYS_DETAIL_INLINE void refine(N* r, V& unsettled) const {
    N step[std::size_t{Size}];
    BOYS_DETAIL_UNROLL
    for (int k = 0; k < Size; ++k) {
      N others = r[k] - r[(k + 1) % Size];
      BOYS_DETAIL_UNROLL
      for (int j = 2; j < Size; ++j) {
        others = others * (r[k] - r[(k + j) % Size]);
      }
      step[k] = bounded_quotient(at(r[k]), others);
    }
    V excess{};
    BOYS_DETAIL_UNROLL
    for (int k = 0; k < Size; ++k) {
      r[k] = mul_add(-unsettled, step[k], r[k]);
      excess =
          larger(excess, mul_add(rough_size(r[k]), broadcast<V>(-0x1p-27), rough_size(step[k])));
    }
    unsettled = select(excess > 0.0, unsettled, V{});
  }
};

template <class N> BOYS_DETAIL_INLINE void order_pair(N* r) {
  const auto reversed = real_part(r[0]) > real_part(r[1]);
  const N first = select(reversed, r[1], r[0]);
  r[1] = select(reversed, r[0], r[1]);
  r[0] = first;
}

template <int Size, class N> BOYS_DETAIL_INLINE void order_by_real_part(N* r) {
  unsigned reversed = Size == 2 ? 1 : 0; // For two, no branch is worth its cost.
  BOYS_DETAIL_UNROLL
  for (int k = 1; k < Size; ++k) {
    reversed |= lane_flags(real_part(r[k - 1]) > real_part(r[k]));
  }
  for (int end = reversed == 0 ? 0 : Size - 1; end > 0; --end) {
    for (int k = 0; k < end; ++k) {
      order_pair(r + k);
    }
  }
}

// The lanes in which the rule misses a moment.
template <int Size, class N>
BOYS_DETAIL_INLINE unsigned misses_moments(const N* moment, double tolerance, const N* r,
                                           const N* w) {
  using V = part_of<N>;
  N term[std::size_t{Size}];
  V allowed[std::size_t{Size}];
  V radius[std::size_t{Size}];
  BOYS_DETAIL_UNROLL
  for (int k = 0; k < Size; ++k) {
    term[k] = w[k];
    allowed[k] = tolerance * modulus(w[k]);
    radius[k] = modulus(r[k]);
  }
  V excess{};
  for (int m = 0; m < 2 * Size; ++m) {
    N sum = -moment[m];
    V room{};
    BOYS_DETAIL_UNROLL
    for (int k = 0; k < Size; ++k) {
      sum = sum + term[k];
      room += allowed[k];
      term[k] = term[k] * r[k];
      allowed[k] *= radius[k];
    }
    excess = larger(excess, rough_size(sum) - room);
  }
  return lane_flags(excess > 0.0);
}

template <class N> struct moment_problem {
  N moment[2 * top_chebyshev_roots];
  N root[top_chebyshev_roots], weight[top_chebyshev_roots]; // by rising real part
  unsigned failed;                                          // a bit for each lane
};

// Each step is a long chain of divisions. So it runs on all problems before the next begins.
template <int Size, int Most, class N>
BOYS_DETAIL_OUTLINE void solve_moments_of(moment_problem<N>* all, int any_count, double tolerance) {
  constexpr int most_rounds = 14;
  const int count = Most == 1 ? 1 : any_count;
  root_search<Size, N> p[std::size_t{Most}];
  for (int i = 0; i < count; ++i) {
    p[i].find(all[i].moment);
  }
  if constexpr (Size == 1) {
    for (int i = 0; i < count; ++i) {
      all[i].root[0] = p[i].centre[0];
      all[i].weight[0] = all[i].moment[0];
    }
  } else {
    part_of<N> unsettled[std::size_t{Most}];
    for (int i = 0; i < count; ++i) {
      unsettled[i] = broadcast<part_of<N>>(1);
      p[i].first_roots(all[i].root);
    }
    for (int round = 0, left = Size > 2 ? count : 0; round < most_rounds && left > 0; ++round) {
      left = 0;
      for (int i = 0; i < count; ++i) {
        if (any(unsettled[i] > 0.0)) {
          p[i].refine(all[i].root, unsettled[i]);
          ++left;
        }
      }
    }
    for (int i = 0; i < count; ++i) {
      order_by_real_part<Size>(all[i].root);
      BOYS_DETAIL_UNROLL
      for (int k = 0; k < Size; ++k) {
        all[i].weight[k] = all[i].moment[0] * p[i].share_at(all[i].root[k]);
      }
    }
  }
  for (int i = 0; i < count; ++i) {
    all[i].failed = misses_moments<Size>(all[i].moment, tolerance, all[i].root, all[i].weight);
  }
}

// Finds the rules of n points for `count` problems, which are at most Most.
template <int Most, int Size = 1, class N>
BOYS_DETAIL_INLINE void solve_moments(int n, moment_problem<N>* all, int count, double tolerance) {
  if constexpr (Size < top_chebyshev_roots) {
    if (n > Size) {
      return solve_moments<Most, Size + 1>(n, all, count, tolerance);
    }
  }
  solve_moments_of<Size, Most>(all, count, tolerance);
}

BOYS_DETAIL_END_TARGET
