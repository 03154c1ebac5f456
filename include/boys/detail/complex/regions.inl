// The map of the complex plane: which kernel serves where, for Im z >= 0. docs/method.md has the
// picture. With F_0 = sqrt(pi/z)/2 - e^(-z) S(z), the first match wins:
//
//   all orders   n <= 3, far to the right     the leading term and the forward recursion
//   all orders   n <= 40, beside x >= 0       the real grid
//   F_0          |z| < 2                      Taylor's series
//   F_0          beside x < 0                 Dawson's integral
//   F_0          Re z >= 40                   the leading term
//   F_0          |z| >= 42                    the asymptotic series of S
//   F_0          outside a parabola           the rational form of S
//   F_0          the rest                     Gauss-Legendre quadrature
//   F_n          |z| < n or |z| < 2           an exponential sum, or Kummer's series
//
// The other orders come by recursion, forward from F_0 up to |z|, and backward from F_n. The
// forward recursion sets the error: near a zero, F_n is the difference of two terms that are four
// times its size (seven at n = 128), and one is a product of n rounded factors. So it is
// compensated, but for up to three steps that cancel little.
//
// Beside the real axis every kernel has real coefficients, so the imaginary part is Im z times a
// real number, with full relative accuracy. Every formula has terms in 1 and terms in e^(-z); the
// scaled function puts e^z and 1 in their places, and so needs no kernels of its own.
//
// A new kernel needs a name in `enum kernel`, among those for F_0 or those for F_n, and a line in
// run_kernel. In map_regions, set its flags, and has_leading_term or descends to match. The single
// and batch code then call it. Test it alone in tests/complex/kernels.cpp.
#ifndef BOYS_DETAIL_FILE
#include "../math/dawson.inl"
#include "../math/exp.inl"
#include "../tables/exponential_sum.hpp"
#include "../tables/rational.hpp"
#include "kernels/asymptotic.inl"
#include "kernels/exponential_sum.inl"
#include "kernels/gauss_legendre.inl"
#include "kernels/grid.inl"
#include "kernels/rational.inl"
#include "kernels/taylor.inl"
#define BOYS_DETAIL_FILE "../complex/regions.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// The kernels for F_0 or S come first, and those for F_n from first_top_kernel on.
enum kernel : int {
  use_taylor,
  use_rational,
  use_asymptotic,
  use_dawson,
  use_gauss_legendre,
  use_short_kummer,
  use_kummer,
  use_exponential_sum,
  kernel_count
};
inline constexpr int first_top_kernel = use_short_kummer;

// Half the width of the strip about the real axis. Its kernels are series with real coefficients,
// in which a small imaginary part keeps its own digits.
inline constexpr double strip_width = 0.25;
// Inside, sqrt(pi/z)/2 and e^(-z) S(z) cancel.
inline constexpr double taylor_radius = 2;
// Outside, the asymptotic series reaches full precision.
inline constexpr double asymptotic_radius = 42;
// |z| + Re z on the parabola that keeps the rational form away from its poles.
inline constexpr double parabola = 3.125;
// To the right, e^(-z) S(z) is below 2^-60 of the leading term, and F_0 needs no kernel.
inline constexpr double leading_term_alone = 40;
// To the right, the exponential sums cancel.
inline constexpr double exponential_sum_limit = 4;
// Below the first, Kummer's series is the shorter way. Above the second there is no fit.
inline constexpr int exponential_sum_lowest = 9;
inline constexpr int exponential_sum_highest = 40;

// A bit for each argument.
using flags = std::uint64_t;

// On which side of each boundary some arguments lie.
struct boundary_tests {
  flags within_taylor, within_asymptotic, within_order, within_parabola, within_strip;
  flags left_of_grid, left_of_exponential_sum_limit, needs_s, needs_exponential;

  // Adds the arguments in z, from bit `first` on.
  template <class V> BOYS_DETAIL_INLINE void add(int n, cx<V> z, int first) {
    const V r2 = norm(z);
    const V parabola_side = mul_add(z.im, z.im, 2 * parabola * z.re);
    // Where Re z is at least this and Im z, the terms in e^(-z) are negligible at every order.
    const V far_right = larger(z.im, broadcast<V>(leading_term_alone + 4 * n));
    within_taylor |= flags{flags_below(r2, taylor_radius * taylor_radius)} << first;
    within_asymptotic |= flags{flags_below(r2, asymptotic_radius * asymptotic_radius)} << first;
    within_parabola |= flags{flags_below(parabola_side, parabola * parabola)} << first;
    within_strip |= flags{flags_below(z.im, strip_width)} << first;
    left_of_grid |= flags{flags_below(z.re, -1.0 / 64)} << first;
    needs_s |= flags{flags_below(z.re, leading_term_alone)} << first;
    needs_exponential |= flags{flags_below(z.re - far_right, 0)} << first;
    if (n > 0) {
      within_order |= flags{flags_below(r2, n * n)} << first;
      left_of_exponential_sum_limit |= flags{flags_below(z.re, exponential_sum_limit)} << first;
    }
  }
};

