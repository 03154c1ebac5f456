// A shared library that gives the proof the tables as the compiler sees them, and the fused
// multiply-add that NumPy lacks.
#include <boys/detail/tables/elementary.hpp>
#include <boys/detail/tables/grid.hpp>
#include <boys/detail/tables/low_orders.hpp>
#include <boys/detail/tables/series.hpp>

#include <cmath>
#include <cstddef>

namespace tables = boys::detail::tables;

struct span {
  const void* data;
  std::size_t bytes;
};

#define EXPORT(name, table)                                                                        \
  extern "C" span name() { return {&(table), sizeof(table)}; }

EXPORT(grid, tables::grid.row)
EXPORT(ratios_1, tables::grid_polynomials.at[1].ratio)
EXPORT(ratios_2, tables::grid_polynomials.at[2].ratio)
EXPORT(ratios_3, tables::grid_polynomials.at[3].ratio)
EXPORT(ratios_4, tables::grid_polynomials.at[4].ratio)
EXPORT(inverse_half_odd, tables::inverse_half_odd.at)
EXPORT(polynomials_1, tables::polynomials_1.row)
EXPORT(polynomials_2, tables::polynomials_2.row)
EXPORT(polynomials_4, tables::polynomials_4.row)
EXPORT(leading_value, tables::leading_terms.value)
EXPORT(leading_scale, tables::leading_terms.scale)
EXPORT(leading_series, tables::leading_terms.series)
EXPORT(inverse_centre, tables::leading_terms.inverse_centre)
EXPORT(half_root_pi, tables::half_root_pi<double>)
EXPORT(half_root_pi_high, tables::half_root_pi_high)
EXPORT(half_root_pi_low, tables::half_root_pi_low)
EXPORT(pi, tables::pi<double>)
EXPORT(pi_high, tables::pi_high)
EXPORT(pi_low, tables::pi_low<double>)

extern "C" void multiply_add(const double* a, const double* b, double* c, std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) {
    c[i] = std::fma(a[i], b[i], c[i]);
  }
}
