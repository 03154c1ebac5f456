// The map of the real axis: which kernel serves where, for float and double. The first match wins.
//
//   n <= 3    0 <= x < 47.75      piecewise polynomials
//   n <= 3    47.75 <= x < 2^65   the leading asymptotic term
//   n <= 7    64 <= x < 2^65      the same
//   n <= 40   -1/32 < x <= 512    Taylor's series on the grid
//   n <= 40   512 < x <= 2^27     the grid, folded
//   n > 40    -1/32 < x < 2^1021  the above to order 40, then the recursions
//   n <= 40   2^27 < x < 2^1021   the grid, folded, with care for underflow
//   any n     -600 <= x < 0       Dawson's integral and the recursions
//   the rest                      the asymptotic series of any_precision/, or the limit
//
// The scaled function is e^x times the plain one. For it, every row ends at exp_limit.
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

// Whether from <= x < to, for from >= 0 and limits of at most eight significant bits. It is an
// integer test, which -ffast-math leaves alone, on the bits from which the kernels take their cell.
BOYS_DETAIL_INLINE bool is_between(double x, double from, double to) {
  return (to_bits(x) >> 45) - (to_bits(from) >> 45) < (to_bits(to) >> 45) - (to_bits(from) >> 45);
}

// The x at which the rows of the leading term end.
template <bool Scaled>
inline constexpr double leading_term_end = Scaled ? exp_limit : asymptotic_end;
// The grid_key() at which the folded grid ends. That of exp_limit is 22 cells beyond x = 512.
template <bool Scaled>
inline constexpr std::uint64_t folded_end = Scaled ? grid_end + (std::uint64_t{22} << key_shift)
                                                   : lightly_folded_end;
// The same for the orders above the grid's.
template <bool Scaled>
inline constexpr std::uint64_t high_orders_end = Scaled ? folded_end<true> : heavily_folded_end;

// The map from its third row on. Top is a bound on n, and is above 8 only if n is.
template <bool Scaled, int Top, class Job>
BOYS_DETAIL_INLINE auto map_higher_orders(int n, double x, Job job) {
  const int bounded = Top < grid_top_order && n > Top ? Top : n; // It is n; tell the compiler.
  if (BOYS_DETAIL_LIKELY(Top <= grid_top_order || n <= grid_top_order)) {
    if constexpr (Top > 3 && Top <= 8) {
      if (n > 3 && n <= 7 && is_between(x, 64, leading_term_end<Scaled>)) {
        return job.template run<short_vectors::tabulated_leading_term<2>>(n, x);
      }
    }
    // Up to x = 512, skip the range reduction. This shortcut is left out where it would not repay
    // its code: without vectors, and for low orders, which come here only for x < 0 or huge x.
    if constexpr (lanes > 1) {
      if (BOYS_DETAIL_LIKELY(n > 3 && grid_key(x) < grid_end)) {
        return job.template run<taylor_grid<false, (Top > 8)>>(bounded, x);
      }
    }
    if (BOYS_DETAIL_LIKELY(grid_key(x) < folded_end<Scaled>)) {
      return job.template run<taylor_grid<true, (Top > 8)>>(bounded, x);
    }
  } else if constexpr (Top > grid_top_order) {
    if (grid_key(x) < high_orders_end<Scaled>) {
      return job.above_grid(n, x);
    }
  }
  return job.rare(n, x);
}

template <bool Scaled, int Top, class Job>
BOYS_DETAIL_OUTLINE typename Job::result call_higher_orders(int n, double x, Job job) {
  return map_higher_orders<Scaled, Top>(n, x, job);
}

// Returns job.run<Kernel>(n, x), job.above_grid(n, x) or job.rare(n, x). Top is a bound on n.
// Unless Inline, only the first two rows become part of the caller.
template <bool Scaled, int Top = max_order, bool Inline = false, class Job>
BOYS_DETAIL_INLINE auto map_real_axis(int n, double x, Job job) {
  using polynomial = short_vectors::piecewise_polynomial;
  if (BOYS_DETAIL_LIKELY(n <= polynomial::top_order)) {
    if (is_between(x, 0, polynomial::end)) {
      return job.template run<polynomial>(n, x);
    }
    if (BOYS_DETAIL_LIKELY(is_between(x, polynomial::end, leading_term_end<Scaled>))) {
      return job.template run<short_vectors::tabulated_leading_term<1>>(n, x);
    }
  }
  if constexpr (Inline) {
    return map_higher_orders<Scaled, Top>(n, x, job);
  } else if constexpr (Top > 8) {
    // Orders up to 8 have a function of their own, which then needs no stack frame.
    return n <= 8 ? call_higher_orders<Scaled, 8>(n, x, job)
                  : call_higher_orders<Scaled, Top>(n, x, job);
  } else {
    return call_higher_orders<Scaled, Top>(n, x, job);
  }
}

BOYS_DETAIL_END_TARGET
