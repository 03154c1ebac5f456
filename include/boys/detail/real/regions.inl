// The map of the real axis: which kernel serves where, for float and double. The first match wins.
//
// One argument, in map_real_axis:
//
//   n <= 3    0 <= x < 48         polynomials
//   n <= 3    48 <= x < 2^65      the leading asymptotic term
//   n <= 7    64 <= x < 2^65      the same
//   n <= 40   -1/32 < x <= 512    Taylor's series on the grid
//   n <= 40   512 < x <= 2^27     the grid, folded
//   n > 40    -1/32 < x < 2^1021  the above to order 40, then the recursions
//   rare arguments, in rare.inl:
//   n <= 40   2^27 < x < 2^1021   the grid, folded, with care for underflow
//   any n     -600 <= x < 0       Dawson's integral and the recursions
//   any n     the rest            the asymptotic series of any_precision/, or the limit
//
// A batch, first by its length, in map_batch_length:
//
//   under 4 arguments   one by one
//   under 8             vectors of at most 4 lanes
//   the rest            the widest vectors
//
// and then by its order, in map_real_batch. An x outside its row's range goes by the first table.
//
//   n <= 1    0 <= x < 2^65       polynomials, folded; the leading term if all 64 are far
//   n <= 3    0 <= x < 2^65       the same; but vectors of 8 lanes are faster on the grid
//   n <= 8    -1/32 < x <= 2^27   the grid, folded; the leading term if a whole vector is far
//   n <= 40   -1/32 < x <= 2^27   the grid, folded, for order n; then a descent
//   n > 40    -1/32 < x < 2^1021  the above to order 40, then the recursions
//
// With 4 lanes, the first arguments go one by one where that is cheaper than another vector: one of
// five at n = 1 to 3, and two of six at n = 2 and 3. At n = 4 to 8, grid_block does the same with
// the first of a block of 4k + 1.
//
// A caller's vector, in lanes.inl. Above n = 8 it is a batch.
//
//   n <= 8    all lanes are far   the leading term
//   n <= 3    0 <= x < 2^65       polynomials, folded
//   n <= 8    0 <= x < 2^65       the leading term in the far lanes, and the grid in the others
//
// "Far" is from asymptotic_from(n) to 2^65. The scaled function is e^x times the plain one, and for
// it every row ends at exp_limit.
#ifndef BOYS_DETAIL_FILE
#include "../types/status.hpp"
#include "kernels/asymptotic.inl"
#include "kernels/high_orders.inl"
#include "kernels/polynomial.inl"
#define BOYS_DETAIL_FILE "../real/regions.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// From here on, the terms in e^(-x) do not count up to the last order of the leading term's table.
inline constexpr double higher_leading_from = 64;
inline constexpr int top_leading_order = 7;
static_assert(higher_leading_from >= asymptotic_from(top_leading_order));
static_assert(top_leading_order <
              sizeof asymptotic_table::value / sizeof asymptotic_table::value[0] * 4);
static_assert(top_polynomial_order < top_leading_order && top_leading_order <= top_summed_order);
// Up to here each order has a batch loop of its own.
inline constexpr int top_own_loop_order = 4;
static_assert(top_own_loop_order == 4, "map_real_batch names each of them");

// Where the rows end: in x for the leading term, and in grid_key() for the others.
inline constexpr std::uint64_t cells_to_exp_limit =
    static_cast<std::uint64_t>(exp_limit - 512) / 4; // each 4 wide
inline constexpr std::uint64_t key_of_exp_limit = grid_end + (cells_to_exp_limit << key_shift);
template <bool Scaled>
inline constexpr double leading_term_end = Scaled ? exp_limit : asymptotic_end;
template <bool Scaled>
inline constexpr std::uint64_t folded_end = Scaled ? key_of_exp_limit : lightly_folded_end;
template <bool Scaled>
inline constexpr std::uint64_t high_orders_end = Scaled ? key_of_exp_limit : heavily_folded_end;

// Whether from <= x < to, for from >= 0 and limits of at most eight significant bits. It is an
// integer test, which -ffast-math leaves alone, on the bits from which the kernels take their cell.
BOYS_DETAIL_INLINE bool is_between(double x, double from, double to) {
  const std::uint64_t first = to_bits(from) >> key_shift;
  return (to_bits(x) >> key_shift) - first < (to_bits(to) >> key_shift) - first;
}

// A job says what to do with the kernel of the row, and each function here returns what it returns:
//
//   job.run<Kernel>(n, x)     a kernel of kernels/
//   job.other_rows(n, x)      map_other_rows, in line or by leave_to_other_rows
//   job.above_grid(n, x)      the last row before the rare ones
//   job.rare(n, x)            those

// The first two rows, which are nearly all that an integral code calls.
template <bool Scaled, class Job> BOYS_DETAIL_INLINE auto map_real_axis(int n, double x, Job job) {
  if (BOYS_DETAIL_LIKELY(n <= top_polynomial_order)) {
    if (is_between(x, 0, polynomial_end)) {
      return job.template run<short_vectors::piecewise_polynomial>(n, x);
    }
    if (BOYS_DETAIL_LIKELY(is_between(x, polynomial_end, leading_term_end<Scaled>))) {
      return job.template run<short_vectors::tabulated_leading_term<1>>(n, x);
    }
  }
  return job.other_rows(n, x);
}

