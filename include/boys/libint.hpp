/// @file
/// Makes an unmodified libint 2 Engine take the Boys function of its Coulomb and nuclear operators
/// from this library. Include it before <libint2.hpp>, or force it with -include, in every file of
/// the program that uses Engine: files that disagree have different classes of the same name.
#pragma once

#ifdef _libint2_src_lib_libint_engine_h_
#error                                                                                             \
    "boys: <boys/libint.hpp> is included too late. It must come before <libint2.hpp> and <libint2/engine.h>."
#endif

#include "boys.hpp"

#include <libint2/boys.h>
#include <memory>

namespace boys {

/// Has the interface of libint2::FmEval_Chebyshev7, for codes that call that class themselves.
/// It holds no state, and serves every order up to max_order.
template <class Real = double> class libint_evaluator {
public:
  explicit libint_evaluator(int /*m_max*/ = max_order, double /*precision*/ = 0) noexcept {}

  static std::shared_ptr<const libint_evaluator> instance(int /*m_max*/ = max_order,
                                                          double /*precision*/ = 0) {
    static const auto shared = std::make_shared<const libint_evaluator>();
    return shared;
  }

  [[nodiscard]] int max_m() const noexcept { return max_order; }

  /// values[m] = F_m(x) for m = 0 to m_max.
  void eval(Real* values, Real x, int m_max) const noexcept { F_all(m_max, x, values); }
};

} // namespace boys

// engine.h names the evaluator inside namespace libint2. Only that header sees the new name, so
// libint's own class stays as it is for everyone else.
namespace libint2 {
template <class Real> using boys_libint_evaluator = ::boys::libint_evaluator<Real>;
}
#define FmEval_Chebyshev7 boys_libint_evaluator
#include <libint2/engine.h>
#undef FmEval_Chebyshev7

static_assert(std::is_same_v<libint2::operator_traits<libint2::Operator::coulomb>::core_eval_type,
                             const boys::libint_evaluator<libint2::scalar_type>>,
              "boys: the Engine of this libint version did not take the evaluator");
