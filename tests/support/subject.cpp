// Compiled once for each subject, with its flags and with SUBJECT as its name.
#include "subject.hpp"

#include "bounds.hpp"

#include <boys/attenuated.hpp>
#include <boys/boys.hpp>

namespace support {
namespace {

template <class T> void add() {
  registered<functions<T>>().push_back({SUBJECT, false, [](int n, T z) { return boys::F(n, z); },
                                        [](int n, T z, T* out) { return boys::F_all(n, z, out); },
                                        boys::F_batch<T>});
  registered<functions<T>>().push_back(
      {SUBJECT, true, [](int n, T z) { return boys::scaled::F(n, z); },
       [](int n, T z, T* out) { return boys::scaled::F_all(n, z, out); },
       boys::scaled::F_batch<T>});
}

template <class T> void add_with_ranges() {
  add<T>();
  add<std::complex<T>>();
  registered<range_functions<T>>().push_back({SUBJECT, false, boys::long_range::F<T>,
                                              boys::long_range::F_all<T>,
                                              boys::long_range::F_batch<T>});
  registered<range_functions<T>>().push_back({SUBJECT, true, boys::short_range::F<T>,
                                              boys::short_range::F_all<T>,
                                              boys::short_range::F_batch<T>});
}

bool add_all() {
#ifdef __FAST_MATH__
  fast_math = true;
#endif
  add_with_ranges<double>();
  add_with_ranges<float>();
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
