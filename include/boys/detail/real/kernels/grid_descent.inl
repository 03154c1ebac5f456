// The descent: all orders on the grid by backward recursion from the series of the highest, with an
// argument in each lane.
//
// Region: the grid, and orders from 9 to 40. Error: as that of a series for each order.
#ifndef BOYS_DETAIL_FILE
#include "grid.inl"
#define BOYS_DETAIL_FILE "../real/kernels/grid_descent.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// Carries one order down to the next, at six operations whatever the degree.
//
// The backward recursion runs on the remainder R_m = F_m(x) - F_m(c) - d F_(m+1)(c) alone:
//
//   (m - 1/2) R_(m-1) = x R_m - d^2 F_(m+1)(c) + e^(-c) (e^d - 1 - d)/2.
//
// R_m is under F_m/70, and so are its rounding errors beside those of a recursion on F itself.
struct remainder_recursion {
  vec x, d, d_squared, source;
  vec right_side, value; // the right side for R_(m-1), and F_m(c)

  // Returns F_m(x) from R_m and the tabulated F_m(c), and prepares the next step. The product a b
  // is x R_m. On entry, `value` is still F_(m+1)(c).
  BOYS_DETAIL_INLINE vec complete(vec remainder, vec a, vec b, vec tabulated) {
    const vec result = add_to_linear_terms(tabulated, d, value, remainder);
    right_side = mul_add(a, b, mul_add(-d_squared, value, source));
    value = tabulated;
    return result;
  }

  // Returns F_m(x), given 1/(m + 1/2) and F_m(c). The product x R_m is formed as x/(m + 1/2) times
  // the right side, so that each order waits for one operation of the last, and not two.
  BOYS_DETAIL_INLINE vec step_down(double inverse_half_odd, vec tabulated) {
    return complete(inverse_half_odd * right_side, inverse_half_odd * x, right_side, tabulated);
  }
};

// Sums the series of order n, gives it to out->next(), and returns the recursion below it.
struct grid_start {
  // For float the plain recursion will do: `value` is F_n(x), and `source` is e^(-x)/2.
  template <int Tier, class T, class Out>
  BOYS_DETAIL_INLINE static remainder_recursion
  run(int n, vec x, vec centre, vec d, const double* const* row, T /*precision*/, Out* out) {
    const auto series = grid_series<Tier, T, vec>::at(d);
    constexpr int degree = series.degree;
    vec column[std::size_t{degree} + 4];
    BOYS_DETAIL_UNROLL
    for (int k = 0; k <= degree; k += 4) {
      load_columns(row, opaque_address(std::ptrdiff_t{1 + n + k}), column + k);
    }
    // e^(-c)/2 from two columns. That cancels, but only where it is too small to matter.
    const vec half_odd = broadcast<vec>(n + degree - 0.5);
    const vec half_decay = mul_add(-centre, column[degree], half_odd * column[degree - 1]);
    if constexpr (is_float<T>) {
      const vec value = series.sum(column);
      out->next(value);
      return {x, d, vec{}, half_decay * series.sum(all_ones{}), vec{}, value};
    } else {
      const vec second = d * series.step[1];
      const vec source = half_decay * second * series.template sum<2>(all_ones{});
      const vec remainder = second * series.template sum<2>(column);
      remainder_recursion state{x, d, d * d, source, vec{}, column[1]};
      out->next(state.complete(remainder, x, remainder, column[0]));
      return state;
    }
  }
};

// Descends through each complete group of four columns below order n, down to Column. The groups
// are aligned, since a load across cache lines costs two. It is a template and not a loop, so that
// each address is a row and a constant.
template <int Column, class Out>
BOYS_DETAIL_INLINE void descend_by_fours(int n, remainder_recursion& state,
                                         const double* const* row, Out& out) {
  if constexpr (Column + 3 <= grid_top_order) {
    if (Column + 3 <= n) {
      descend_by_fours<Column + 4>(n, state, row, out);
      vec column[4];
      load_columns(row, Column, column);
      BOYS_DETAIL_UNROLL
      for (int k = 3; k >= 0; --k) {
        out.next(state.step_down(tables::inverse_half_odd.at[Column + k - 1], column[k]));
      }
    }
  }
}

static_assert(top_summed_order >= 3, "the first four columns must lie below order n");

// Gives out.next() the orders from n > top_summed_order down to 0, from the series of order n
// alone. `first` holds the first four columns.
template <class T, class Out>
BOYS_DETAIL_INLINE void grid_descent(int n, vec x, vec d, const vec* first,
                                     const double* const* row, Out out) {
  remainder_recursion state =
      with_tier<grid_start, first_long_tier>(n, x, first[0], d, row, T{}, &out);
  const double* const inverse = table<tables::inverse_half_odd>().at;
  if constexpr (is_float<T>) {
    for (int m = n - 1; m >= 0; --m) {
      state.value = mul_add(inverse[m] * x, state.value, inverse[m] * state.source);
      out.next(state.value);
    }
  } else if constexpr (lanes == 1) {
    for (int m = n - 1; m >= 0; --m) {
      out.next(state.step_down(inverse[m], load_column(row, 1 + m)));
    }
  } else {
    if (const int leftover = (n + 1) % 4; leftover > 0) {
      vec column[4];
      load_columns(row, opaque_address(std::ptrdiff_t{n + 1 - leftover}), column);
      BOYS_DETAIL_UNROLL
      for (int k = 2; k >= 0; --k) {
        if (k < leftover) {
          out.next(state.step_down(inverse[n - leftover + k], column[k]));
        }
      }
    }
    descend_by_fours<4>(n, state, row, out);
    BOYS_DETAIL_UNROLL
    for (int m = 2; m >= 0; --m) {
      out.next(state.step_down(inverse[m], first[1 + m]));
    }
  }
}

BOYS_DETAIL_END_TARGET
