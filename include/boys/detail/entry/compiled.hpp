// The calls for float and double, once their arguments are checked. in_line/ defines them.
//
// Normally each file inlines them. Under separate compilation, the file that includes
// <boys/src.hpp> compiles them for all. Their names then tell the version and no flags, so that
// files with any flags find them.
#pragma once

#include "../types/arguments.hpp"
#include "../types/operators.hpp"
#include "../types/status.hpp"

#ifdef BOYS_DETAIL_SEPARATE
#define BOYS_DETAIL_CALLS BOYS_DETAIL_NAMED(compiled)
#define BOYS_DETAIL_CALL
#define BOYS_DETAIL_HOST_CALL
#else
#define BOYS_DETAIL_CALLS BOYS_DETAIL_BUILD
#define BOYS_DETAIL_CALL BOYS_DETAIL_INLINE
#define BOYS_DETAIL_HOST_CALL BOYS_DETAIL_HOST_INLINE
#endif

namespace boys::detail {
inline namespace BOYS_DETAIL_CALLS {

template <bool Scaled, class T> struct real_calls {
  BOYS_DETAIL_CALL static T one(int n, T x) noexcept;
  BOYS_DETAIL_CALL static void all(int n, T x, T* out) noexcept;
  BOYS_DETAIL_CALL static void batch(int n, const T* x, std::size_t count, T* out,
                                     std::size_t stride) noexcept;
  BOYS_DETAIL_CALL static const char* instruction_set() noexcept;
};
// The pointers are to interleaved parts, and the stride counts parts.
template <bool Scaled, class T> struct complex_calls {
  BOYS_DETAIL_CALL static void orders(int first, int n, const T* z, T* out) noexcept;
  BOYS_DETAIL_CALL static void batch(int n, const T* z, std::size_t count, T* out,
                                     std::size_t stride) noexcept;
};
template <class Operator, class T> struct screened_calls {
  BOYS_DETAIL_CALL static T one(int n, double x, double parameter) noexcept;
  BOYS_DETAIL_CALL static void all(int n, double x, double parameter, T* out) noexcept;
  BOYS_DETAIL_CALL static void batch(int n, const T* x, const T* parameter, std::size_t count,
                                     T* out, std::size_t stride) noexcept;
};
template <class T> struct omega_calls { // for omega > 0 and rho > 0
  BOYS_DETAIL_HOST_CALL static status all(int n, double x, double rho, double omega,
                                          T* out) noexcept;
};

template <int Known, bool Odds> struct plain_rules {
  BOYS_DETAIL_CALL static status one(int n, double x, double* roots, double* weights) noexcept;
  BOYS_DETAIL_CALL static void batch(int n, const double* x, std::size_t count, double* roots,
                                     double* weights, std::size_t stride,
                                     std::size_t step) noexcept;
};
template <bool Short> struct attenuated_rules {
  BOYS_DETAIL_CALL static void one(int n, double x, double s, double* roots,
                                   double* weights) noexcept;
};
template <tenno_weight Weight> struct tenno_rules {
  BOYS_DETAIL_CALL static void one(int n, double x, double u, double* roots,
                                   double* weights) noexcept;
};
// The pointers are to interleaved parts, and the stride and the step count numbers.
template <bool Scaled> struct complex_rules {
  BOYS_DETAIL_CALL static void one(int n, double x, double y, double* roots,
                                   double* weights) noexcept;
  BOYS_DETAIL_CALL static void batch(int n, const double* z, std::size_t count, double* roots,
                                     double* weights, std::size_t stride,
                                     std::size_t step) noexcept;
};

// What the classes take for a real type and a known order. Only the standard types are compiled,
// and not their twins in <stdfloat>, and no order is known there.
#ifdef BOYS_DETAIL_SEPARATE
template <class T> using passed = std::conditional_t<is_float<T>, float, double>;
template <int Known, bool Odds> using rules_for = plain_rules<unknown_order, Odds>;
#else
template <class T> using passed = T;
template <int Known, bool Odds> using rules_for = plain_rules<Known, Odds>;
#endif

} // namespace BOYS_DETAIL_CALLS

inline namespace BOYS_DETAIL_BUILD {

template <class T> BOYS_DETAIL_INLINE auto* pass(T* z) {
  return reinterpret_cast<passed<real_of<T>>*>(z);
}
template <class T> BOYS_DETAIL_INLINE auto* pass(const T* z) {
  return reinterpret_cast<const passed<real_of<T>>*>(z);
}

} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail

// Every one that is compiled, after `template struct` or `extern template struct`.
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are keywords and types.
#define BOYS_DETAIL_CALLS_OF(each, T)                                                              \
  each real_calls<as_defined, T>;                                                                  \
  each real_calls<times_exp, T>;                                                                   \
  each complex_calls<as_defined, T>;                                                               \
  each complex_calls<times_exp, T>;                                                                \
  each screened_calls<attenuated_operator<long_part>, T>;                                          \
  each screened_calls<attenuated_operator<short_part>, T>;                                         \
  each screened_calls<tenno_operator<of_yukawa>, T>;                                               \
  each screened_calls<tenno_operator<of_slater>, T>;                                               \
  each screened_calls<truncated_operator, T>;                                                      \
  each omega_calls<T>;
#define BOYS_DETAIL_COMPILED(each)                                                                 \
  namespace boys::detail {                                                                         \
  BOYS_DETAIL_CALLS_OF(each, float)                                                                \
  BOYS_DETAIL_CALLS_OF(each, double) each plain_rules<unknown_order, as_roots>;                    \
  each attenuated_rules<long_part>;                                                                \
  each attenuated_rules<short_part>;                                                               \
  each tenno_rules<tenno_weight::yukawa>;                                                          \
  each tenno_rules<tenno_weight::slater>;                                                          \
  each complex_rules<as_defined>;                                                                  \
  each complex_rules<times_exp>;                                                                   \
  }
// NOLINTEND(bugprone-macro-parentheses)

#ifdef BOYS_DETAIL_SEPARATE
BOYS_DETAIL_COMPILED(extern template struct)
#endif
