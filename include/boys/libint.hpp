/// @file
/// Makes an unmodified libint 2 Engine take its Coulomb, erf, erfc, Yukawa and Slater kernels from
/// this library. Include it before <libint2.hpp>, or force it with -include. Do so in every file of
/// the program that uses Engine, since it changes the definition of that class.
#pragma once

#ifdef _libint2_src_lib_libint_engine_h_
#error                                                                                             \
    "boys: <boys/libint.hpp> is included too late. It must come before <libint2.hpp> and <libint2/engine.h>."
#endif

#include "boys.hpp"
#ifndef BOYS_SINGLE_HEADER
#include "libint_evaluators.hpp"
#endif

#include <Eigen/Core>
#include <libint2/boys.h>
#include <libint2/boys_fwd.h>
#include <libint2/config.h>

// Each version of libint defines only some of these.
namespace libint2::os_core_ints {
template <class Real> struct erf_coulomb_gm_eval;
template <class Real> struct erfc_coulomb_gm_eval;
template <class Real> struct erfx_coulomb_gm_eval;
} // namespace libint2::os_core_ints

namespace boys::detail {
inline namespace BOYS_DETAIL_VERSION {

// What stands in for one of libint's evaluators. Those that are not named here stay libint's.
template <class Stock> struct replacement { using type = Stock; };
template <>
struct replacement<libint2::GenericGmEval<libint2::os_core_ints::erf_coulomb_gm_eval<double>>> {
  using type = libint_erf_evaluator<double>;
};
template <>
struct replacement<libint2::GenericGmEval<libint2::os_core_ints::erfc_coulomb_gm_eval<double>>> {
  using type = libint_erfc_evaluator<double>;
};
template <>
struct replacement<libint2::GenericGmEval<libint2::os_core_ints::erfx_coulomb_gm_eval<double>>> {
  using type = libint_erfc_evaluator<double>;
};

} // namespace BOYS_DETAIL_VERSION
} // namespace boys::detail

// engine.h names its evaluators inside namespace libint2. Only that header sees the new names, so
// libint's own classes stay as they are for everyone else.
namespace libint2 {
template <class Real> using boys_libint_evaluator = ::boys::libint_evaluator<Real>;
template <class Function>
using boys_generic_evaluator = typename ::boys::detail::replacement<GenericGmEval<Function>>::type;
template <class Real> using boys_tenno_evaluator = ::boys::libint_tenno_evaluator<Real>;
} // namespace libint2
#define FmEval_Chebyshev7 boys_libint_evaluator
#define GenericGmEval boys_generic_evaluator
#define TennoGmEval boys_tenno_evaluator

// Before 2.8, Engine gives its erf and erfc nuclear evaluators the wrong exponent: rho, where
// gammap is right. Those two calls are the only ones whose third argument is U.
#if LIBINT_MAJOR_VERSION == 2 && LIBINT_MINOR_VERSION < 8
#define eval(values, second, ...)                                                                  \
  eval(values, #__VA_ARGS__[0] == 'U' ? gammap : (second), __VA_ARGS__)
#endif

#include <libint2/engine.h>

#undef eval
#undef FmEval_Chebyshev7
#undef GenericGmEval
#undef TennoGmEval

static_assert(std::is_same_v<libint2::operator_traits<libint2::Operator::coulomb>::core_eval_type,
                             const boys::libint_evaluator<libint2::scalar_type>>,
              "boys: the Engine of this libint version did not take the evaluator");
