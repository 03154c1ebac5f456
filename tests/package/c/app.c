#include <boys/boys.h>

#include <complex.h>
#include <math.h>
#include <stdio.h>

static int faults = 0;

static void check(const char* what, double complex got, double complex want) {
  if (!(cabs(got - want) <= 4e-15 * cabs(want))) {
    printf("%s is wrong\n", what);
    ++faults;
  }
}

/* Order 0 of the second argument. */
static void check_screened(double (*one)(int, double, double),
                           int (*all)(int, double, double, double*),
                           int (*batch)(int, const double*, const double*, size_t, double*, size_t),
                           const double* x, const double* parameter, double want) {
  double out[4];
  check("a screened order", one(0, x[1], parameter[1]), want);
  check("its status", all(1, x[1], parameter[1], out), BOYS_OK);
  check("all screened orders", out[0], want);
  check("its status", batch(1, x, parameter, 2, out, 2), BOYS_OK);
  check("a screened batch", out[1], want);
}

static double complex second_moment(const double complex* r, const double complex* w, int stride) {
  return w[0] * r[0] * r[0] + w[stride] * r[stride] * r[stride];
}

int main(void) {
  const double x[2] = {0.5, 117};
  double f[9][2];
  int status = boys_f_batch(8, x, 2, &f[0][0], 2);
  double complex value = boys_f_complex(2, -12 + 5 * I);

  const double real = 1.847499185320196844e-14;
  const double complex z[2] = {0, -12 + 5 * I};
  const double complex want = -344.98959390577188386 + 5608.2970328534467455 * I;
  double row[9];
  double complex values[6];
  check("boys_f_batch", f[8][1], real);
  check("boys_f_complex", value, want);
  check("boys_f", boys_f(8, 117), real);
  check("boys_scaled_f", boys_scaled_f(8, 117), real * exp(117));
  check("boys_scaled_f_complex", boys_scaled_f_complex(2, z[1]), want * cexp(z[1]));
  status |= boys_f_all(8, 117, row);
  check("boys_f_all", row[8], real);
  status |= boys_scaled_f_all(8, 117, row);
  check("boys_scaled_f_all", row[8], real * exp(117));
  status |= boys_scaled_f_batch(8, x, 2, &f[0][0], 2);
  check("boys_scaled_f_batch", f[8][1], real * exp(117));
  status |= boys_f_all_complex(2, z[1], values);
  check("boys_f_all_complex", values[2], want);
  status |= boys_scaled_f_all_complex(2, z[1], values);
  check("boys_scaled_f_all_complex", values[2], want * cexp(z[1]));
  status |= boys_f_batch_complex(2, z, 2, values, 2);
  check("boys_f_batch_complex", values[5], want);
  status |= boys_scaled_f_batch_complex(2, z, 2, values, 2);
  check("boys_scaled_f_batch_complex", values[5], want * cexp(z[1]));
  const double both[2] = {0.25, 0.25};
  const double at[2] = {0, 1};
  const double yukawa = 0.26583644927432515381;
  const double slater = 0.23776300265501646430;
  const double range = erf(0.5) * 0.88622692545275801365;
  check_screened(boys_yukawa_f, boys_yukawa_f_all, boys_yukawa_f_batch, at, both, yukawa);
  check_screened(boys_slater_f, boys_slater_f_all, boys_slater_f_batch, at, both, slater);
  check_screened(boys_long_range_f, boys_long_range_f_all, boys_long_range_f_batch, at, both,
                 range);
  check_screened(boys_short_range_f, boys_short_range_f_all, boys_short_range_f_batch, at, both,
                 boys_f(0, 1) - range);
  check_screened(boys_truncated_f, boys_truncated_f_all, boys_truncated_f_batch, at, both,
                 2.2752025864507195321e-2);
  status |= boys_truncated_f_all(BOYS_MAX_TRUNCATED_ORDER + 1, 1, 1, row) != BOYS_BAD_ORDER;
  double weights[4];
  status |= boys_rys_roots(2, 1.5, row, weights);
  check("boys_rys_roots", row[1] * weights[1], 0.67015466900562641 * 0.15247364058029169);
  status |= boys_long_range_rys_roots(2, 6, 0.25, row, weights);
  check("boys_long_range_rys_roots", row[1], 0.67015466900562641 / 4);
  status |= boys_short_range_rys_roots(4, 100, 0.25, row, weights);
  check("boys_short_range_rys_roots", row[3], 0.34257584079175864);
  status |= boys_yukawa_rys_roots(2, 1, 0.25, row, weights);
  check("boys_yukawa_rys_roots", weights[0] + weights[1], yukawa);
  status |= boys_slater_rys_roots(2, 1, 0.25, row, weights);
  check("boys_slater_rys_roots", weights[0] + weights[1], slater);
  double complex roots[4];
  status |= boys_rys_roots_complex(2, z[1], roots, values);
  check("boys_rys_roots_complex", second_moment(roots, values, 1), want);
  status |= boys_scaled_rys_roots_complex(2, z[1], roots, values);
  check("boys_scaled_rys_roots_complex", second_moment(roots, values, 1), want * cexp(z[1]));
  status |= boys_rys_batch_complex(2, z, 2, roots, values, 2, 1);
  check("boys_rys_batch_complex", second_moment(roots + 1, values + 1, 2), want);
  status |= boys_scaled_rys_batch_complex(2, z, 2, roots, values, 1, 2);
  check("boys_scaled_rys_batch_complex", second_moment(roots + 2, values + 2, 1),
        want * cexp(z[1]));
  status |= boys_rys_batch(1, x, 2, row, weights, 1, 1);
  check("boys_rys_batch", row[1] * weights[1], boys_f(1, 117));
  check("overlapping rules", boys_rys_batch(2, x, 2, row, weights, 1, 1), BOYS_BAD_STRIDE);
  check("too many roots", boys_rys_roots(BOYS_MAX_ROOTS + 1, 1, row, weights), BOYS_BAD_ORDER);
  check("the status", status, BOYS_OK);
  check("a bad order", boys_f_all(BOYS_MAX_ORDER + 1, 1, row), BOYS_BAD_ORDER);
  check("a bad stride", boys_f_batch(1, x, 2, row, 1), BOYS_BAD_STRIDE);
  return faults;
}
