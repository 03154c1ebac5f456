// Many complex arguments, one in each lane.
//
// A block is mapped first. Arguments that need no exponential are set apart, unless they are few.
// The others take three passes: their exponentials; each kernel on just the arguments of its
// region; and the recursions. No result depends on the other arguments of the batch.
#ifndef BOYS_DETAIL_FILE
#include "../simd/lane_output.inl"
#include "single.inl"
#define BOYS_DETAIL_FILE "../complex/batch.inl"
#include "../platform/each_target.hpp"
#pragma once
#endif

BOYS_DETAIL_BEGIN_TARGET

#if BOYS_DETAIL_HAS_VECTORS

inline constexpr int complex_block = 64;

// Where each field begins in a block. A complex field has all real parts, then all imaginary.
enum field : int {
  field_z = 0,
  field_exponential = 2 * complex_block,
  field_bottom = 4 * complex_block, // what the kernels give for order 0
  field_top = 6 * complex_block,    // and for order n
  field_inverse_root = 8 * complex_block,
  field_imag_factor = 10 * complex_block,
  field_end = 11 * complex_block
};

struct mapped_block {
  alignas(64) double data[field_end];
  region_map map;
  flags within_thin_strip = 0;

  BOYS_DETAIL_INLINE cx<vec> get(field which, int i) const {
    return {load<vec>(data + which + i), load<vec>(data + which + complex_block + i)};
  }
  BOYS_DETAIL_INLINE void set(field which, int i, cx<vec> value) {
    store(data + which + i, value.re);
    store(data + which + complex_block + i, value.im);
  }
};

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

// Loads the arguments, and finds the region of each. Returns those that are off the map, which
// count as 0.
template <bool Scaled, class T>
BOYS_DETAIL_INLINE flags map_block(int n, const T* argument, int count, mapped_block& block) {
  flags off_the_map = 0;
  boundary_tests is{};
  for (int i = 0; i < count; i += lanes, argument += 2 * std::ptrdiff_t{lanes}) {
    cx<vec> z = BOYS_DETAIL_LIKELY(i + lanes <= count) ? load_complex(argument, lanes)
                                                       : load_complex(argument, count - i);
    const auto covered = on_the_map<Scaled>(n, z);
    if (const unsigned others = lane_flags(!covered); !BOYS_DETAIL_LIKELY(others == 0)) {
      off_the_map |= flags{others} << i;
      z = opaque(select(covered, z, cx<vec>{}));
    }
    store(block.data + field_imag_factor + i, imag_factor(z.im));
    z.im = upper_imag(z.im);
    block.within_thin_strip |= flags{flags_below(z.im, thin_strip_width)} << i;
    is.add(n, z, i);
    block.set(field_z, i, z);
  }
  block.map = map_regions<Scaled>(n, is);
  return off_the_map;
}

// The places of some arguments in their block. The last one repeats, to fill a vector.
struct member_list {
  int count = 0;
  int at[complex_block + lanes];

  BOYS_DETAIL_INLINE explicit member_list(flags members) {
    int last = 0;
    for (; members != 0; members &= members - 1) {
      at[count++] = last = lowest_flag(members);
    }
    BOYS_DETAIL_UNROLL
    for (int lane = 0; lane < lanes; ++lane) {
      at[count + lane] = last;
    }
  }

  // A real field of the members from i on.
  BOYS_DETAIL_INLINE vec gather(const double* field, int i) const {
    const double* place[lanes];
    BOYS_DETAIL_UNROLL
    for (int lane = 0; lane < lanes; ++lane) {
      place[lane] = field + at[i + lane];
    }
    return load_column(place, 0);
  }
  BOYS_DETAIL_INLINE cx<vec> gather(const mapped_block& block, field which, int i) const {
    return {gather(block.data + which, i), gather(block.data + which + complex_block, i)};
  }
};

// Moves the members to the front of the block, and maps it again.
template <bool Scaled>
BOYS_DETAIL_INLINE void keep_only(int n, const member_list& members, mapped_block& block) {
  boundary_tests is{};
  for (int i = 0; i < members.count; i += lanes) {
    const cx<vec> z = members.gather(block, field_z, i);
    store(block.data + field_imag_factor + i, members.gather(block.data + field_imag_factor, i));
    block.set(field_z, i, z);
    is.add(n, z, i);
  }
  block.map = map_regions<Scaled>(n, is);
}

template <bool Scaled> BOYS_DETAIL_INLINE void find_exponentials(int count, mapped_block& block) {
  for (int i = 0; i < count; i += lanes) {
    const cx<vec> z = block.get(field_z, i);
    // Here, because the exponential leaves the divider idle.
    block.set(field_inverse_root, i, inverse_root(outside_inner_disc(z)));
    block.set(field_exponential, i, exponential_factor<Scaled>(z));
    block.set(field_bottom, i, cx<vec>{});
    block.set(field_top, i, cx<vec>{});
  }
}