struct region_map {
  // Two kernels give all orders with no exponential. Where neither serves, the rest applies.
  flags uses_leading_term, uses_grid;
  flags uses[kernel_count];
  flags has_leading_term; // F_0 is sqrt(pi/z)/2 - e^(-z) S(z), and the kernel, if any, gives S.
  flags descends; // F_n has a kernel, and lower orders come from it by the backward recursion.
};

template <bool Scaled> BOYS_DETAIL_INLINE region_map map_regions(int n, boundary_tests is) {
  const flags outer = ~is.within_taylor;
  const flags negative_axis = outer & is.within_strip & is.left_of_grid;
  const flags middle = outer & is.within_asymptotic & ~negative_axis;
  const bool has_fit = n >= exponential_sum_lowest && n <= exponential_sum_highest;
  const flags fitted = has_fit ? is.left_of_exponential_sum_limit & ~is.within_strip : 0;

  region_map map;
  map.uses_leading_term = !Scaled && n <= top_plain_order ? ~is.needs_exponential : 0;
  map.uses_grid = !Scaled && n <= grid_top_order
                      ? is.within_strip & ~is.left_of_grid & ~map.uses_leading_term
                      : 0;
  map.uses[use_taylor] = is.within_taylor;
  map.uses[use_rational] = middle & ~is.within_parabola & is.needs_s;
  map.uses[use_asymptotic] = ~is.within_asymptotic & ~negative_axis & is.needs_s;
  map.uses[use_dawson] = negative_axis;
  map.uses[use_gauss_legendre] = middle & is.within_parabola;
  map.uses[use_short_kummer] = n > 0 ? is.within_taylor : 0;
  map.uses[use_kummer] = outer & is.within_order & ~fitted;
  map.uses[use_exponential_sum] = outer & is.within_order & fitted;
  map.has_leading_term = outer & ~negative_axis & ~map.uses[use_gauss_legendre];
  map.descends = map.uses[use_short_kummer] | (outer & is.within_order);
  return map;
}

BOYS_DETAIL_INLINE boundary_tests test_boundaries(int n, cx<double> z) {
  boundary_tests is{};
  is.add(n, z, 0);
  return is;
}

template <kernel Kernel, class V>
BOYS_DETAIL_INLINE cx<V> run_kernel(int n, cx<V> z, factors<cx<V>> f) {
  if constexpr (Kernel == use_taylor) {
    return f.algebraic * taylor<tables::taylor.size>(z);
  } else if constexpr (Kernel == use_rational) {
    return rational(z, table<tables::rational>());
  } else if constexpr (Kernel == use_asymptotic) {
    return asymptotic(z, table<tables::asymptotic>());
  } else if constexpr (Kernel == use_dawson) {
    if constexpr (is_vector<V>) {
      for (int lane = 0; lane < lanes; ++lane) {
        const cx<double> value = scaled_order_zero(cx<double>{z.re[lane], z.im[lane]});
        z.re[lane] = value.re;
        z.im[lane] = value.im;
      }
      return f.decay * z;
    } else {
      return f.decay * scaled_order_zero(z);
    }
  } else if constexpr (Kernel == use_gauss_legendre) {
    return gauss_legendre(z, f, table<tables::gauss_legendre>(), arctan_series(z));
  } else if constexpr (Kernel == use_short_kummer || Kernel == use_kummer) {
    const auto& stop =
        Kernel == use_kummer ? table<tables::kummer_stop>() : table<tables::kummer_stop_small>();
    return unpack(kummer(n, stop.at[n], pack(z), pack(f.decay)));
  } else {
    const int order = n <= 16 ? 16 : n <= 24 ? 24 : 40;
    const auto& fit = n <= 16   ? table<tables::exponential_sum_16>()
                      : n <= 24 ? table<tables::exponential_sum_24>()
                                : table<tables::exponential_sum_40>();
    return exponential_sum(n, z, f, fit, order);
  }
}

// Whether the map covers z, which holds while no intermediate value can overflow or underflow.
// The rest, NaN included, goes to any_precision/regions.hpp.
template <bool Scaled, class V> BOYS_DETAIL_INLINE auto on_the_map(int n, cx<V> z) {
  // The leading term of F_n stays above 2^-700, so that e^(-z) may be dropped below 2^-865.
  const double limit = n <= exponential_sum_highest ? phase_limit : 1024;
  const bits_of<V> growth = Scaled ? to_bits(z.re) : to_bits(z.re) ^ sign_bit;
  return (to_bits(z.im) & ~sign_bit) <= to_bits(limit) &&
         (growth <= to_bits(exp_limit) || (growth ^ sign_bit) <= to_bits(limit));
}

BOYS_DETAIL_END_TARGET
