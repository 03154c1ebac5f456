// Taylor's series about the nearest centre c of a grid, for real x >= 0 and orders up to 40:
//
//   F_m(x) = sum_k F_(m+k)(c) d^k/k!,   d = c - x.
//
// Cells are 1/16 wide below x = 8, and then 128 to an octave, up to 511. Beyond that e^(-x) is
// negligible, so x is folded back by a power of 4: F_m(4^e x) = 2^(-e(2m+1)) F_m(x).
//
// Error: half an ulp each from the table's F_m(c) and the last addition, and a little from the
// rest. docs/accuracy.md has the measured figure, and tests/worst_cases.cpp the worst inputs.
#ifndef BOYS_DETAIL_FILE
#include "../../simd/simd.inl"
#include "../../tables/grid.hpp"
#include "../../tables/series.hpp"
#define BOYS_DETAIL_FILE "../real/kernels/grid.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

inline constexpr int grid_top_order = 40;
inline constexpr std::uint64_t grid_cells = tables::grid.cells;

// A key is the cell's number in the top bits, and the place in the cell below them.
inline constexpr int key_shift = 45;
inline constexpr std::uint64_t grid_end = grid_cells << key_shift;
// Two octaves of keys. It is also what a factor of 4 adds to the bits of a double.
inline constexpr std::uint64_t one_fold = std::uint64_t{1} << 53;

// Unsigned, so that x < -1/64 and NaN have keys above those of all other finite x.
template <class V> BOYS_DETAIL_INLINE bits_of<V> grid_key(V x) {
  constexpr std::uint64_t origin = power_bits(2) - (std::uint64_t{1} << (key_shift - 1));
  return to_bits(larger(x, mul_add(x, broadcast<V>(0.5), broadcast<V>(4)))) - origin;
}

// A quicker test than key < grid_end, though it turns away the x from -1/64 to -0 too.
BOYS_DETAIL_INLINE bool is_on_grid(double x) { return to_bits(x) < to_bits(511.0); }

// Up to here, x < 2^27, the factor 2^(-e(2m+1)) and its product with F_m are normal numbers.
inline constexpr std::uint64_t lightly_folded_end = grid_end + 9 * one_fold;

// The centre of the key's cell, followed by F_0, F_1, ... there.
BOYS_DETAIL_INLINE const double* grid_row(std::uint64_t key) {
  return table<tables::grid>().row[key >> key_shift];
}

// e one_fold, for the least e >= 0 that brings the key onto the grid.
template <class Bits> BOYS_DETAIL_INLINE Bits grid_folds(Bits key) {
  const Bits excess = key - (grid_end - one_fold);
  return excess & ~(one_fold - 1) & ((excess >> 63) - 1);
}

// Multiplies the bits of a factor by 2^(-e(2m+1)).
template <class Bits> BOYS_DETAIL_INLINE Bits unfolding(Bits factor, Bits folds, int m) {
  return factor - (folds >> 1) * (2 * static_cast<std::uint64_t>(m) + 1);
}

// Three sources of the K-th value in a series: an array; the next orders of one row, a vector of
// them; and 1, which makes it the series of e^d.
struct along_row {
  const double* before; // aligned, and one entry before the first order
};
struct all_ones {};
template <int K, class V> BOYS_DETAIL_INLINE V term(const V* value) { return value[K]; }
template <int K> BOYS_DETAIL_INLINE vec term(along_row row) {
  return load_shifted<K + 1>(row.before);
}
template <int K> BOYS_DETAIL_INLINE vec term(all_ones /*source*/) { return broadcast<vec>(1); }

// The series in Horner's form. Tier picks the polynomial; float needs three terms fewer.
template <int Tier, class T, class V> struct grid_series {
  static constexpr int degree = Tier + (std::is_same_v<T, float> ? 3 : 6);
  // A long series is summed as two chains, to leading_bits the wait: terms 2 to `cut`, and the
  // rest. The step at the cut then leads from term 2 to the rest.
  static constexpr int cut = degree >= 8 ? 5 : degree;
  V step[std::size_t{degree}]; // d times the ratio of one coefficient to the one before

  template <int K> BOYS_DETAIL_INLINE static V step_at(V d) {
    const V own = d * table<tables::grid_polynomials>().at[Tier].ratio[K - 1];
    if constexpr (K == cut) {
      return (step_at<2>(d) * step_at<3>(d)) * (step_at<4>(d) * own);
    } else {
      return own;
    }
  }

  // Templates and not loops: GCC judges what to inline before it unrolls, by the stack in use.
  template <class... Steps> BOYS_DETAIL_INLINE static grid_series at(V d, Steps... known) {
    if constexpr (1 + sizeof...(known) == degree) {
      return {{d, known...}};
    } else {
      return at(d, known..., step_at<1 + sizeof...(known)>(d));
    }
  }

  template <class... Steps>
  BOYS_DETAIL_INLINE grid_series<Tier, T, double> in_first_lane(Steps... known) const {
    if constexpr (sizeof...(known) == degree) {
      return {{known...}};
    } else {
      return in_first_lane(known..., first_lane(step[sizeof...(known)]));
    }
  }

  // The terms from K on, divided by the coefficient of that one.
  template <int K = 0, class Terms> BOYS_DETAIL_INLINE V sum(Terms value) const {
    if constexpr (K == degree || K == cut) {
      return term<K>(value);
    } else {
      const V chain = mul_add(sum<K + 1>(value), step[K], term<K>(value));
      if constexpr (K == 2 && cut < degree) {
        return mul_add(sum<cut + 1>(value), step[cut], chain);
      } else {
        return chain;
      }
    }
  }
};

