// The grid for one argument. With vectors, each lane sums the series of one order. Without, the
// descent from the highest order is cheaper.
#ifndef BOYS_DETAIL_FILE
#include "../../math/exponent.hpp"
#include "grid_descent.inl"
#define BOYS_DETAIL_FILE "../real/kernels/grid_single.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

struct series_of_one_order {
  template <int Tier, class T>
  BOYS_DETAIL_INLINE static double run(int n, grid_place at, T /*precision*/) {
    return grid_series<Tier, T, double>::at(at.d).sum(at.row + 1 + n);
  }
};

template <bool Folded> struct series_across_orders {
  template <int Tier, class T, class Out>
  BOYS_DETAIL_INLINE static void run(int n, grid_place at, T /*precision*/, Out out) {
    const auto series = grid_series<Tier, T, vec>::at(opaque(broadcast<vec>(at.d)));
    auto factor = to_bits(unfolding_factors(at.folds, 0));
    constexpr int top_order = tables::grid_polynomials.at[Tier].top_order;
    int m = 0;
    for (; m + lanes - 1 <= n && m + lanes - 1 <= top_order;
         m += lanes, factor -= lanes * at.folds) {
      const vec value = series.sum(along_row{at.row + m});
      out.put(m, Folded ? value * bit_cast<vec>(factor) : value, lanes);
    }
    if (m == n) { // One order is cheaper alone.
      const double value = series.in_first_lane().sum(opaque_address(at.row + 1 + n));
      out.put(m, Folded ? value * first_lane(bit_cast<vec>(factor)) : value, 1);
    } else if (m < n) {
      const vec value = series.sum(along_row{opaque_address(at.row + m)});
      out.put(m, Folded ? value * bit_cast<vec>(factor) : value, n + 1 - m);
    }
  }
};

// Unfolds the orders, which come from the highest down, and gives them to `out`.
template <class Out> struct put_descending {
  int m;
  std::uint64_t folds;
  Out out;
  BOYS_DETAIL_INLINE void next(vec value) {
    out.put(m, value * bit_cast<double>(unfolding(power_bits(0), folds, m)), 1);
    --m;
  }
};

// Region: -1/32 < x <= 512, or up to 2^27 if Folded. High says whether n > top_summed_order.
template <bool Folded, bool High> struct taylor_grid {
  template <class T> BOYS_DETAIL_INLINE static double one(int n, double x) {
    const grid_place at = place_on_grid<Folded>(x);
    return (High ? with_tier<series_of_one_order, first_long_tier>(n, at, T{})
                 : series_of_one_order::run<short_tier>(n, at, T{})) *
           bit_cast<double>(unfolding(power_bits(0), at.folds, n));
  }

  template <class T, class Out> BOYS_DETAIL_INLINE static void all(int n, double x, Out out) {
    const grid_place at = place_on_grid<Folded>(x);
    if constexpr (!High) {
      short_vectors::series_across_orders<Folded>::template run<short_tier>(
          n, {at.folds, at.row, at.d}, T{}, out);
    } else if constexpr (lanes > 1) {
      with_tier<series_across_orders<Folded>, Folded ? last_tier : first_long_tier>(n, at, T{},
                                                                                    out);
    } else {
      grid_descent<T>(n, *at.row - at.d, at.d, at.row, &at.row,
                      put_descending<Out>{n, at.folds, out});
    }
  }
};

// Keys below this belong to x under 2^1021, where the key of infinity is not yet in sight. The grid
// ends at 2^9, and a fold is two octaves.
inline constexpr std::uint64_t heavily_folded_end = grid_end + (1021 - 9) / 2 * one_fold;

// One order for any x below that. The result may underflow.
template <class T> BOYS_DETAIL_OUTLINE T heavily_folded_order(int m, T x) {
  const grid_place at = place_on_grid<with_folds>(x);
  const int e = static_cast<int>(at.folds / one_fold);
  return portable::times_power_of_two(series_of_one_order::run<last_tier>(m, at, T{}),
                                      -e * (2 * m + 1));
}

BOYS_DETAIL_END_TARGET
