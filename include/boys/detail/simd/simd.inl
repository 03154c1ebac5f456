// The vector layer for one lane, and the operations that are the same at every width.
#ifndef BOYS_DETAIL_FILE
#include "../types/precision.hpp"
#include "targets.hpp"
#define BOYS_DETAIL_FILE "../simd/simd.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

template <class V> inline constexpr bool is_vector = !is_real<V>;
template <class V> inline constexpr int lanes_of = is_vector<V> ? int(sizeof(V) / 8) : 1;
inline constexpr int lanes = lanes_of<vec>;

template <class V> using scalar_of = std::conditional_t<is_vector<V>, double, V>;

#if BOYS_DETAIL_HAS_VECTORS
using vec2_bits = std::uint64_t __attribute__((vector_size(16)));
#else
using vec2_bits = std::uint64_t;
#endif
template <class V>
using bits_of = std::conditional_t<!is_vector<V>, std::uint64_t,
                                   std::conditional_t<lanes_of<V> == 2, vec2_bits, vec_bits>>;
inline constexpr std::uint64_t sign_bit = std::uint64_t{1} << 63;

template <class To, class From> BOYS_DETAIL_INLINE To bit_cast(From from) {
  static_assert(sizeof(To) == sizeof(From));
  To to;
  std::memcpy(&to, &from, sizeof to);
  return to;
}

template <class V> BOYS_DETAIL_INLINE bits_of<V> to_bits(V v) { return bit_cast<bits_of<V>>(v); }

BOYS_DETAIL_INLINE double without_minus_zero(double x) {
  return bit_cast<double>(to_bits(x) == sign_bit ? 0 : to_bits(x));
}

// The bits of 2^exponent.
BOYS_DETAIL_INLINE constexpr std::uint64_t power_bits(int exponent) {
  return static_cast<std::uint64_t>(1023 + exponent) << 52;
}
inline constexpr std::uint64_t infinity_bits = power_bits(1024);

template <class V, class T> BOYS_DETAIL_INLINE V broadcast(T value) {
  if constexpr (is_vector<V>) {
    return static_cast<double>(value) - V{};
  } else {
    return static_cast<V>(value);
  }
}

template <class V, class T> BOYS_DETAIL_INLINE V load(const T* from) {
  V v;
  std::memcpy(&v, from, sizeof v);
  return v;
}

template <class V, class T> BOYS_DETAIL_INLINE void store(T* to, V v) {
  std::memcpy(to, &v, sizeof v);
}

template <class V> BOYS_DETAIL_INLINE double lane_of(V v, [[maybe_unused]] int lane) {
  if constexpr (is_vector<V>) {
    return v[lane];
  } else {
    return v;
  }
}

template <class V> BOYS_DETAIL_INLINE double first_lane(V v) { return lane_of(v, 0); }

template <class Mask, class V> BOYS_DETAIL_INLINE V select(Mask mask, V yes, V no) {
  return mask ? yes : no;
}

// Clang 10 has no ! for vectors.
template <class Mask> BOYS_DETAIL_INLINE Mask negated(Mask mask) { return mask == Mask{}; }

// select() from a mask of all ones or all zeros. A compiler will not turn this into a branch.
template <class V> BOYS_DETAIL_INLINE V blend(bits_of<V> mask, V yes, V no) {
  return bit_cast<V>((mask & to_bits(yes)) | (~mask & to_bits(no)));
}

BOYS_DETAIL_INLINE double mul_add(double a, double b, double c) {
  if constexpr (fused) {
    return std::fma(a, b, c);
  } else {
    return a * b + c;
  }
}

// What opaque() does where it cannot name a register.
template <class T> BOYS_DETAIL_INLINE T through_memory(T v) {
#if defined(BOYS_DETAIL_GNU)
  __asm__("" : "+m"(v));
  return v;
#else
  const volatile T kept = v;
  return kept;
#endif
}

// Hides a value from the optimiser: -ffast-math cannot regroup across it, no product fuses with a
// sum across it, and no operation that might trap is moved ahead of the choice that made it safe.
BOYS_DETAIL_INLINE double opaque(double v) {
#if defined(BOYS_DETAIL_GNU) && defined(__SSE2__)
  __asm__("" : "+x"(v));
#elif defined(BOYS_DETAIL_GNU) && defined(__aarch64__)
  __asm__("" : "+w"(v));
#elif defined(__CUDA_ARCH__)
  // The assembler fuses too, and would not see an empty barrier. It leaves alone an instruction
  // that names its rounding. This one adds -0.
  asm("add.rn.f64 %0, %0, 0d8000000000000000;" : "+d"(v));
#elif defined(__HIP_DEVICE_COMPILE__) && defined(__AMDGCN__)
  __asm__("" : "+v"(v));
#else
  v = through_memory(v);
#endif
  return v;
}

// Keeps the work on v in its branch. Told that nothing traps, GCC does it ahead of a caller's loop.
BOYS_DETAIL_INLINE double pinned(double v) {
#if defined(BOYS_DETAIL_GNU) && (defined(__FAST_MATH__) || defined(__NO_TRAPPING_MATH__))
#if defined(__SSE2__)
  __asm__ volatile("" : "+x"(v));
#elif defined(__aarch64__)
  __asm__ volatile("" : "+w"(v));
#endif
#endif
  return v;
}

// The same integer in each lane. GCC 12 would build it from a general register at each use; as
// a vector of doubles it takes one load.
template <class Bits> BOYS_DETAIL_INLINE Bits integer_constant(std::uint64_t value) {
  if constexpr (sizeof(Bits) < sizeof(vec) || std::is_integral_v<Bits>) {
    return Bits{} + value;
  } else {
    return bit_cast<Bits>(opaque(bit_cast<vec>(Bits{} + value)));
  }
}

