/* The Boys function for C99. Link with boys::c. Each function does what its namesake in boys.hpp
 * does, for double or double complex; those that return int return a BOYS_ status. */
#ifndef BOYS_BOYS_H
#define BOYS_BOYS_H

#include "version.h"

#include <stddef.h> /* NOLINT(modernize-deprecated-headers) */

#ifdef __cplusplus
extern "C" {
__extension__ using boys_complex = double _Complex;
#else
typedef double _Complex boys_complex;
#endif

enum { BOYS_MAX_ORDER = 128 };
enum { BOYS_MAX_TRUNCATED_ORDER = 32 };
enum { BOYS_MAX_ROOTS = 32 };
enum { BOYS_MAX_COMPLEX_ROOTS = 13 };
enum { BOYS_OK, BOYS_BAD_ORDER, BOYS_BAD_STRIDE };

/* F_n(z). */
double boys_f(int n, double z);
boys_complex boys_f_complex(int n, boys_complex z);

/* out[m] = F_m(z) for m = 0 to n. */
int boys_f_all(int n, double z, double* out);
int boys_f_all_complex(int n, boys_complex z, boys_complex* out);

/* out[m * stride + i] = F_m(z[i]) for m = 0 to n and i < count. */
int boys_f_batch(int n, const double* z, size_t count, double* out, size_t stride);
int boys_f_batch_complex(int n, const boys_complex* z, size_t count, boys_complex* out,
                         size_t stride);

/* The same for exp(z) F_n(z). */
double boys_scaled_f(int n, double z);
boys_complex boys_scaled_f_complex(int n, boys_complex z);
int boys_scaled_f_all(int n, double z, double* out);
int boys_scaled_f_all_complex(int n, boys_complex z, boys_complex* out);
int boys_scaled_f_batch(int n, const double* z, size_t count, double* out, size_t stride);
int boys_scaled_f_batch_complex(int n, const boys_complex* z, size_t count, boys_complex* out,
                                size_t stride);

/* The screened operators of attenuated.hpp and yukawa.hpp, with the parameter s or u. */
double boys_long_range_f(int n, double x, double s);
double boys_short_range_f(int n, double x, double s);
double boys_yukawa_f(int n, double x, double u);
double boys_slater_f(int n, double x, double u);

int boys_long_range_f_all(int n, double x, double s, double* out);
int boys_short_range_f_all(int n, double x, double s, double* out);
int boys_yukawa_f_all(int n, double x, double u, double* out);
int boys_slater_f_all(int n, double x, double u, double* out);

int boys_long_range_f_batch(int n, const double* x, const double* s, size_t count, double* out,
                            size_t stride);
int boys_short_range_f_batch(int n, const double* x, const double* s, size_t count, double* out,
                             size_t stride);
int boys_yukawa_f_batch(int n, const double* x, const double* u, size_t count, double* out,
                        size_t stride);
int boys_slater_f_batch(int n, const double* x, const double* u, size_t count, double* out,
                        size_t stride);

/* The operator of truncated.hpp, for n up to BOYS_MAX_TRUNCATED_ORDER. */
double boys_truncated_f(int n, double x, double r);
int boys_truncated_f_all(int n, double x, double r, double* out);
int boys_truncated_f_batch(int n, const double* x, const double* r, size_t count, double* out,
                           size_t stride);

/* The Rys rules of rys.hpp: n roots and n weights, for n from 1 to BOYS_MAX_ROOTS. */
int boys_rys_roots(int n, double x, double* roots, double* weights);
int boys_long_range_rys_roots(int n, double x, double s, double* roots, double* weights);
int boys_short_range_rys_roots(int n, double x, double s, double* roots, double* weights);
int boys_yukawa_rys_roots(int n, double x, double u, double* roots, double* weights);
int boys_slater_rys_roots(int n, double x, double u, double* roots, double* weights);

/* The same for a complex z, and n up to BOYS_MAX_COMPLEX_ROOTS. Scaled weights are times exp(z). */
int boys_rys_roots_complex(int n, boys_complex z, boys_complex* roots, boys_complex* weights);
int boys_scaled_rys_roots_complex(int n, boys_complex z, boys_complex* roots,
                                  boys_complex* weights);

/* Point k of the rule for z[i] goes to [k * stride + i * step]. */
int boys_rys_batch(int n, const double* z, size_t count, double* roots, double* weights,
                   size_t stride, size_t step);
int boys_rys_batch_complex(int n, const boys_complex* z, size_t count, boys_complex* roots,
                           boys_complex* weights, size_t stride, size_t step);
int boys_scaled_rys_batch_complex(int n, const boys_complex* z, size_t count, boys_complex* roots,
                                  boys_complex* weights, size_t stride, size_t step);

#ifdef __cplusplus
}
#endif

#endif
