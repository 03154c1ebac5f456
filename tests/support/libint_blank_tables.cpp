// libint's tables, all zero. A program that links these and is right did not use them.
#include <libint2/boys.h>

template <>
double libint2::FmEval_Chebyshev7<double>::cheb_table[cheb_table_nintervals]
                                                     [(cheb_table_mmax + 1) *
                                                      (interpolation_order + 1)] = {};
template <>
double libint2::TennoGmEval<double>::cheb_table[cheb_table_nintervals]
                                               [(cheb_table_mmax + 2) * (interpolation_order + 1) *
                                                (interpolation_order + 1)] = {};
