/// @file
/// Classes with the interfaces of libint 2's evaluators, for codes that call those themselves. They
/// hold no state, and serve every order up to max_order. This header needs nothing of libint's, and
/// may come before or after its headers. libint.hpp puts these classes under libint's Engine.
#pragma once

#include "detail/platform/hide_macros.hpp"

#include "attenuated.hpp"
#include "yukawa.hpp"
#ifdef BOYS_DETAIL_KERNELS
#include "detail/entry/in_line/from_omega.hpp"
#endif

#include <cmath>
#include <memory>

BOYS_DETAIL_PUSH_PRECISE
namespace boys {
namespace detail {
inline namespace BOYS_DETAIL_DATA {
template <class Evaluator> inline constexpr Evaluator only_instance{};
}

inline namespace BOYS_DETAIL_VERSION {
template <class Evaluator, class Real> struct evaluator_base {
  // The pointer owns nothing, so neither making nor copying it allocates or counts.
  static std::shared_ptr<const Evaluator> instance(int /*m_max*/ = max_order,
                                                   double /*precision*/ = 0) {
    return {std::shared_ptr<void>(), &only_instance<Evaluator>};
  }

  [[nodiscard]] int max_m() const noexcept { return max_order; }
  [[nodiscard]] Real precision() const noexcept { return static_cast<Real>(epsilon<Real>); }

protected:
  // s. As in libint, an omega that is not positive counts as 0.
  BOYS_DETAIL_HOST_INLINE static Real long_fraction(Real rho, Real omega) noexcept {
    const auto wide = omega < huge_omega ? static_cast<double>(omega) : huge_omega;
    return static_cast<Real>(omega > 0 ? wide * wide / (wide * wide + static_cast<double>(rho))
                                       : 0);
  }

  BOYS_DETAIL_HOST_INLINE static status short_values(Real* values, Real rho, Real x, int m_max,
                                                     Real omega) noexcept {
    if (omega > 0 && rho > 0) {
      return omega_calls<passed<Real>>::all(m_max, x, rho, omega, pass(values));
    }
    return short_range::F_all(m_max, x, long_fraction(rho, omega), values);
  }
};
} // namespace BOYS_DETAIL_VERSION
} // namespace detail

inline namespace BOYS_DETAIL_VERSION {

/// In place of FmEval_Chebyshev7.
template <class Real = double>
class libint_evaluator : public detail::evaluator_base<libint_evaluator<Real>, Real> {
public:
  constexpr explicit libint_evaluator(int /*m_max*/ = max_order,
                                      double /*precision*/ = 0) noexcept {}

  BOYS_DETAIL_MEMBER void eval(Real* values, Real x, int m_max) const noexcept {
    F_all(m_max, x, values);
  }
};

/// In place of GenericGmEval<erf_coulomb_gm_eval>.
template <class Real = double>
class libint_erf_evaluator : public detail::evaluator_base<libint_erf_evaluator<Real>, Real> {
public:
  constexpr explicit libint_erf_evaluator(int /*m_max*/ = max_order,
                                          double /*precision*/ = 0) noexcept {}

  BOYS_DETAIL_MEMBER void eval(Real* values, Real rho, Real x, int m_max,
                               Real omega) const noexcept {
    long_range::F_all(m_max, x, this->long_fraction(rho, omega), values);
  }
};

/// In place of GenericGmEval<erfc_coulomb_gm_eval> and GenericGmEval<erfx_coulomb_gm_eval>.
template <class Real = double>
class libint_erfc_evaluator : public detail::evaluator_base<libint_erfc_evaluator<Real>, Real> {
public:
  constexpr explicit libint_erfc_evaluator(int /*m_max*/ = max_order,
                                           double /*precision*/ = 0) noexcept {}

  BOYS_DETAIL_MEMBER void eval(Real* values, Real rho, Real x, int m_max,
                               Real omega) const noexcept {
    this->short_values(values, rho, x, m_max, omega);
  }

  /// For (lambda erf + sigma erfc)/r.
  BOYS_DETAIL_MEMBER void eval(Real* values, Real rho, Real x, int m_max, Real omega, Real lambda,
                               Real sigma) const noexcept {
    const Real s = this->long_fraction(rho, omega);
    if (this->short_values(values, rho, x, m_max, omega) != status::ok) {
      return;
    }
    Real long_values[max_order + 1];
    const bool mixed = lambda != 0 && long_range::F_all(m_max, x, s, long_values) == status::ok;
    for (int m = 0; m <= m_max; ++m) {
      values[m] = sigma * values[m] + (mixed ? lambda * long_values[m] : 0);
    }
  }
};

/// In place of TennoGmEval.
template <class Real = double>
class libint_tenno_evaluator : public detail::evaluator_base<libint_tenno_evaluator<Real>, Real> {
public:
  constexpr explicit libint_tenno_evaluator(int /*m_max*/ = max_order,
                                            double /*precision*/ = 0) noexcept {}

  BOYS_DETAIL_MEMBER void eval_yukawa(Real* values, Real one_over_rho, Real x, int m_max,
                                      Real zeta) const noexcept {
    yukawa::F_all(m_max, x, zeta * zeta / 4 * one_over_rho, values);
  }

  BOYS_DETAIL_MEMBER void eval_slater(Real* values, Real one_over_rho, Real x, int m_max,
                                      Real zeta) const noexcept {
    if (slater::F_all(m_max, x, zeta * zeta / 4 * one_over_rho, values) == status::ok) {
      const Real factor = std::sqrt(one_over_rho);
      for (int m = 0; m <= m_max; ++m) {
        values[m] *= factor;
      }
    }
  }
};

} // namespace BOYS_DETAIL_VERSION
} // namespace boys
BOYS_DETAIL_POP_ARITHMETIC

#include "detail/platform/restore_macros.hpp"