// The second pass: each kernel from Kernel on, on the arguments of its region.
template <bool Scaled, int Kernel = 0> void run_kernels(int n, int size, mapped_block& block) {
  constexpr auto chosen = static_cast<kernel>(Kernel);
  constexpr field to = Kernel < first_top_kernel ? field_bottom : field_top;
  // The copies that fill the last vector take part, since they are stored too.
  const flags members =
      block.map.uses[Kernel] & (~flags{0} >> (complex_block - (size + lanes - 1) / lanes * lanes));
  if (chosen == use_rational && 3 * __builtin_popcountll(members) > 2 * size) {
    // With so few others, sorting costs more than it saves. They are evaluated as 0.
    for (int i = 0; i < size; i += lanes) {
      const auto kept = static_cast<unsigned>(members >> i);
      const cx<vec> s = rational(keep_flagged(kept, block.get(field_z, i)), tables::rational);
      block.set(to, i, block.get(to, i) + keep_flagged(kept, s));
    }
  } else if (members != 0) {
    const member_list list(members);
    for (int i = 0; i < list.count; i += lanes) {
      const cx<vec> value =
          run_kernel<chosen>(n, list.gather(block, field_z, i),
                             make_factors<Scaled>(list.gather(block, field_exponential, i)));
      BOYS_DETAIL_UNROLL
      for (int lane = 0; lane < lanes; ++lane) {
        block.data[to + list.at[i + lane]] = value.re[lane];
        block.data[to + complex_block + list.at[i + lane]] = value.im[lane];
      }
    }
  }
  if constexpr (Kernel + 1 < kernel_count) {
    run_kernels<Scaled, Kernel + 1>(n, size, block);
  }
}

// Stores the first `count` lanes side by side, or else every lane in the place that `at` gives.
template <class T> struct store_results {
  T* out;
  std::size_t stride;
  int count;
  const int* at;
  vec imag_factor;

  BOYS_DETAIL_INLINE void put(int m, cx<vec> value) const {
    T* const row = out + static_cast<std::size_t>(m) * stride;
    value.im *= imag_factor;
    if (at == nullptr) {
      store_complex(row, value, count);
      return;
    }
    T pairs[2 * lanes];
    store_complex(pairs, value, lanes);
    BOYS_DETAIL_UNROLL
    for (int lane = 0; lane < lanes; ++lane) {
      std::memcpy(row + 2 * at[lane], pairs + 2 * lane, 2 * sizeof(T));
    }
  }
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

// The third pass: both recursions, for the vector that begins at argument i.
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
                 keep_orders<cx<vec>>{ascent});
  const auto descends = static_cast<unsigned>(block.map.descends >> i);
  const vec least = select(is_inner(z), broadcast<vec>(1), norm(z_inverse_root));
  backward(n, 0, z, keep_flagged(descends, f.decay), block.get(field_top, i),
           store_merged<T>{ascent, keep_flagged(descends, least), out});
}

// All passes after the map, for `count` arguments whose places `at` gives if they have been moved.
template <bool Scaled, class T>
BOYS_DETAIL_OUTLINE void by_kernels(int n, int count, const int* at, mapped_block& block, T* out,
                                    std::size_t stride) {
  find_exponentials<Scaled>(count, block);
  run_kernels<Scaled>(n, count, block);
  for (int i = 0; i < count; i += lanes) {
    recur<Scaled>(n, block, i,
                  store_results<T>{at == nullptr ? out + 2 * i : out, stride,
                                   count - i < lanes ? count - i : lanes,
                                   at == nullptr ? nullptr : at + i,
                                   load<vec>(block.data + field_imag_factor + i)});
  }
}

// All orders of the members, by the grid or else by the leading term.
template <bool Grid, class T>
BOYS_DETAIL_OUTLINE void without_exponential(int n, flags members, const mapped_block& block,
                                             T* out, std::size_t stride) {
  const member_list list(members);
  for (int i = 0; i < list.count; i += lanes) {
    const cx<vec> z = list.gather(block, field_z, i);
    const store_results<T> to{out, stride, lanes, list.at + i,
                              list.gather(block.data + field_imag_factor, i)};
    if constexpr (Grid) {
      grid_strip_in_lanes(n, z, to);
    } else {
      leading_terms(n, z, to);
    }
  }
}

template <bool Scaled, class T>
BOYS_DETAIL_INLINE void complex_block_of(int n, const T* z, int count, T* out, std::size_t stride) {
  mapped_block block;
  flags off_the_map = map_block<Scaled>(n, z, count, block);
  const flags present = ~flags{0} >> (complex_block - count) & ~off_the_map;
  const flags far_right = block.map.uses_leading_term & present;
  // In the rest of the strip, the other kernels are as fast.
  const flags on_grid =
      n <= thin_strip_top_order ? block.map.uses_grid & block.within_thin_strip & present : 0;
  const flags others = present & ~far_right & ~on_grid;

  const bool mostly_others = 4 * __builtin_popcountll(others) > 3 * count;
  if (mostly_others) {
    by_kernels<Scaled>(n, count, nullptr, block, out, stride);
  }
  if constexpr (!Scaled) {
    without_exponential<false>(n, far_right, block, out, stride);
    without_exponential<true>(n, on_grid, block, out, stride);
  }
  if (!mostly_others && others != 0) {
    const member_list list(others);
    keep_only<Scaled>(n, list, block);
    by_kernels<Scaled>(n, list.count, list.at, block, out, stride);
  }
  for (; off_the_map != 0; off_the_map &= off_the_map - 1) {
    const int i = 2 * lowest_flag(off_the_map);
    complex_all<Scaled>(n, z + i, output<T>{out + i, stride, 0});
  }
}

// z and out point to interleaved parts, and stride counts parts.
template <bool Scaled, class T>
void complex_batch(int n, const T* z, std::size_t count, T* out, std::size_t stride) {
  for (std::size_t start = 0; start < count; start += complex_block) {
    const int size =
        count - start < complex_block ? static_cast<int>(count - start) : complex_block;
    complex_block_of<Scaled>(n, z + 2 * start, size, out + 2 * start, stride);
  }
}

#else

// With one lane there is nothing to gain from sorting by region.
template <bool Scaled, class T>
BOYS_DETAIL_DEVICE void complex_batch(int n, const T* z, std::size_t count, T* out,
                                      std::size_t stride) {
  for (std::size_t i = 0; i < 2 * count; i += 2) {
    complex_all<Scaled>(n, z + i, output<T>{out + i, stride, 0});
  }
}

#endif

BOYS_DETAIL_END_TARGET
