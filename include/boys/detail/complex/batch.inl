// Many complex arguments, one in each lane.
//
// A block takes three passes: map each argument and take its exponential; run each kernel on just
// the arguments of its region; run the recursions. Arguments off the map are evaluated as 0, and
// put right last. No result depends on the other arguments of the batch.
#ifndef BOYS_DETAIL_FILE
#include "single.inl"
#define BOYS_DETAIL_FILE "../complex/batch.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

#ifdef BOYS_DETAIL_FILE // that is, for the vector targets

inline constexpr int complex_block = 64;

// Where each field begins in a block. A complex field has all real parts, then all imaginary.
enum field : int {
  field_z = 0,
  field_exponential = 2 * complex_block,
  field_bottom = 4 * complex_block, // what the kernels give for order 0
  field_top = 6 * complex_block,    // and for order n
  field_inverse_root = 8 * complex_block,
  field_imag_sign = 10 * complex_block,
  field_end = 11 * complex_block
};

struct mapped_block {
  alignas(64) double data[field_end];
  region_map map;

  BOYS_DETAIL_INLINE cx<vec> get(field which, int i) const {
    return {load<vec>(data + which + i), load<vec>(data + which + complex_block + i)};
  }
  BOYS_DETAIL_INLINE void set(field which, int i, cx<vec> value) {
    store(data + which + i, value.re);
    store(data + which + complex_block + i, value.im);
  }
};

// A field of the arguments that `member` points to.
BOYS_DETAIL_INLINE cx<vec> gather(const double* const* member, field which) {
  return {load_column(member, which), load_column(member, which + complex_block)};
}

// The first `count` complex numbers, as at most two vectors of parts.
template <class T> BOYS_DETAIL_INLINE cx<vec> load_complex(const T* from, int count) {
  const int parts = 2 * count;
  cx<vec> z;
  unzip(load_first(from, parts < lanes ? parts : lanes),
        parts > lanes ? load_first(from + lanes, parts - lanes) : vec{}, z.re, z.im);
  return z;
}

template <class T> BOYS_DETAIL_INLINE void store_complex(T* to, cx<vec> z, int count) {
  const int parts = 2 * count;
  vec first;
  vec second;
  zip(z.re, z.im, first, second);
  store_first(to, first, parts < lanes ? parts : lanes);
  if (parts > lanes) {
    store_first(to + lanes, second, parts - lanes);
  }
}

BOYS_DETAIL_INLINE auto is_inner(cx<vec> z) { return norm(z) < taylor_radius * taylor_radius; }

// The forward recursion does not serve the inner disc. Those lanes go along with an argument at
// which nothing can overflow.
BOYS_DETAIL_INLINE cx<vec> outside_inner_disc(cx<vec> z) {
  return opaque(select(is_inner(z), number<cx<vec>>(taylor_radius), z));
}

// Returns the arguments that it left out.
template <bool Scaled, class T>
BOYS_DETAIL_INLINE flags map_block(int n, const T* argument, int count, mapped_block& block) {
  flags left_out = 0;
  sides is{};
  for (int i = 0; i < count; i += lanes, argument += 2 * std::ptrdiff_t{lanes}) {
    cx<vec> z = BOYS_DETAIL_LIKELY(i + lanes <= count) ? load_complex(argument, lanes)
                                                       : load_complex(argument, count - i);
    const auto covered = on_the_map<Scaled>(n, z);
    if (const unsigned others = lane_flags(!covered); !BOYS_DETAIL_LIKELY(others == 0)) {
      left_out |= flags{others} << i;
      z = opaque(select(covered, z, cx<vec>{}));
    }
    store(block.data + field_imag_sign + i, sign_or_zero(z.im));
    z.im = magnitude(z.im);
    is.add(n, z, i);
    block.set(field_z, i, z);
    // Here, because the exponential leaves the divider idle.
    block.set(field_inverse_root, i, inverse_root(outside_inner_disc(z)));
    block.set(field_exponential, i, exponential_factor<Scaled>(z));
    block.set(field_bottom, i, cx<vec>{});
    block.set(field_top, i, cx<vec>{});
  }
  block.map = map_regions(n, is);
  return left_out;
}

