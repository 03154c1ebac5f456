// The inline namespaces that keep one copy of the library from getting another's code or tables.
//
//   BOYS_DETAIL_VERSION   for public classes: named after the version
//   BOYS_DETAIL_DATA      for tables and constants: the same, and hidden from the dynamic linker
//   BOYS_DETAIL_BUILD     for functions: the same, and apart from files with other flags
//
// Hiding also lets dlclose unload a plug-in: GCC would mark an inline variable as unique.
#pragma once

#include "../../version.h"
#include "arithmetic.hpp"
#include "flags.hpp"
#include "standard.hpp"

#if defined(__GNUC__) && (defined(__ELF__) || defined(__APPLE__))
#define BOYS_DETAIL_HIDDEN __attribute__((visibility("hidden")))
#else
#define BOYS_DETAIL_HIDDEN
#endif

#define BOYS_DETAIL_NAMED(prefix)                                                                  \
  BOYS_DETAIL_JOIN(prefix, _, BOYS_VERSION_MAJOR, _, BOYS_VERSION_MINOR, _, BOYS_VERSION_PATCH)

#define BOYS_DETAIL_VERSION BOYS_DETAIL_NAMED(version)
#define BOYS_DETAIL_DATA BOYS_DETAIL_NAMED(data) BOYS_DETAIL_HIDDEN

#if defined(BOYS_DETAIL_OWN_ARITHMETIC) || defined(__CUDACC_RTC__) ||                              \
    (defined(__GNUC__) && !defined(__clang__) && !defined(__INTEL_COMPILER) &&                     \
     !defined(__NVCOMPILER))
#define BOYS_DETAIL_BUILD                                                                          \
  BOYS_DETAIL_JOIN(BOYS_DETAIL_NAMED(build), _, BOYS_DETAIL_FLAGS, , , , ) BOYS_DETAIL_HIDDEN
#else
// Neither a macro tells whether sums may be regrouped, nor a pragma decides it. So the namespace
// has no name, and each file keeps its own functions.
#define BOYS_DETAIL_BUILD
#endif

// Goes before a member of a public class, whose name says nothing of the flags. GCC cannot always
// inline it (see BOYS_DETAIL_PUBLIC), so there the flags become part of its symbol.
#if defined(BOYS_DETAIL_GNU) && !defined(__clang__)
#define BOYS_DETAIL_QUOTE(word) #word
#define BOYS_DETAIL_TAG(word) __attribute__((abi_tag(BOYS_DETAIL_QUOTE(word))))
#define BOYS_DETAIL_MEMBER                                                                         \
  BOYS_DETAIL_TAG(BOYS_DETAIL_JOIN(flags, BOYS_DETAIL_FLAGS, , , , , )) BOYS_DETAIL_HIDDEN
#else
#define BOYS_DETAIL_MEMBER BOYS_DETAIL_HOST_INLINE
#endif
