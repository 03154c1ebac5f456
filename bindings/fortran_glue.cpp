// Subroutines for boys.f90. A pure Fortran procedure cannot call a function that writes to its
// arguments, so these give the status through a pointer.
#include <boys/boys.h>

namespace {

// `out` has `rows` rows, so a longer z would overrun it even at n = 0.
template <class T, class Batch>
int checked(Batch batch, int n, const T* z, size_t count, T* out, size_t rows) {
  if (rows < count && n >= 0 && n <= BOYS_MAX_ORDER) {
    return BOYS_BAD_STRIDE;
  }
  return batch(n, z, count < rows ? count : rows, out, rows);
}

} // namespace

extern "C" {

void boys_detail_all_real(bool scaled, int n, double z, double* out, int* status) {
  *status = (scaled ? boys_scaled_f_all : boys_f_all)(n, z, out);
}

void boys_detail_all_complex(bool scaled, int n, boys_complex z, boys_complex* out, int* status) {
  *status = (scaled ? boys_scaled_f_all_complex : boys_f_all_complex)(n, z, out);
}

void boys_detail_batch_real(bool scaled, int n, const double* z, size_t count, double* out,
                            size_t rows, int* status) {
  *status = checked(scaled ? boys_scaled_f_batch : boys_f_batch, n, z, count, out, rows);
}

void boys_detail_batch_complex(bool scaled, int n, const boys_complex* z, size_t count,
                               boys_complex* out, size_t rows, int* status) {
  *status =
      checked(scaled ? boys_scaled_f_batch_complex : boys_f_batch_complex, n, z, count, out, rows);
}
}