template <bool Scaled, int Kernel = 0> void run_kernels(int n, int size, mapped_block& block) {
  constexpr auto chosen = static_cast<kernel>(Kernel);
  constexpr field to = Kernel <= use_gauss_legendre ? field_bottom : field_top;
  flags members = block.map.uses[Kernel] & (~flags{0} >> (complex_block - size));
  if (chosen == use_rational && 3 * __builtin_popcountll(members) > 2 * size) {
    // With so few others, sorting costs more than it saves. They are evaluated as 0.
    for (int i = 0; i < size; i += lanes) {
      const auto kept = static_cast<unsigned>(members >> i);
      const cx<vec> s = rational(keep_flagged(kept, block.get(field_z, i)), tables::rational);
      block.set(to, i, block.get(to, i) + keep_flagged(kept, s));
    }
  } else if (members != 0) {
    double* member[complex_block + lanes];
    int count = 0;
    for (; members != 0; members &= members - 1) {
      member[count++] = block.data + lowest_flag(members);
    }
    BOYS_DETAIL_UNROLL
    for (int lane = 0; lane < lanes; ++lane) {
      member[count + lane] = member[0];
    }
    for (int i = 0; i < count; i += lanes) {
      const cx<vec> value =
          run_kernel<chosen>(n, gather(member + i, field_z),
                             make_factors<Scaled>(gather(member + i, field_exponential)));
      BOYS_DETAIL_UNROLL
      for (int lane = 0; lane < lanes; ++lane) {
        member[i + lane][to] = value.re[lane];
        member[i + lane][to + complex_block] = value.im[lane];
      }
    }
  }
  if constexpr (Kernel + 1 < kernel_count) {
    run_kernels<Scaled, Kernel + 1>(n, size, block);
  }
}

template <class T> struct store_results {
  T* out;
  std::size_t stride;
  int count;
  vec imag_sign;
  BOYS_DETAIL_INLINE void put(int m, cx<vec> value) const {
    store_complex(out + static_cast<std::size_t>(m) * stride, {value.re, imag_sign * value.im},
                  count);
  }
};

struct keep_ascent {
  cx<vec>* kept;
  BOYS_DETAIL_INLINE void put(int m, cx<vec> value) const { kept[m] = value; }
};

// Takes the backward recursion's values, and stores those of whichever recursion serves each lane.
template <class T> struct store_merged {
  const cx<vec>* ascent;
  vec least; // The forward recursion serves order m if 1/(m + 1/2) is at least this.
  store_results<T> out;
  BOYS_DETAIL_INLINE void put(int m, cx<vec> value) const {
    out.put(m, select(broadcast<vec>(tables::inverse_half_odd.at[m]) >= least, ascent[m], value));
  }
};

template <bool Scaled, class T>
BOYS_DETAIL_INLINE void recur(int n, const mapped_block& block, int i, store_results<T> out) {
  const cx<vec> z = block.get(field_z, i);
  const factors<cx<vec>> f = make_factors<Scaled>(block.get(field_exponential, i));
  const auto has_leading_term = static_cast<unsigned>(block.map.has_leading_term >> i);
  const cx<vec> z_inverse_root = block.get(field_inverse_root, i);
  const cx<vec> bottom = block.get(field_bottom, i);
  if (n == 0) {
    ascend<Scaled>(0, z, z_inverse_root, f, has_leading_term, bottom, out);
    return;
  }
  cx<vec> ascent[max_order + 1];
  ascend<Scaled>(n, outside_inner_disc(z), z_inverse_root, f, has_leading_term, bottom,
                 keep_ascent{ascent});
  const auto descends = static_cast<unsigned>(block.map.descends >> i);
  const vec least = select(is_inner(z), broadcast<vec>(1), norm(z_inverse_root));
  backward(n, 0, z, keep_flagged(descends, f.decay), block.get(field_top, i),
           store_merged<T>{ascent, keep_flagged(descends, least), out});
}

// z and out point to interleaved parts, and stride counts parts.
template <bool Scaled, class T>
void complex_batch(int n, const T* z, std::size_t count, T* out, std::size_t stride) {
  mapped_block block;
  for (std::size_t start = 0; start < count; start += complex_block) {
    const int size =
        count - start < complex_block ? static_cast<int>(count - start) : complex_block;
    flags left_out = map_block<Scaled>(n, z + 2 * start, size, block);
    run_kernels<Scaled>(n, size, block);
    for (int i = 0; i < size; i += lanes) {
      recur<Scaled>(n, block, i,
                    store_results<T>{out + 2 * (start + static_cast<std::size_t>(i)), stride,
                                     size - i < lanes ? size - i : lanes,
                                     load<vec>(block.data + field_imag_sign + i)});
    }
    for (; left_out != 0; left_out &= left_out - 1) {
      const std::size_t i = start + static_cast<std::size_t>(lowest_flag(left_out));
      complex_any<Scaled>(n, z + 2 * i, output<T>{out + 2 * i, stride, 0});
    }
  }
}

#else

// With one lane there is nothing to gain from sorting by region.
template <bool Scaled, class T>
void complex_batch(int n, const T* z, std::size_t count, T* out, std::size_t stride) {
  for (std::size_t i = 0; i < 2 * count; i += 2) {
    complex_any<Scaled>(n, z + i, output<T>{out + i, stride, 0});
  }
}

#endif

BOYS_DETAIL_END_TARGET
