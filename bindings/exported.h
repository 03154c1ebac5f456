/* boys.h, with its functions exported from a shared library even where the default is hidden. */
#pragma once

#if defined(boys_c_EXPORTS) && defined(__GNUC__)
#define BOYS_DETAIL_EXPORT __attribute__((visibility("default")))
#pragma GCC visibility push(default)
#include <boys/boys.h>
#pragma GCC visibility pop
#else
#define BOYS_DETAIL_EXPORT
#include <boys/boys.h>
#endif
