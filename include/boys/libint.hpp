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

#if LIBINT_MAJOR_VERSION == 2 && LIBINT_MINOR_VERSION < 8
#include <cstddef>
#include <libint2.h>
#include <tuple>
#if defined(LIBINT2_SUPPORT_ONEBODY) && LIBINT2_DEFINED(eri, oo2z)
#define BOYS_DETAIL_CORRECTS_NUCLEAR
#endif
#endif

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

#ifdef BOYS_DETAIL_CORRECTS_NUCLEAR
// Before 2.8, Engine gives its erf and erfc nuclear evaluators the reduced exponent of the pair,
// where the sum of the exponents is right. That call may be compiled in another file, out of the
// reach of any macro. But `values` lies in Engine's record of the pair, which has half the inverse
// of the sum.
template <class Evaluator>
struct with_pair_exponent : evaluator_base<with_pair_exponent<Evaluator>, double> {
  BOYS_DETAIL_MEMBER void eval(double* values, double /*rho*/, double x, int m_max,
                               double omega) const noexcept {
    const auto* const pair = reinterpret_cast<const Libint_t*>(
        reinterpret_cast<const char*>(values) - offsetof(Libint_t, LIBINT_T_S_ELECPOT_S(0)));
    Evaluator().eval(values, 0.5 / pair->oo2z[0], x, m_max, omega);
  }
};

// Of the operators with a generic evaluator, the nuclear ones alone have a tuple of parameters.
template <class Evaluator, class Parameters> struct corrected { using type = Evaluator; };
template <class Evaluator, class... Parts> struct corrected<Evaluator, std::tuple<Parts...>> {
  using type = with_pair_exponent<Evaluator>;
};

template <class Parameters> struct evaluators_for {
  template <class Function>
  using type = typename corrected<typename replacement<libint2::GenericGmEval<Function>>::type,
                                  Parameters>::type;
};
#endif

} // namespace BOYS_DETAIL_VERSION
} // namespace boys::detail

// engine.h names its evaluators inside namespace libint2. Only that header sees the new names, so
// libint's own classes stay as they are for everyone else.
namespace libint2 {
template <class Real> using boys_libint_evaluator = ::boys::libint_evaluator<Real>;
template <class Function>
using boys_generic_evaluator = typename ::boys::detail::replacement<GenericGmEval<Function>>::type;
template <class Real> using boys_tenno_evaluator = ::boys::libint_tenno_evaluator<Real>;
#ifdef BOYS_DETAIL_CORRECTS_NUCLEAR
template <class Parameters> using boys_evaluators_for = ::boys::detail::evaluators_for<Parameters>;
#endif
} // namespace libint2
#define FmEval_Chebyshev7 boys_libint_evaluator
#ifdef BOYS_DETAIL_CORRECTS_NUCLEAR
// This stands in each operator's traits, after their oper_params_type.
#define GenericGmEval boys_evaluators_for<oper_params_type>::type
#else
#define GenericGmEval boys_generic_evaluator
#endif
#define TennoGmEval boys_tenno_evaluator

#include <libint2/engine.h>

#undef FmEval_Chebyshev7
#undef GenericGmEval
#undef TennoGmEval

static_assert(std::is_same_v<libint2::operator_traits<libint2::Operator::coulomb>::core_eval_type,
                             const boys::libint_evaluator<libint2::scalar_type>>,
              "boys: the Engine of this libint version did not take the evaluator");
