// The fraction s = omega^2/(omega^2 + rho) and its complement, beyond the precision of a double.
#ifndef BOYS_DETAIL_FILE
#include "../math/compensated.inl"
#define BOYS_DETAIL_FILE "../attenuated/omega.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

// The source of an s that the caller gives, and of one that is found here.
struct exact_fraction {};
struct omega_and_rho {
  double omega, rho;

  // s, or with Complement 1 - s.
  template <bool Complement = false> BOYS_DETAIL_INLINE double rounded() const {
    const double square = opaque(omega * omega);
    return opaque((Complement ? rho : square) / (square + rho));
  }

  // What that `fraction` lacks.
  template <bool Complement = false> BOYS_DETAIL_INLINE double rest(double fraction) const {
    const double high = opaque(omega * omega);
    const compensated<double> square{high, product_error(omega, omega, high)};
    const auto total = exact_sum(square.high, rho);
    const auto part = Complement ? compensated<double>{rho, -0.0} : square;
    const double product = opaque(fraction * total.high);
    const double defect =
        fused ? mul_add(-fraction, total.high, part.high)
              : opaque(part.high - product) - product_error(fraction, total.high, product);
    // 1/total, as fraction/part. That division can start early: for s, it needs omega alone.
    const double scale = opaque(fraction * opaque(1 / larger(part.high, 0x1p-1022)));
    return (defect + mul_add(-fraction, total.low + square.low, part.low)) * scale;
  }
};

BOYS_DETAIL_END_TARGET
