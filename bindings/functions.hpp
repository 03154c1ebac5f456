// The definitions of the functions in boys.h. CMakeLists.txt gives each a source file of its own,
// so that a program links only what it calls.
#pragma once

#undef BOYS_SEPARATE_COMPILATION // A parent may define it for all its files.

#include "exported.h"

#include <boys/boys.hpp>

#include <cstdint>

namespace boys::detail::bindings {

static_assert(BOYS_MAX_ORDER == max_order);
static_assert(BOYS_MAX_TRUNCATED_ORDER == max_truncated_order);
static_assert(BOYS_MAX_ROOTS == max_roots);
static_assert(BOYS_MAX_COMPLEX_ROOTS == max_complex_roots);
static_assert(BOYS_BAD_ORDER == static_cast<int>(status::bad_order));
static_assert(BOYS_BAD_STRIDE == static_cast<int>(status::bad_stride));

// C's complex numbers and C++'s are both an array of two doubles.
using complex = std::complex<double>;

template <class T> BOYS_DETAIL_HOST_INLINE T to_cpp(T z) { return z; }
BOYS_DETAIL_HOST_INLINE complex to_cpp(boys_complex z) { return {__real__ z, __imag__ z}; }
BOYS_DETAIL_HOST_INLINE complex* to_cpp(boys_complex* z) { return reinterpret_cast<complex*>(z); }
BOYS_DETAIL_HOST_INLINE const complex* to_cpp(const boys_complex* z) {
  return reinterpret_cast<const complex*>(z);
}

BOYS_DETAIL_HOST_INLINE double to_c(double z) { return z; }
BOYS_DETAIL_HOST_INLINE int to_c(status s) { return static_cast<int>(s); }
BOYS_DETAIL_HOST_INLINE boys_complex to_c(complex z) {
  boys_complex result = z.real();
  __imag__ result = z.imag();
  return result;
}

// An order that is out of range stays so.
BOYS_DETAIL_HOST_INLINE int narrowed(std::int32_t n) { return n; }
BOYS_DETAIL_HOST_INLINE int narrowed(std::int64_t n) {
  if (BOYS_DETAIL_LIKELY(static_cast<std::uint64_t>(n) <= max_order)) {
    return static_cast<int>(n);
  }
  return n < 0 ? -1 : max_order + 1;
}

} // namespace boys::detail::bindings

using namespace boys::detail::bindings;

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names, types and parameters.

// The subroutines of direct.inc, which Fortran programs call. The status is set first, from
// whether n `is_valid`, so that the call can be a jump. An absent `stat` is null.
#define FORTRAN_ENTRY(name, Count, Stat, is_valid, call, ...)                                      \
  extern "C" BOYS_DETAIL_EXPORT void boys_detail_##name(Count count, __VA_ARGS__, Stat* stat) {    \
    const int n = narrowed(count);                                                                 \
    if (BOYS_DETAIL_UNLIKELY(stat != nullptr)) {                                                   \
      *stat = (is_valid) ? BOYS_OK : BOYS_BAD_ORDER;                                               \
    }                                                                                              \
    call;                                                                                          \
  }
#define FOR_FORTRAN(name, ...)                                                                     \
  FORTRAN_ENTRY(name##_4_4, std::int32_t, std::int32_t, __VA_ARGS__)                               \
  FORTRAN_ENTRY(name##_8_8, std::int64_t, std::int64_t, __VA_ARGS__)                               \
  FORTRAN_ENTRY(name##_4_8, std::int32_t, std::int64_t, __VA_ARGS__)                               \
  FORTRAN_ENTRY(name##_8_4, std::int64_t, std::int32_t, __VA_ARGS__)
#define ORDERS_FOR_FORTRAN(name, ...) FOR_FORTRAN(name, boys::detail::is_order(n), __VA_ARGS__)
#define ROOTS_FOR_FORTRAN(name, most, ...) FOR_FORTRAN(name, n >= 1 && n <= most, __VA_ARGS__)

#define DEFINE_F(name, space, T)                                                                   \
  T boys_##name(int n, T z) { return to_c(space::F(n, to_cpp(z))); }
#define DEFINE_F_ALL(name, space, T)                                                               \
  int boys_##name(int n, T z, T* out) { return to_c(space::F_all(n, to_cpp(z), to_cpp(out))); }    \
  ORDERS_FOR_FORTRAN(name, space::F_all(n, to_cpp(*z), to_cpp(out)), const T* z, T* out)
#define DEFINE_F_BATCH(name, space, T)                                                             \
  int boys_##name(int n, const T* z, size_t count, T* out, size_t stride) {                        \
    return to_c(space::F_batch(n, to_cpp(z), count, to_cpp(out), stride));                         \
  }

// p is s, u or r, and `highest` the highest order.
#define DEFINE_SCREENED_F(name, space, p, highest)                                                 \
  double boys_##name(int n, double x, double p) { return space::F(n, x, p); }
#define DEFINE_SCREENED_F_ALL(name, space, p, highest)                                             \
  int boys_##name(int n, double x, double p, double* out) {                                        \
    return to_c(space::F_all(n, x, p, out));                                                       \
  }                                                                                                \
  FOR_FORTRAN(name, boys::detail::is_order(n, highest), boys_##name(n, *x, *p, out),               \
              const double* x, const double* p, double* out)
#define DEFINE_SCREENED_F_BATCH(name, space, p, highest)                                           \
  int boys_##name(int n, const double* x, const double* p, size_t count, double* out,              \
                  size_t stride) {                                                                 \
    return to_c(space::F_batch(n, x, p, count, out, stride));                                      \
  }

#define DEFINE_RYS(name, space, T, most)                                                           \
  int boys_##name(int n, T z, T* roots, T* weights) {                                              \
    return to_c(space::rys_roots(n, to_cpp(z), to_cpp(roots), to_cpp(weights)));                   \
  }                                                                                                \
  ROOTS_FOR_FORTRAN(name, most, space::rys_roots(n, to_cpp(*z), to_cpp(r), to_cpp(w)), const T* z, \
                    T* r, T* w)
#define DEFINE_RYS_BATCH(name, space, T)                                                           \
  int boys_##name(int n, const T* z, size_t count, T* roots, T* weights, size_t stride,            \
                  size_t step) {                                                                   \
    return to_c(                                                                                   \
        space::rys_batch(n, to_cpp(z), count, to_cpp(roots), to_cpp(weights), stride, step));      \
  }                                                                                                \
  extern "C" BOYS_DETAIL_EXPORT void boys_detail_##name(                                           \
      int n, const T* z, size_t count, T* r, T* w, size_t stride, size_t step, int* status) {      \
    *status = boys_##name(n, z, count, r, w, stride, step);                                        \
  }
#define DEFINE_SCREENED_RYS(name, space, p)                                                        \
  int boys_##name(int n, double x, double p, double* roots, double* weights) {                     \
    return to_c(space::rys_roots(n, x, p, roots, weights));                                        \
  }                                                                                                \
  ROOTS_FOR_FORTRAN(name, BOYS_MAX_ROOTS, boys_##name(n, *x, *p, r, w), const double* x,           \
                    const double* p, double* r, double* w)

// NOLINTEND(bugprone-macro-parentheses)