// opaque() for an address or an index. It keeps a loop from trading one register for many.
template <class T> BOYS_DETAIL_INLINE T opaque_address(T value) {
#ifdef BOYS_DETAIL_GNU
  __asm__("" : "+r"(value));
#endif
  return value;
}

// For an integer that becomes a double again. Clang would make both conversions on a whole
// register, and trap on what its other lane happens to hold.
BOYS_DETAIL_INLINE int whole_part(double x) { return opaque_address(static_cast<int>(x)); }

BOYS_DETAIL_INLINE void row_pointers(const vec_bits& addresses, const double** row) {
  BOYS_DETAIL_UNROLL
  for (int lane = 0; lane < lanes; ++lane) {
    row[lane] = reinterpret_cast<const double*>(
        load<std::uint64_t>(reinterpret_cast<const char*>(&addresses) + 8 * lane));
  }
}

// Four entries of a different row for each lane.
BOYS_DETAIL_INLINE void load_columns(const double* const* row, std::ptrdiff_t at, vec* column) {
#if BOYS_DETAIL_HAS_VECTORS
  vec even[2];
  vec odd[2];
  load_pairs<0>(row, at, even);
  load_pairs<1>(row, at, odd);
  transpose_pairs(even[0], odd[0], column);
  transpose_pairs(even[1], odd[1], column + 2);
#else
  BOYS_DETAIL_UNROLL
  for (int k = 0; k < 4; ++k) {
    column[k] = load_column(row, at + k);
  }
#endif
}

BOYS_DETAIL_INLINE double root(double v) {
#if BOYS_DETAIL_HAS_VECTORS && BOYS_DETAIL_X86
  return _mm_sqrt_pd(vec2{v, v})[0]; // std::sqrt may set errno, by a call that needs a stack frame.
#else
  return std::sqrt(v);
#endif
}
#if BOYS_DETAIL_HAS_VECTORS
BOYS_DETAIL_INLINE double nearest_integer(double v) {
  return short_vectors::nearest_integer(vec2{v, v})[0];
}
#endif
BOYS_DETAIL_INLINE double larger(double a, double b) { return a > b ? a : b; }
BOYS_DETAIL_INLINE double smaller(double a, double b) { return a < b ? a : b; }
BOYS_DETAIL_INLINE double lane_sum(double v) { return v; }
BOYS_DETAIL_INLINE unsigned lane_flags(bool mask) { return mask ? 1 : 0; }
BOYS_DETAIL_INLINE unsigned flags_below(double v, double limit) { return lane_flags(v < limit); }
BOYS_DETAIL_INLINE double keep_flagged(unsigned flags, double v) {
  return (flags & 1) != 0 ? v : 0;
}
template <class Mask> BOYS_DETAIL_INLINE bool any(Mask mask) { return lane_flags(mask) != 0; }

// The places of the set bits, from the lowest, in a range-based for.
struct each_flag {
  std::uint64_t flags;

  BOYS_DETAIL_INLINE each_flag begin() const { return *this; }
  BOYS_DETAIL_INLINE static each_flag end() { return {0}; }
  BOYS_DETAIL_INLINE bool operator!=(each_flag other) const { return flags != other.flags; }
  BOYS_DETAIL_INLINE void operator++() { flags &= flags - 1; }
  BOYS_DETAIL_INLINE int operator*() const {
#ifdef BOYS_DETAIL_GNU
    return __builtin_ctzll(flags);
#else
    int index = 0;
    while ((flags >> index & 1) == 0) {
      ++index;
    }
    return index;
#endif
  }
};

// How many of the arguments that are left go into the next vector or block.
template <class Count> BOYS_DETAIL_INLINE int at_most(int room, Count left) {
  return left < static_cast<Count>(room) ? static_cast<int>(left) : room;
}

template <class T> BOYS_DETAIL_INLINE void store_first(T* to, double v, int /*count*/) {
  *to = static_cast<T>(v);
}

template <class V> struct two_values { V first, second; };

// Function::at(a) and Function::at(b). Two doubles share one vector.
template <class Function, class V> BOYS_DETAIL_INLINE two_values<V> evaluate_twice(V a, V b) {
#if BOYS_DETAIL_HAS_VECTORS
  if constexpr (!is_vector<V>) {
    const auto both = Function::at(vec2{a, b});
    return {both[0], both[1]};
  }
#endif
  return {Function::at(a), Function::at(b)};
}

// The greatest of the lanes.
template <class V> BOYS_DETAIL_INLINE double greatest_lane(V v) {
  double greatest = first_lane(v);
  if constexpr (is_vector<V>) {
    BOYS_DETAIL_UNROLL
    for (int lane = 1; lane < lanes_of<V>; ++lane) {
      greatest = larger(greatest, v[lane]);
    }
  }
  return greatest;
}

// These let the wide types share the generic arithmetic.
template <class T> using if_wide = std::enable_if_t<is_wide<T>, T>;
template <class T> BOYS_DETAIL_INLINE if_wide<T> mul_add(T a, T b, T c) { return a * b + c; }
template <class T> BOYS_DETAIL_INLINE if_wide<T> root(T v) { return ::sqrtl(v); }
template <class T> BOYS_DETAIL_INLINE if_wide<T> opaque(T v) {
#if defined(BOYS_DETAIL_GNU) && defined(__x86_64__)
  if constexpr (digits<T> == 64) {
    __asm__("" : "+t"(v)); // The x87 is slow to store and load all 80 bits.
    return v;
  }
#endif
  return through_memory(v);
}

BOYS_DETAIL_END_TARGET
