// The calls that several suites time.
#pragma once

#include "harness.hpp"

#include <boys/boys.hpp>
#include <support/oracle.hpp>

#include <algorithm>

#ifdef BOYS_HAVE_LIBINT
#include <libint2/boys.h>
#endif

namespace bench {

inline constexpr auto call_all = [](int n, auto z, auto* out) { boys::F_all(n, z, out); };
inline constexpr auto call_batch = [](int n, const auto* z, std::size_t count, auto* out) {
  boys::F_batch(n, z, count, out, count);
};

#ifdef BOYS_HAVE_LIBINT
inline constexpr bool have_libint = true;
// The table is built for this order alone, which is libint's best case.
inline auto call_libint(int order) {
  return [peer = std::make_shared<const libint2::FmEval_Chebyshev7<double>>(order)](
             int n, double x, double* out) { peer->eval(out, x, n); };
}
#else
inline constexpr bool have_libint = false;
inline auto call_libint(int /*order*/) {
  return [](int /*n*/, double /*x*/, double* /*out*/) {};
}
#endif

// A figure that needs libint.
inline std::string if_libint(double value, int decimals = 2) {
  return have_libint ? fixed(value, decimals) : "missing";
}

// The oracle's values for the start of a workload, and a call's largest error on them.
template <class T> class yardstick {
public:
  static constexpr std::size_t size = 1024;

  yardstick(int n, const std::vector<T>& arguments) : arguments_(arguments) {
    for (std::size_t i = 0; i < size; ++i) {
      exact_.push_back(support::oracle(n, arguments[i]));
    }
  }

  template <class Call> [[nodiscard]] double error_one_by_one(int n, Call call) const {
    return error_in_batches(
        n, [&](int order, const T* z, std::size_t /*count*/, T* out) { call(order, *z, out); }, 1);
  }

  template <class Call>
  [[nodiscard]] double error_in_batches(int n, Call call, std::size_t count = batch_size) const {
    double worst = 0;
    T* const out = buffer<T>();
    for (std::size_t start = 0; start < size; start += count) {
      call(n, &arguments_[start], count, out);
      for (std::size_t k = 0; k < static_cast<std::size_t>(n + 1) * count; ++k) {
        worst = std::max(worst, support::error(out[k], exact_[start + k % count][k / count]));
      }
    }
    return worst;
  }

private:
  const std::vector<T>& arguments_;
  std::vector<std::vector<support::exact>> exact_;
};

} // namespace bench
