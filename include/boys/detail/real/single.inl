// One real argument, float or double.
//
//   orders up to 40, -1/64 <= x < 511     the grid
//   orders up to 40, larger finite x      the grid, folded
//   the rest                              general.hpp
//
// The scaled function is e^x times the plain one, up to exp_limit.

// Keys below this belong to x under 2^1021, where the key of infinity is not yet in sight.
inline constexpr std::uint64_t folded_end = grid_end + 506 * one_fold;

struct one_order {
  template <int Tier, class T> BOYS_INLINE static double run(int n, double x, const double* row, T /*precision*/) {
    return grid_series<Tier, T, double>::at(*row - x).sum(row + 1 + n);
  }
};

template <class T> struct downward {
  T* to;
  BOYS_INLINE void next(vec value) { store_first(--to, value, 1); }
};

// With vectors, each lane sums the series of one order. Without, the recursion is cheaper.
template <class Precision> struct all_orders {
  template <int Tier, class T> BOYS_INLINE static void run(int n, double x, const double* row, T* out) {
      const auto series = grid_series<Tier, Precision, vec>::at(opaque(splat<vec>(*row)) - x);
      constexpr int top_order = tables::grid_polynomials.at[Tier].top_order;
      int m = 0;
      BOYS_UNROLL
      for (; m + lanes - 1 <= top_order; m += lanes) {
        if (m + lanes - 1 > n) {
          break;
        }
        store_first(out + m, series.sum(along_row{row + m}), lanes);
      }
      if (m == n) {
        out[n] = static_cast<T>(series.in_first_lane().sum(in_register(row + 1 + n)));
      } else if (m < n) {
        store_first(out + m, series.sum(along_row{in_register(row + m)}), n + 1 - m);
      }
  }
};

// The orders that the first two polynomials serve.
inline constexpr int few_orders = tables::grid_polynomials.at[1].top_order;

// Known is the order where that is a constant, else -1.
template <class Precision, int Known, class T>
BOYS_OUTLINE void many_orders(int order, double x, const double* row, T* out) {
  const int n = Known < 0 ? order : Known;
  if constexpr (lanes > 1) {
    with_tier<all_orders<Precision>, 2>(n, x, row, out);
  } else {
    const double* const top = row + 1 + n;
    grid_descent<Precision>(n, splat<vec>(x), &top, downward<T>{out + n + 1});
  }
}

template <class Precision, int Known = -1, class T>
BOYS_INLINE void grid_orders(int n, double x, const double* row, T* out) {
  if (n == 0) {
    *out = static_cast<T>(one_order::run<0>(0, x, row, Precision{}));
  } else if (n <= few_orders) {
    narrow::all_orders<Precision>::template run<1>(n, x, row, out);
  } else {
    many_orders<Precision, Known>(n, x, row, out);
  }
}

// Everything but the plain function on the grid itself.
template <bool Scaled, class T> BOYS_OUTLINE void real_beyond(int n, double x, output<T> out) {
  const std::uint64_t key = grid_key(x);
  if (n > grid_top_order || key >= folded_end || (Scaled && x > exp_limit)) {
    portable::general<Scaled>(n, x, out);
    return;
  }
  const std::uint64_t folds = grid_folds(key);
  const double* const row = grid_row(key - folds);
  const auto folded = bit_cast<double>(to_bits(x) - folds);
  double value[grid_top_order + 1];
  if (out.first == n) {
    value[n] = with_tier<one_order>(n, folded, row, T{});
  } else {
    grid_orders<T>(n, folded, row, value);
  }
  const double factor = Scaled ? exponential(x) : 1;
  const int e = static_cast<int>(folds / one_fold);
  for (int m = out.first; m <= n; ++m) {
    out.put(m, portable::times_power_of_two(factor * value[m], -e * (2 * m + 1)));
  }
}

template <bool Scaled, class T> BOYS_NEAREST_INLINE T real_one(int n, T z) {
  const auto x = static_cast<double>(z);
  const std::uint64_t key = grid_key(x);
  if (BOYS_LIKELY(!Scaled && key < grid_end && n <= grid_top_order)) {
    return static_cast<T>(with_tier<one_order>(n, x, grid_row(key), z));
  }
  T result;
  real_beyond<Scaled>(n, x, output<T>{&result, 1, n});
  return result;
}

// Known is the order where that is a constant, else -1.
template <bool Scaled, int Known = -1, class T>
BOYS_NEAREST_INLINE void real_all(int order, T z, T* out) {
  const int n = Known < 0 ? order : Known;
  const auto x = static_cast<double>(z);
  const std::uint64_t key = grid_key(x);
  if (BOYS_LIKELY(!Scaled && key < grid_end && n <= grid_top_order)) {
    grid_orders<T, Known>(n, x, grid_row(key), out);
  } else {
    real_beyond<Scaled>(n, x, output<T>{out, 1, 0});
  }
}
