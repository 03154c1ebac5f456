// The error of each part of erf.
#pragma once

#include "oracle.hpp"

namespace support {

// The larger of the two, in ulp of the part's own value. A part that is close to a change of its
// sign does not count: that is one under an eighth of |erfc z|, once the phase 2xy is above 1.
template <class T> double error_by_parts(std::complex<T> z, std::complex<T> got) {
  const exact_parts want = oracle_erf_parts(wide_complex(z));
  const long double re = want.re.value().real();
  const long double im = want.im.value().real();
  const long double amplitude = std::exp(-std::real(wide_complex(z) * wide_complex(z))) /
                                (1.7725L * std::abs(wide_complex(z)));
  const long double least = std::abs(2 * z.real() * z.imag()) > 1 ? amplitude / 8 : 0;
  return std::max(std::abs(re) < least ? 0 : error(got.real(), want.re),
                  std::abs(im) < least ? 0 : error(got.imag(), want.im));
}

} // namespace support
