// The functions of boys.h for the Boys function itself.
#include "exported.h"

#include <boys/boys.hpp>

namespace {

static_assert(BOYS_MAX_ORDER == boys::max_order);
static_assert(BOYS_BAD_ORDER == static_cast<int>(boys::status::bad_order));
static_assert(BOYS_BAD_STRIDE == static_cast<int>(boys::status::bad_stride));

// C's complex numbers and C++'s are both an array of two doubles.
using complex = std::complex<double>;

double to_cpp(double z) { return z; }
double* to_cpp(double* z) { return z; }
const double* to_cpp(const double* z) { return z; }
complex to_cpp(boys_complex z) { return {__real__ z, __imag__ z}; }
complex* to_cpp(boys_complex* z) { return reinterpret_cast<complex*>(z); }
const complex* to_cpp(const boys_complex* z) { return reinterpret_cast<const complex*>(z); }

double to_c(double z) { return z; }
int to_c(boys::status status) { return static_cast<int>(status); }
boys_complex to_c(complex z) {
  boys_complex result = z.real();
  __imag__ result = z.imag();
  return result;
}

} // namespace

// NOLINTBEGIN(bugprone-macro-parentheses): T is a type, and space a namespace.
#define DEFINE_THREE(T, space, one, all, batch)                                                    \
  T one(int n, T z) { return to_c(space::F(n, to_cpp(z))); }                                       \
  int all(int n, T z, T* out) { return to_c(space::F_all(n, to_cpp(z), to_cpp(out))); }            \
  int batch(int n, const T* z, size_t count, T* out, size_t stride) {                              \
    return to_c(space::F_batch(n, to_cpp(z), count, to_cpp(out), stride));                         \
  }
// NOLINTEND(bugprone-macro-parentheses)

DEFINE_THREE(double, boys, boys_f, boys_f_all, boys_f_batch)
DEFINE_THREE(double, boys::scaled, boys_scaled_f, boys_scaled_f_all, boys_scaled_f_batch)
DEFINE_THREE(boys_complex, boys, boys_f_complex, boys_f_all_complex, boys_f_batch_complex)
DEFINE_THREE(boys_complex, boys::scaled, boys_scaled_f_complex, boys_scaled_f_all_complex,
             boys_scaled_f_batch_complex)
