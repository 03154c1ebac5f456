// F and F_batch for each family in libboys.F90. A pure Fortran procedure cannot call a function
// that writes to its arguments, so these give the status through a pointer.
#include "functions.hpp"
#include "real128.hpp"

namespace {

// As in libboys.F90. The Fortran library of 0.2.0 passes 1 for F_all, with one argument and one
// row, and 2 for F_batch. So every shape but the first must stay a batch.
enum : int { one_order, batch };

// `parameter` is nothing, or the array of s, u or r.
template <auto One, auto Batch, class T, class... Parameter>
int call(int shape, int n, size_t count, T* out, size_t rows, const T* x, Parameter... parameter) {
  if (shape == one_order) {
    *out = One(n, *x, *parameter...);
    return BOYS_OK;
  }
  // `out` has `rows` rows, so a longer x would overrun it even at n = 0.
  if (rows < count && n >= 0 && n <= BOYS_MAX_ORDER) {
    return BOYS_BAD_STRIDE;
  }
  return static_cast<int>(Batch(n, x, parameter..., count < rows ? count : rows, out, rows));
}

} // namespace

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and types.
#define GLUE(name, T, one, many, ...)                                                              \
  extern "C" BOYS_DETAIL_EXPORT void boys_detail_##name(int shape, int n, const T* x,              \
                                                        [[maybe_unused]] const T* p, size_t count, \
                                                        T* out, size_t rows, int* status) {        \
    *status = call<one, many>(shape, n, count, out, rows, __VA_ARGS__);                            \
  }
#define C_GLUE(name, T, f, type, ...) GLUE(name, T, f##type, f##_batch##type, __VA_ARGS__)
// NOLINTEND(bugprone-macro-parentheses)

C_GLUE(plain_real, double, boys_f, , x)
C_GLUE(scaled_real, double, boys_scaled_f, , x)
C_GLUE(plain_complex, boys_complex, boys_f, _complex, x)
C_GLUE(scaled_complex, boys_complex, boys_scaled_f, _complex, x)
C_GLUE(long_range, double, boys_long_range_f, , x, p)
C_GLUE(short_range, double, boys_short_range_f, , x, p)
C_GLUE(yukawa, double, boys_yukawa_f, , x, p)
C_GLUE(slater, double, boys_slater_f, , x, p)
C_GLUE(truncated, double, boys_truncated_f, , x, p)
#ifdef BOYS_REAL128
GLUE(plain_quad, real128, boys::F<real128>, boys::F_batch<real128>, x)
GLUE(scaled_quad, real128, boys::scaled::F<real128>, boys::scaled::F_batch<real128>, x)
ORDERS_FOR_FORTRAN(f_all_quad, boys::F_all(n, *z, out), const real128* z, real128* out)
ORDERS_FOR_FORTRAN(scaled_f_all_quad, boys::scaled::F_all(n, *z, out), const real128* z,
                   real128* out)
#endif
