// The library, compiled once for each instruction set or set of flags, behind function pointers.
// So one test, and one run of the oracle, covers them all.
#pragma once

#include "oracle.hpp"

#include <boys/detail/types/status.hpp>

#include <complex>
#include <cstddef>
#include <string>
#include <vector>

namespace support {

template <class T> struct functions {
  const char* subject;
  bool scaled;
  bool has_fma;
  T (*F)(int, T);
  boys::status (*F_all)(int, T, T*);
  boys::status (*F_batch)(int, const T*, std::size_t, T*, std::size_t);
  // F_all<N>, for some n. Returns how many orders it wrote: n + 1, or 0 for any other n.
  std::size_t (*F_all_known)(int n, T z, T* out);
  // For double only. Orders 0 to n of one register of 2, 4 or 8 lanes, in out[m * lanes + lane],
  // by F_all<N> up to n = 8 (scaled, 5) and else by F_all. What F gives follows as one more row.
  void (*in_register)(int n, std::size_t lanes, const T* x, T* out);
};

template <class T> struct screened_functions {
  const char* subject;
  screening kind;
  T (*F)(int, T, T);
  boys::status (*F_all)(int, T, T, T*);
  boys::status (*F_batch)(int, const T*, const T*, std::size_t, T*, std::size_t);
};

// It changes sign and has fewer orders, so the tests of the other four do not take it.
template <class T> struct truncated_functions : screened_functions<T> {};

// Rys rules. In `of_range`, 0 is the long range and 1 the short.
struct rys_functions {
  const char* subject;
  boys::status (*plain)(int, double, double*, double*);
  boys::status (*of_range[2])(int, double, double, double*, double*);
  void (*known[10])(double, double*, double*); // for N = 1 to 10
  boys::status (*batch)(int, const double*, std::size_t, double*, double*, std::size_t,
                        std::size_t);
};

// The rules of Yukawa and Slater, and the drop-in's, whose moments are G_(m-1).
struct tenno_rys_functions {
  const char* subject;
  boys::status (*rule[3])(int, double, double, double*, double*);
};

struct complex_rys_functions {
  using C = std::complex<double>;
  const char* subject;
  bool scaled;
  boys::status (*single)(int, C, C*, C*);
  boys::status (*batch)(int, const C*, std::size_t, C*, C*, std::size_t, std::size_t);
};

// Set by subjects that are compiled at -O0.
inline bool unoptimised = false;

// Every subject that is linked in adds itself before main.
template <class Functions> std::vector<Functions>& registered() {
  static std::vector<Functions> all;
  return all;
}

template <class T> const std::vector<functions<T>>& subjects() {
  return registered<functions<T>>();
}
template <class T>
std::vector<screened_functions<T>> screened_subjects(screening one, screening other) {
  std::vector<screened_functions<T>> some;
  for (const screened_functions<T>& f : registered<screened_functions<T>>()) {
    if (f.kind == one || f.kind == other) {
      some.push_back(f);
    }
  }
  return some;
}

struct subject_isa {
  const char* expected;
  const char* (*reported)();
};

inline const char* name_of(screening kind) {
  constexpr const char* names[] = {"long range", "short range", "Yukawa", "Slater", "truncated"};
  return names[static_cast<int>(kind)];
}
template <class T> std::string name_of(const functions<T>& f) {
  return std::string(f.subject) + (f.scaled ? ", scaled" : "");
}
inline std::string name_of(const complex_rys_functions& f) {
  return std::string(f.subject) + (f.scaled ? ", scaled" : "");
}
template <class T> std::string name_of(const screened_functions<T>& f) {
  return std::string(f.subject) + ", " + name_of(f.kind);
}

} // namespace support