// A job that serves only where that takes no call, and returns whether it did.
template <class Job> struct attempt {
  Job job;

  template <class Kernel> BOYS_DETAIL_INLINE bool run(int n, double x) const {
    job.template run<Kernel>(n, x);
    return true;
  }
  BOYS_DETAIL_INLINE static bool other_rows(int /*n*/, double /*x*/) { return false; }
  BOYS_DETAIL_INLINE static bool rare(int /*n*/, double /*x*/) { return false; }
};

// Those two alone, for a job that needs only `run`. Returns whether one served.
template <bool Scaled, class Job> BOYS_DETAIL_INLINE bool try_first_rows(int n, double x, Job job) {
  return map_real_axis<Scaled>(n, x, attempt<Job>{job});
}

// The rest. Top is a bound on n, which leaves out the code for higher orders. It is above
// top_summed_order only if n is.
template <bool Scaled, int Top, class Job>
BOYS_DETAIL_INLINE auto map_other_rows(int n, double x, Job job) {
  constexpr bool high = Top > top_summed_order;
  BOYS_DETAIL_FALLBACK("real: later rows");
  const bool above_polynomials = n > top_polynomial_order;
  if constexpr (Top > top_polynomial_order && !high) {
    if (above_polynomials && n <= top_leading_order &&
        is_between(x, higher_leading_from, leading_term_end<Scaled>)) {
      return job.template run<short_vectors::tabulated_leading_term<2>>(n, x);
    }
  }
  if (BOYS_DETAIL_LIKELY(Top <= grid_top_order || n <= grid_top_order)) {
    const int bounded = Top < grid_top_order && n > Top ? Top : n; // It is n; tell the compiler.
    // Without vectors, and for low orders, the next row serves these too: this one would not repay
    // its code.
    if constexpr (lanes > 1) {
      if (BOYS_DETAIL_LIKELY(above_polynomials && grid_key(x) < grid_end)) {
        return job.template run<taylor_grid<without_folds, high>>(bounded, x);
      }
    }
    if (BOYS_DETAIL_LIKELY(grid_key(x) < folded_end<Scaled>)) {
      return job.template run<taylor_grid<with_folds, high>>(bounded, x);
    }
  } else if constexpr (Top > grid_top_order) {
    if (grid_key(x) < high_orders_end<Scaled>) {
      return job.above_grid(n, x);
    }
  }
  return job.rare(n, x);
}

// The same out of line, so that the first two rows need no stack frame: one function for the orders
// with short series, and one for the others.
template <bool Scaled, int Top, class Job>
BOYS_DETAIL_OUTLINE auto call_other_rows(int n, double x, Job job) {
  return map_other_rows<Scaled, Top>(n, x, job);
}

template <bool Scaled, int Top = max_order, class Job>
BOYS_DETAIL_INLINE auto leave_to_other_rows(int n, double x, Job job) {
  constexpr int low_top = Top < top_summed_order ? Top : top_summed_order;
  return n <= low_top ? call_other_rows<Scaled, low_top>(n, x, job)
                      : call_other_rows<Scaled, Top>(n, x, job);
}

enum class batch_width { one_by_one, short_vectors, widest };

BOYS_DETAIL_INLINE batch_width map_batch_length(std::size_t count) {
  return count < 4   ? batch_width::one_by_one
         : count < 8 ? batch_width::short_vectors
                     : batch_width::widest;
}

// Calls the member of `job` for the batch's row.
template <class Job> BOYS_DETAIL_INLINE void map_real_batch(int n, Job job) {
  if (n <= 1) {
    if constexpr (lanes == 4) {
      if (n == 1 && job.count < 6) {
        return job.template one_vector<1>();
      }
    }
    n == 0 ? job.template polynomials<0>() : job.template polynomials<1>();
  } else if (n <= top_polynomial_order) {
    // Here a single argument fills a vector by itself, so a second one does not pay for two more.
    if constexpr (lanes == 4) {
      if (job.count < 7) {
        return n == 2 ? job.template one_vector<2>() : job.template one_vector<3>();
      }
    }
    if constexpr (lanes < 8) {
      n == 2 ? job.template polynomials<2>() : job.template polynomials<3>();
    } else {
      n == 2 ? job.template grid<2>(n) : job.template grid<3>(n);
    }
  } else if (n == top_own_loop_order) {
    job.template grid<top_own_loop_order>(n);
  } else if (n <= top_summed_order) {
    job.template grid<top_summed_order>(n);
  } else if (n <= grid_top_order) {
    job.template grid<grid_top_order>(n);
  } else {
    job.above_grid(n);
  }
}

#if BOYS_DETAIL_HAS_VECTORS

// The tests of lanes are on integers too. Each gives the sign bit in the lanes that fail.

// Outside the leading term's range, for the orders up to n.
BOYS_DETAIL_INLINE vec_bits not_far(vec x, int n) {
  return (to_bits(x) - integer_constant<vec_bits>(to_bits(asymptotic_from(n)))) |
         (integer_constant<vec_bits>(to_bits(asymptotic_end) - 1) - to_bits(x));
}

template <bool Scaled> BOYS_DETAIL_INLINE vec_bits outside_polynomials(vec x) {
  return to_bits(x) |
         (integer_constant<vec_bits>(to_bits(leading_term_end<Scaled>) - 1) - to_bits(x));
}

template <bool Scaled> BOYS_DETAIL_INLINE vec_bits outside_grid(vec_bits key) {
  return key | (integer_constant<vec_bits>(folded_end<Scaled> - 1) - key);
}

#endif

BOYS_DETAIL_END_TARGET
