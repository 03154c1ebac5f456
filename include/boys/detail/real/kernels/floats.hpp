// A polynomial of degree 4 for each order up to 8, in single precision alone, for devices on which
// doubles are slow.
//
// The constant term has two parts, and all but its first are under an eighth of the result. So only
// the last addition rounds by much. Large arguments are folded into the table: from x = 40 on,
// F_m(4^e x) = 2^(-e(2m+1)) F_m(x).
//
// Region: 0 <= x <= infinity. Error: under 1 ulp, for every float.
#pragma once

#include "../../simd/simd.inl"
#include "../../tables/floats.hpp"

BOYS_DETAIL_BEGIN_SCALAR

inline constexpr int top_float_order = tables::float_polynomials.top_order;

struct float_place {
  const float (*row)[tables::float_polynomials.degree + 2];
  float h;
  int folds; // e

  // Whether x >= 0, where -0 counts.
  BOYS_DETAIL_INLINE static bool serves(float x) {
    return bit_cast<std::uint32_t>(x) <= 0x7f800000 || bit_cast<std::uint32_t>(x) == 0x80000000;
  }

  BOYS_DETAIL_INLINE static float_place of(float x) {
    constexpr float offset =
        8.0625F; // The top bits of x + offset number the cells, 64 to an octave.
    constexpr int cell_shift = 17;
    constexpr int fold_shift = 24;
    const auto bits = static_cast<int>(bit_cast<std::uint32_t>(x) & 0x7fffffff);
    const int excess = bits - bit_cast<int>(40.0F);
    const int folds = excess > 0 ? excess >> fold_shift : 0;
    const auto folded = bit_cast<float>(bits - (folds << fold_shift));
    const int cell = bit_cast<int>(folded + offset) >> cell_shift;
    const auto middle = bit_cast<float>((2 * cell + 1) << (cell_shift - 1));
    return {table<tables::float_polynomials>().row[cell - (bit_cast<int>(offset) >> cell_shift)],
            folded - (middle - offset), bits == 0x7f800000 ? 200 : folds};
  }

  // 2^-exponent, or 2^-most if that is greater.
  BOYS_DETAIL_INLINE static float shrinking(int exponent, int most) {
    return bit_cast<float>((127 - (exponent < most ? exponent : most)) << 23);
  }

  BOYS_DETAIL_INLINE float order(int m) const {
    const float* const c = row[m];
    float rest = c[tables::float_polynomials.degree + 1];
    BOYS_DETAIL_UNROLL
    for (int k = tables::float_polynomials.degree; k > 0; --k) {
      rest = ::fmaf(rest, h, c[k]);
    }
    // The value is above 2^-52, so the first factor is exact, and the second rounds once.
    const int exponent = folds * (2 * m + 1);
    return (c[0] + rest) * shrinking(exponent, 64) *
           shrinking(exponent < 64 ? 0 : exponent - 64, 126);
  }
};

BOYS_DETAIL_END_SCALAR
