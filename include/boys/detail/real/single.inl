// One real argument, float or double.
//
//   orders up to 40, -1/64 <= x < 511     the grid
//   orders up to 40, larger finite x      the grid, folded
//   the rest                              any_precision/regions.hpp
//
// The scaled function is e^x times the plain one, up to exp_limit, and any_precision/regions.hpp's
// beyond.
#ifndef BOYS_DETAIL_FILE
#include "../any_precision/regions.hpp"
#include "../types/status.hpp"
#include "kernels/grid.inl"
#define BOYS_DETAIL_FILE "../real/single.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// Keys below this belong to x under 2^1021, where the key of infinity is not yet in sight.
inline constexpr std::uint64_t folded_end = grid_end + 506 * one_fold;

struct one_order {
  template <int Tier, class T>
  BOYS_DETAIL_INLINE static double run(int n, double d, const double* row, T /*precision*/) {
    return grid_series<Tier, T, double>::at(d).sum(row + 1 + n);
  }
};

template <class T> struct downward {
  T* to;
  BOYS_DETAIL_INLINE void next(vec value) { store_first(--to, value, 1); }
};

// With vectors, each lane sums the series of one order. Without, the recursion is cheaper.
template <class Precision> struct all_orders {
  // Returns the first order that does not fill a vector.
  template <int M, int Tier, class T>
  BOYS_DETAIL_INLINE static int
  whole_vectors(int n, const grid_series<Tier, Precision, vec>& series, const double* row, T* out) {
    if constexpr (M + lanes - 1 <= tables::grid_polynomials.at[Tier].top_order) {
      if (M + lanes - 1 <= n) {
        store_first(out + M, series.sum(along_row{row + M}), lanes);
        return whole_vectors<M + lanes>(n, series, row, out);
      }
    }
    return M;
  }

  template <int Tier, class T>
  BOYS_DETAIL_INLINE static void run(int n, double d, const double* row, T* out) {
    const auto series = grid_series<Tier, Precision, vec>::at(opaque(broadcast<vec>(d)));
    const int m = whole_vectors<0>(n, series, row, out);
    if (m == n) {
      out[n] = static_cast<T>(series.in_first_lane().sum(in_register(row + 1 + n)));
    } else if (m < n) {
      store_first(out + m, series.sum(along_row{in_register(row + m)}), n + 1 - m);
    }
  }
};

// The same, times a factor whose bits fall by `folds` from each order to the next.
template <int Tier, class T>
BOYS_DETAIL_INLINE void unfolded_orders(int n, double d, const double* row,
                                        std::uint64_t first_factor, std::uint64_t folds, T* out) {
  const auto series = grid_series<Tier, T, vec>::at(broadcast<vec>(d));
  std::uint64_t each[lanes];
  BOYS_DETAIL_UNROLL
  for (int lane = 0; lane < lanes; ++lane) {
    each[lane] = first_factor - static_cast<std::uint64_t>(lane) * folds;
  }
  auto factor = load<vec_bits>(each);
  int m = 0;
  for (; m < n; m += lanes, factor -= lanes * folds) {
    const int count = n + 1 - m < lanes ? n + 1 - m : lanes;
    store_first(out + m, series.sum(along_row{row + m}) * bit_cast<vec>(factor), count);
  }
  if (m == n) {
    const double value = series.in_first_lane().sum(row + 1 + n);
    out[n] = static_cast<T>(value * first_lane(bit_cast<vec>(factor)));
  }
}

// The orders that the first two polynomials serve.
inline constexpr int few_orders = tables::grid_polynomials.at[1].top_order;

template <class Precision, class T>
BOYS_DETAIL_INLINE void many_orders(int n, double d, const double* row, T* out) {
  if constexpr (lanes > 1) {
    with_tier<all_orders<Precision>, 2>(n, d, row, out);
  } else {
    grid_descent<Precision>(n, *row - d, d, row, &row, downward<T>{out + n + 1});
  }
}

template <class Precision, class T>
BOYS_DETAIL_OUTLINE void call_many_orders(int n, double d, const double* row, T* out) {
  many_orders<Precision>(n, d, row, out);
}

// Orders 0 to n at the distance d below the row's centre. Known is n where that is a constant,
// else -1.
template <class Precision, int Known = -1, class T>
BOYS_DETAIL_INLINE void grid_orders(int n, double d, const double* row, T* out) {
  if (n == 0) {
    *out = static_cast<T>(one_order::run<0>(0, d, row, Precision{}));
  } else if (n <= few_orders) {
    short_vectors::all_orders<Precision>::template run<1>(n, d, row, out);
  } else if constexpr (Known >= 0) {
    many_orders<Precision>(n, d, row, out);
  } else {
    call_many_orders<Precision>(n, d, row, out);
  }
}