inline constexpr int last_tier = tables::grid_polynomials.size - 1;

// The shortest polynomial that serves order N.
template <int N, int Tier = 0> BOYS_DETAIL_INLINE constexpr int tier_of() {
  if constexpr (N <= tables::grid_polynomials.at[Tier].top_order) {
    return Tier;
  } else {
    return tier_of<N, Tier + 1>();
  }
}

// Calls Job::run<Tier>(n, ...) with the shortest polynomial that serves order n.
template <class Job, int Tier = 0, class... Arguments>
BOYS_DETAIL_INLINE auto with_tier(int n, Arguments... arguments) {
  if constexpr (Tier < last_tier) {
    constexpr int top_order = tables::grid_polynomials.at[Tier].top_order;
    if (n > top_order) {
      return with_tier<Job, Tier + 1>(n, arguments...);
    }
  }
  return Job::template run<Tier>(n, arguments...);
}

// Carries one order down to the next, at six operations whatever the degree.
//
// The backward recursion runs on the remainder R_m = F_m(x) - F_m(c) - d F_(m+1)(c) alone:
//
//   (m - 1/2) R_(m-1) = x R_m - d^2 F_(m+1)(c) + e^(-c) (e^d - 1 - d)/2.
//
// R_m is under F_m/70, and so are its rounding errors beside those of a recursion on F itself.
struct remainder_recursion {
  vec x, d, d_squared, source;
  vec right, value; // the right side for R_(m-1), and F_m(c)

  // F_m(x) from R_m, x R_m as two factors, and F_m(c), while `value` is still F_(m+1)(c).
  BOYS_DETAIL_INLINE vec arrive(vec remainder, vec a, vec b, vec tabulated) {
    const vec result = tabulated + mul_add(d, value, remainder);
    right = mul_add(a, b, mul_add(-d_squared, value, source));
    value = tabulated;
    return result;
  }

  // Dividing x apart from R leaves one operation, not two, between one order and the next.
  BOYS_DETAIL_INLINE vec step_down(double inverse_half_odd, vec tabulated) {
    return arrive(inverse_half_odd * right, inverse_half_odd * x, right, tabulated);
  }
};

// Gives out.next() the orders from N down to 0, each from its own series. Each lane has its own
// argument and row.
template <int N, class T, class Out>
BOYS_DETAIL_INLINE void grid_sums(vec x, const double* const* row, Out out) {
  using series_type = grid_series<tier_of<N>(), T, vec>;
  constexpr int needed = N + series_type::degree + 2;
  vec column[std::size_t{needed} + 3];
  BOYS_DETAIL_UNROLL
  for (int k = 0; k < needed; k += 4) {
    if (k + 1 == needed) {
      column[k] = load_column(row, k);
    } else {
      load_columns(row, k, column + k);
    }
  }
  const auto series = series_type::at(column[0] - x); // The difference is exact.
  BOYS_DETAIL_UNROLL
  for (int m = N; m >= 0; --m) {
    out.next(series.sum(column + 1 + m));
  }
}

// The start of a descent from order n.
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
      load_columns(row, in_register(std::ptrdiff_t{1 + n + k}), column + k);
    }
    // e^(-c)/2 from two columns. That cancels, but only where it is too small to matter.
    const vec half_odd = broadcast<vec>(n + degree - 0.5);
    const vec half_edge = mul_add(-centre, column[degree], half_odd * column[degree - 1]);
    if constexpr (std::is_same_v<T, float>) {
      const vec value = series.sum(column);
      out->next(value);
      return {x, d, vec{}, half_edge * series.sum(all_ones{}), vec{}, value};
    } else {
      const vec second = d * series.step[1];
      const vec source = half_edge * second * series.template sum<2>(all_ones{});
      const vec remainder = second * series.template sum<2>(column);
      remainder_recursion state{x, d, d * d, source, vec{}, column[1]};
      out->next(state.arrive(remainder, x, remainder, column[0]));
      return state;
    }
  }
};

// Columns come in aligned fours, since a load across cache lines costs two. This takes the whole
// fours below order n. A template and not a loop, so that each address is a row and a constant.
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

// Gives out.next() the orders from n >= 3 down to 0, from the series of order n alone.
// `first` holds the first four columns.
template <class T, class Out>
BOYS_DETAIL_INLINE void grid_descent(int n, vec x, vec d, const vec* first,
                                     const double* const* row, Out out) {
  remainder_recursion state = with_tier<grid_start, 1>(n, x, first[0], d, row, T{}, &out);
  const double* const inverse = table<tables::inverse_half_odd>().at;
  if constexpr (std::is_same_v<T, float>) {
    for (int m = n - 1; m >= 0; --m) {
      state.value = mul_add(inverse[m] * x, state.value, inverse[m] * state.source);
      out.next(state.value);
    }
  } else if constexpr (lanes == 1) {
    for (int m = n - 1; m >= 0; --m) {
      out.next(state.step_down(inverse[m], load_column(row, 1 + m)));
    }
  } else {
    if (const int ragged = (n + 1) % 4; ragged > 0) {
      vec column[4];
      load_columns(row, in_register(std::ptrdiff_t{n + 1 - ragged}), column);
      BOYS_DETAIL_UNROLL
      for (int k = 2; k >= 0; --k) {
        if (k < ragged) {
          out.next(state.step_down(inverse[n - ragged + k], column[k]));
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
