// The standard headers that the core of the library uses, but for <complex>.
#pragma once

#include "compiler.hpp"

#ifdef __CUDACC_RTC__
#include "nvrtc.hpp"
#else
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>
#include <type_traits>
#include <utility>
#endif