struct grid_place {
  std::uint64_t folds;
  const double* row;
  double d;
};

BOYS_DETAIL_INLINE grid_place fold_onto_grid(double x, std::uint64_t key) {
  const std::uint64_t folds = grid_folds(key);
  const double* const row = grid_row(key - folds);
  return {folds, row, *row - bit_cast<double>(to_bits(x) - folds)};
}

// The keys that folded_order and off_the_grid serve themselves. The scaled ones end at exp_limit's
// cell.
template <bool Scaled>
inline constexpr std::uint64_t fast_end = Scaled ? grid_end + (std::uint64_t{23} << key_shift)
                                                 : lightly_folded_end;

template <bool Scaled, class V> BOYS_DETAIL_INLINE bits_of<V> scale_factor(V x) {
  return to_bits(Scaled ? exponential(x) : broadcast<V>(1));
}

template <bool Scaled, class T>
BOYS_DETAIL_OUTLINE T folded_order(int n, double x, std::uint64_t key) {
  const grid_place at = fold_onto_grid(x, key);
  const auto factor = bit_cast<double>(unfolding(scale_factor<Scaled>(x), at.folds, n));
  return static_cast<T>(with_tier<one_order>(n, at.d, at.row, T{}) * factor);
}

// What the shorter ways leave over.
template <bool Scaled, class T> BOYS_DETAIL_OUTLINE void real_rest(int n, double x, output<T> out) {
  const std::uint64_t key = grid_key(x);
  if (Scaled || n > grid_top_order || key >= folded_end) {
    portable::any_precision_orders<Scaled>(n, x, out);
    return;
  }
  const grid_place at = fold_onto_grid(x, key);
  const int e = static_cast<int>(at.folds / one_fold);
  for (int m = out.first; m <= n; ++m) {
    const double value = one_order::run<last_tier>(m, at.d, at.row, T{});
    out.put(m, portable::times_power_of_two(value, -e * (2 * m + 1)));
  }
}

template <bool Scaled, class T> BOYS_DETAIL_ENTRY T real_one(int n, T z) {
  const auto x = static_cast<double>(z);
  const std::uint64_t key = grid_key(x);
  if (BOYS_DETAIL_LIKELY(!Scaled && is_on_grid(x) && n <= grid_top_order)) {
    const double* const row = grid_row(key);
    return static_cast<T>(with_tier<one_order>(n, *row - x, row, z));
  }
  if (BOYS_DETAIL_LIKELY(key < fast_end<Scaled> && n <= grid_top_order)) {
    return folded_order<Scaled, T>(n, x, key);
  }
  T result;
  real_rest<Scaled>(n, x, output<T>{&result, 1, n});
  return result;
}

template <bool Scaled, class T> BOYS_DETAIL_OUTLINE void off_the_grid(int n, double x, T* out) {
  const std::uint64_t key = grid_key(x);
  if (!BOYS_DETAIL_LIKELY(key < fast_end<Scaled> && n <= grid_top_order)) {
    real_rest<Scaled>(n, x, output<T>{out, 1, 0});
    return;
  }
  const grid_place at = fold_onto_grid(x, key);
  const std::uint64_t factor = unfolding(scale_factor<Scaled>(x), at.folds, 0);
  if (n == 0) {
    *out = static_cast<T>(one_order::run<0>(0, at.d, at.row, T{}) * bit_cast<double>(factor));
  } else if (n <= few_orders) {
    short_vectors::unfolded_orders<1>(n, at.d, at.row, factor, at.folds, out);
  } else {
    unfolded_orders<last_tier>(n, at.d, at.row, factor, at.folds, out);
  }
}

template <bool Scaled, int Known = -1, class T>
BOYS_DETAIL_ENTRY void real_all(int order, T z, T* out) {
  const int n = Known < 0 ? order : Known;
  const auto x = static_cast<double>(z);
  if (BOYS_DETAIL_LIKELY(!Scaled && is_on_grid(x) && n <= grid_top_order)) {
    const double* const row = grid_row(grid_key(x));
    grid_orders<T, Known>(n, *row - x, row, out);
  } else if constexpr (Known > 0 && lanes == 1) {
    // No call sees the caller's array, so that on a GPU it can stay in registers.
    T values[std::size_t{Known} + 1];
    off_the_grid<Scaled>(n, x, values);
    for (int m = 0; m <= Known; ++m) {
      out[m] = values[m];
    }
  } else {
    off_the_grid<Scaled>(n, x, out);
  }
}

BOYS_DETAIL_END_TARGET
