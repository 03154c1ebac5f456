// The short range as the difference of two upper tails, with an order in each lane. With y = s x,
//
//   I_m = s^(m + 1/2) e^(-y) T_m(y) - e^(-x) T_m(x),
//
// where e^(-x) T_m(x) is the integral of t^(2m) e^(-x t^2) from 1 to infinity. T_m is smooth, and
// comes from a table of polynomials up to order 3. The recursion of tails.inl gives four more.
//
// Region: 3/4 <= y < 530, and orders up to both 7 and x. Error: up to 30 ulp.
#ifndef BOYS_DETAIL_FILE
#include "../../math/tabulated_exp.inl"
#include "../../tables/tails.hpp"
#include "long_range.inl"
#define BOYS_DETAIL_FILE "../attenuated/kernels/tabulated_tails.inl"
#include "../../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

inline constexpr int top_tabulated_tail = tables::tail_polynomials.orders - 1;
inline constexpr int top_order_from_table = 7;
// Up to this y, an x whose tail counts is still in the table.
inline constexpr double tabulated_tails_end = 530;
static_assert(tabulated_tails_end + asymptotic_from(top_order_from_table) < exp_limit &&
              exp_limit < tables::tail_polynomials.end);

// T_m(y), with the next orders in the next lanes.
BOYS_DETAIL_INLINE vec scaled_tails(int m, double y) {
  constexpr int cell_shift = 48; // 16 cells to an octave
  constexpr int pitch = tables::tail_polynomials.orders;
  const std::uint64_t cell = to_bits(y) >> cell_shift;
  const std::uint64_t first = to_bits(tables::tail_polynomials.start) >> cell_shift;
  const double* const c = table<tables::tail_polynomials>().row[cell - first] + m;
  const vec at = broadcast<vec>(y);
  const vec_bits middle =
      (to_bits(at) & integer_constant<vec_bits>(~std::uint64_t{0} << cell_shift)) |
      integer_constant<vec_bits>(std::uint64_t{1} << (cell_shift - 1));
  const vec h = opaque(at - bit_cast<vec>(middle));
  const vec square = h * h;
  vec sum = two_terms(c + 8 * pitch, pitch, h);
  BOYS_DETAIL_UNROLL
  for (int k = 6; k >= 2; k -= 2) {
    sum = mul_add(sum, square, two_terms(c + k * pitch, pitch, h));
  }
  return mul_add(sum, square, load<vec>(c + pitch) * h) + load<vec>(c);
}

// Gives out.put() the orders up to n.
template <class Out>
BOYS_DETAIL_INLINE void tabulated_tails(int n, double x, attenuated_argument<double> a, Out out) {
  // From this distance on, the tail at x is negligible beside that at y. The branch comes after
  // the work on that, which a wrong prediction then does not delay.
  const bool both = x - a.y < asymptotic_from(n);
  const double root_s = root(a.s);
  const double factor = mul_add(-a.lost, root_s, root_s);
  const double decay_at_y = tabulated_decay<>::at(a.y);
  double decay_at_x = 0;
  vec power{};
  vec value{};
  for (int m = 0; m <= top_tabulated_tail && (m == 0 || m <= n); m += lanes) {
    power = half_odd_powers<vec>(m, a.s, factor);
    value = power * decay_at_y * scaled_tails(m, a.y); // The polynomial is ready last.
    if (both) {
      decay_at_x = m == 0 ? tabulated_decay<>::at(opaque(x)) : decay_at_x;
      value = mul_add(broadcast<vec>(-decay_at_x), scaled_tails(m, opaque(x)), value);
    }
    out.put(m, value, n + 1 - m);
  }
  if (n > top_tabulated_tail) {
    const double w = 1 / x;
    double last = lane_of(value, lanes - 1);
    double source = lane_of(power, lanes - 1) * decay_at_y;
    for (int m = top_tabulated_tail; m < n; ++m, source *= a.s) {
      last = w * mul_add(m + 0.5, last, 0.5 * (source - decay_at_x));
      out.put(m + 1, last, 1);
    }
  }
}

BOYS_DETAIL_END_TARGET
