// Compiled once for each subject, with its flags and with SUBJECT as its name.
#define BOYS_DETAIL_FALLBACK(name)                                                                 \
  (support::counted_fallback != nullptr ? support::count_fallback(name) : void())
#include "fallbacks.hpp"

#include "subject.hpp"

#include "bounds.hpp"
#include "subject_rules.hpp"

#include <boys/attenuated.hpp>
#include <boys/boys.hpp>
#include <boys/truncated.hpp>
#include <boys/yukawa.hpp>
#ifdef BOYS_SEPARATE_COMPILATION
#include <boys/src.hpp>
#endif

#include <cstdlib>
#include <cstring>

namespace support {
namespace {

#if defined(__FMA__) || defined(__FP_FAST_FMA)
constexpr bool has_fma = true;
#else
constexpr bool has_fma = false;
#endif

template <bool Scaled, int N, class V> void all_orders(int n, const V& x, V* out) {
  if constexpr (N < 0) {
    Scaled ? boys::scaled::F_all(n, x, out) : boys::F_all(n, x, out);
  } else if (n != N) {
    all_orders<Scaled, N - 1>(n, x, out);
  } else if constexpr (Scaled) {
    boys::scaled::F_all<N>(x, out);
  } else {
    boys::F_all<N>(x, out);
  }
}

template <bool Scaled, class V> void one_register(int n, const double* x, double* out) {
  V argument;
  V results[boys::max_order + 2];
  std::memcpy(&argument, x, sizeof argument);
  all_orders<Scaled, Scaled ? 5 : 8>(n, argument, results);
  results[n + 1] = Scaled ? boys::scaled::F(n, argument) : boys::F(n, argument);
  std::memcpy(out, results, static_cast<std::size_t>(n + 2) * sizeof argument);
}

template <bool Scaled> void in_register(int n, std::size_t lanes, const double* x, double* out) {
  using two = double __attribute__((vector_size(16)));
  using four = double __attribute__((vector_size(32)));
  using eight = double __attribute__((vector_size(64)));
  (lanes == 2   ? one_register<Scaled, two>
   : lanes == 4 ? one_register<Scaled, four>
                : one_register<Scaled, eight>)(n, x, out);
}

template <bool Scaled, class T, int... N> std::size_t among(int n, T z, T* out) {
  ((n != N ? void() : Scaled ? boys::scaled::F_all<N>(z, out) : boys::F_all<N>(z, out)), ...);
  return ((n == N) || ...) ? static_cast<std::size_t>(n) + 1 : 0;
}

// Both sides of each order at which the real code changes. Other types share F_all's code.
template <bool Scaled, class T> std::size_t known_order(int n, T z, T* out) {
  if constexpr (std::is_same_v<T, double> && !Scaled) {
    return among<Scaled, T, 0, 1, 2, 3, 4, 7, 8, 9, 12, 40, 41>(n, z, out);
  } else if constexpr (std::is_same_v<T, double> || std::is_same_v<T, float>) {
    return among<Scaled, T, 3, 7, 12>(n, z, out);
  } else {
    return among<Scaled, T, 12>(n, z, out);
  }
}

template <class T> void add() {
  functions<T> plain{
      SUBJECT, false, has_fma, boys::F<T>, boys::F_all<T>, boys::F_batch<T>, known_order<false, T>,
      nullptr};
  functions<T> scaled{SUBJECT,
                      true,
                      has_fma,
                      boys::scaled::F<T>,
                      boys::scaled::F_all<T>,
                      boys::scaled::F_batch<T>,
                      known_order<true, T>,
                      nullptr};
  if constexpr (std::is_same_v<T, double>) {
    plain.in_register = in_register<false>;
    scaled.in_register = in_register<true>;
  }
  registered<functions<T>>().push_back(plain);
  registered<functions<T>>().push_back(scaled);
}

template <class T> void add_every_family() {
  add<T>();
  add<std::complex<T>>();
  using namespace boys;
  auto& all = registered<screened_functions<T>>();
  all.push_back({SUBJECT, screening::long_range, long_range::F<T>, long_range::F_all<T>,
                 long_range::F_batch<T>});
  all.push_back({SUBJECT, screening::short_range, short_range::F<T>, short_range::F_all<T>,
                 short_range::F_batch<T>});
  all.push_back({SUBJECT, screening::yukawa, yukawa::F<T>, yukawa::F_all<T>, yukawa::F_batch<T>});
  all.push_back({SUBJECT, screening::slater, slater::F<T>, slater::F_all<T>, slater::F_batch<T>});
  registered<truncated_functions<T>>().push_back({{SUBJECT, screening::truncated, truncated::F<T>,
                                                   truncated::F_all<T>, truncated::F_batch<T>}});
}

bool add_all() {
#if BOYS_DETAIL_X86 && !BOYS_DETAIL_GIVEN // It holds the portable code too, so that can be tested.
  if (std::getenv("BOYS_TEST_PORTABLE") != nullptr) {
    boys::detail::known_isa = BOYS_ISA_PORTABLE;
  }
#endif
#ifndef __OPTIMIZE__
  unoptimised = true;
#endif
#ifdef __FAST_MATH__
  fast_math = true;
#endif
  add_every_family<double>();
  add_every_family<float>();
  add_rules();
#ifdef SUBJECT_LONG_DOUBLE // It has one path only.
  add<long double>();
  add<std::complex<long double>>();
#endif
#ifdef SUBJECT_ISA
  registered<subject_isa>().push_back({SUBJECT_ISA, boys::instruction_set});
#endif
  return true;
}

const bool added = add_all();

} // namespace
} // namespace support
