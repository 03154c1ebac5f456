// From the public functions to the code for their type and instruction set.
#pragma once

#include "../any_precision/regions.hpp"
#include "checks.hpp"
#if defined(BOYS_DETAIL_KERNELS) || BOYS_DETAIL_GIVEN || defined(BOYS_DETAIL_NEON)
#include "../real/registers.inl"
#endif
#ifdef BOYS_DETAIL_KERNELS
#include "in_line/boys.hpp"
#endif
#ifdef BOYS_DETAIL_GPU_FILE
#include "../real/device_floats.hpp"
#endif

namespace boys::detail {
inline namespace BOYS_DETAIL_BUILD {

template <bool Scaled, class T>
using calls_for = std::conditional_t<is_complex<T>, complex_calls<Scaled, passed<real_of<T>>>,
                                     real_calls<Scaled, passed<real_of<T>>>>;

// Orders from `first` to n, for complex and wide types. Only wide ones may be `stride` apart.
template <bool Scaled, class T>
BOYS_DETAIL_INLINE void evaluate(int first, int n, const T& z, T* out,
                                 [[maybe_unused]] std::size_t stride = 1) {
  using R = real_of<T>;
  if constexpr (!is_wide<R>) {
    calls_for<Scaled, T>::orders(first, n, pass(&z), pass(out));
  } else if constexpr (is_complex<T>) {
    using W = working<R>;
    portable::any_precision_complex<Scaled, /*Bounded=*/true>(
        n, static_cast<W>(parts(&z)[0]), static_cast<W>(parts(&z)[1]),
        output<R>{parts(out), 2 * stride, first});
  } else {
    portable::any_precision_orders<Scaled>(n, static_cast<working<R>>(z),
                                           output<R>{out, stride, first});
  }
}

// float or double.
template <class T> inline constexpr bool is_narrow_real = !is_wide<real_of<T>> && !is_complex<T>;

// Whether the call takes device_floats.hpp. A higher order that is known keeps the tables of
// doubles.
#if defined(BOYS_DETAIL_GPU_FILE) && defined(BOYS_DETAIL_ON_DEVICE)
#define BOYS_DETAIL_DEVICE_FLOATS
template <bool Scaled, class T, int Known = 0>
inline constexpr bool stays_float = !Scaled && is_float<T> && Known <= portable::top_float_order;
#endif

// one, all and batch are F, F_all and F_batch.
BOYS_DETAIL_ANY_COMPLEX
template <bool Scaled, class T> BOYS_DETAIL_INLINE T one(int n, T z) {
  T result{};
  if constexpr (check_type<T>()) {
    if (!is_order(n)) {
      fill_with_nan(&result, 1);
#ifdef BOYS_DETAIL_DEVICE_FLOATS
    } else if constexpr (stays_float<Scaled, T>) {
      result = portable::float_order(n, z);
#endif
    } else if constexpr (is_narrow_real<T>) {
      result = calls_for<Scaled, T>::one(n, z);
    } else {
      evaluate<Scaled>(n, n, z, &result);
    }
  }
  return result;
}

// Known is the order where that is a constant.
template <bool Scaled, int Known = unknown_order, class T>
BOYS_DETAIL_INLINE status all(int n, const T& z, T* out) {
  if constexpr (check_type<T>()) {
    if (!check_order(n, out)) {
      return status::bad_order;
    }
    if constexpr (!is_narrow_real<T>) {
      evaluate<Scaled>(0, n, z, out);
#ifdef BOYS_DETAIL_DEVICE_FLOATS
    } else if constexpr (stays_float<Scaled, T, Known> && Known != unknown_order) {
      portable::known_float_orders<Known>(z, out);
    } else if constexpr (stays_float<Scaled, T, Known>) {
      portable::float_orders(n, z, out, 1);
#endif
#ifndef BOYS_DETAIL_SEPARATE
    } else if constexpr (Known != unknown_order) {
      BOYS_DETAIL_FOR_ONE(real_fixed_orders<Scaled, Known>(z, out));
#elif BOYS_DETAIL_GIVEN || defined(BOYS_DETAIL_NEON)
    } else if (BOYS_DETAIL_FOR_ONE(real_first_rows<Scaled>(n, z, out))) {
      // A call would take as long as these do.
#endif
    } else {
      calls_for<Scaled, T>::all(n, z, pass(out));
    }
  }
  return status::ok;
}

template <bool Scaled, int N, class T> BOYS_DETAIL_INLINE void all_known(const T& z, T* out) {
  check_known_order<N>();
  all<Scaled, N>(N, z, out);
}

BOYS_DETAIL_ANY_COMPLEX
template <bool Scaled, class T>
BOYS_DETAIL_INLINE status batch(int n, const T* z, std::size_t count, T* out, std::size_t stride) {
  if constexpr (check_type<T>()) {
    if (const status checked = check_batch(n, count, out, stride); checked != status::ok) {
      return checked;
    }
#ifdef BOYS_DETAIL_DEVICE_FLOATS
    if constexpr (stays_float<Scaled, T>) {
      for (std::size_t i = 0; i < count; ++i) {
        portable::float_orders(n, z[i], out + i, stride);
      }
    } else
#endif
        if constexpr (!is_wide<real_of<T>>) {
      calls_for<Scaled, T>::batch(n, pass(z), count, pass(out), stride * parts_of<T>);
    } else {
      for (std::size_t i = 0; i < count; ++i) {
        evaluate<Scaled>(0, n, z[i], out + i, stride);
      }
    }
  }
  return status::ok;
}

// A vector of doubles. Only this inline code touches it, since the caller may have wider
// registers than the functions of this file, and would then pass it differently. It is passed on as
// its lanes: a type such as __m256d_u loses its alignment in a template, so V's is not to be
// trusted.
template <class V> inline constexpr std::size_t lanes_in = sizeof(V) / sizeof(double);
template <class V> BOYS_DETAIL_HOST_INLINE double* lanes_at(V* v) {
  return reinterpret_cast<double*>(v);
}
template <class V> BOYS_DETAIL_HOST_INLINE const double* lanes_at(const V* v) {
#if defined(__clang__) && __clang_major__ < 17
  v = portable::opaque_address(v); // It would infer the alignment from the reference.
#endif
  return reinterpret_cast<const double*>(v);
}

template <bool Scaled, std::size_t Lanes>
BOYS_DETAIL_HOST_INLINE status register_all(int n, const double* x, double* out) {
  double arguments[Lanes]; // x may be one of `out`.
  std::memcpy(arguments, x, sizeof arguments);
  return batch<Scaled>(n, arguments, Lanes, out, Lanes);
}

template <bool Scaled, int N, std::size_t Lanes>
BOYS_DETAIL_HOST_INLINE void register_known(const double* x, double* out) {
  check_known_order<N>();
#if BOYS_DETAIL_GIVEN || defined(BOYS_DETAIL_NEON)
  if constexpr (N <= portable::top_summed_order) {
    BOYS_DETAIL_FOR_ONE(register_orders<Scaled, N, Lanes>(x, out));
    return;
  }
#endif
  register_all<Scaled, Lanes>(N, x, out);
}

template <bool Scaled, std::size_t Lanes>
BOYS_DETAIL_HOST_INLINE void register_one(int n, const double* x, double* out) {
  if (n == 0) {
    register_known<Scaled, 0, Lanes>(x, out);
    return;
  }
  for (std::size_t lane = 0; lane < Lanes; ++lane) {
    out[lane] = one<Scaled>(n, x[lane]);
  }
}

// The length of the array for F_all<N>, such that a bad N reaches the static_assert.
template <int N> inline constexpr std::size_t orders = (N >= 0 && N <= max_order) ? N + 1 : 1;

} // namespace BOYS_DETAIL_BUILD
} // namespace boys::detail
