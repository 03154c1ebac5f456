// Many complex arguments, one in each lane.
//
// A block takes three passes: map each argument and take its exponential; run each kernel on just
// the arguments of its region; run the recursions. Arguments off the map are evaluated as 0, and
// put right last. No result depends on the other arguments of the batch.

inline constexpr int complex_block = 64;

// Where each field begins in a block. A complex field has all real parts, then all imaginary.
enum field : int {
  field_z = 0,
  field_exponential = 2 * complex_block,
  field_bottom = 4 * complex_block, // what the kernels give for order 0
  field_top = 6 * complex_block,    // and for order n
  field_side = 8 * complex_block,
  field_end = 9 * complex_block
};

struct mapped_block {
  alignas(64) double data[field_end];
  std::uint64_t members[kernel_count]; // a bit for each argument

  BOYS_INLINE cx<vec> get(field which, int i) const {
    return {load<vec>(data + which + i), load<vec>(data + which + complex_block + i)};
  }
  BOYS_INLINE void set(field which, int i, cx<vec> value) {
    store(data + which + i, value.re);
    store(data + which + complex_block + i, value.im);
  }
};

// A field of the arguments that `member` points to.
BOYS_INLINE cx<vec> gather(const double* const* member, field which) {
  return {load_column(member, which), load_column(member, which + complex_block)};
}

// Returns a bit for each argument that it left out.
template <bool Scaled, class T>
BOYS_INLINE std::uint64_t map_block(int n, const T* argument, int count, mapped_block& block) {
  std::uint64_t left_out = 0;
  std::uint64_t members[kernel_count] = {};
  for (int i = 0; i < count; i += lanes) {
    const int parts = 2 * (count - i);
    const T* const from = argument + 2 * i;
    cx<vec> z;
    unzip(load_first(from, parts < lanes ? parts : lanes),
          parts > lanes ? load_first(from + lanes, parts < 2 * lanes ? parts - lanes : lanes) : vec{},
          z.re, z.im);
    const auto covered = on_the_map<Scaled>(n, z);
    if (const unsigned flags = lane_flags(!covered); !BOYS_LIKELY(flags == 0)) {
      left_out |= std::uint64_t{flags} << i;
      z = opaque(select(covered, z, cx<vec>{}));
    }
    store(block.data + field_side + i, side_of(z.im));
    z.im = magnitude(z.im);
    const region<vec> where = region_of(n, z);
    BOYS_UNROLL
    for (int k = 0; k < kernel_count; ++k) {
      members[k] |= std::uint64_t{lane_flags(where.uses[k])} << i;
    }
    block.set(field_z, i, z);
    block.set(field_exponential, i, exponential_factor<Scaled>(z));
    block.set(field_bottom, i, cx<vec>{});
    block.set(field_top, i, cx<vec>{});
  }
  BOYS_UNROLL
  for (int k = 0; k < kernel_count; ++k) {
    block.members[k] = members[k] & (~std::uint64_t{0} >> (complex_block - count));
  }
  return left_out;
}

template <bool Scaled, int Kernel = 0> void run_kernels(int n, mapped_block& block) {
  if (std::uint64_t members = block.members[Kernel]; members != 0) {
    double* member[complex_block + lanes];
    int count = 0;
    for (; members != 0; members &= members - 1) {
      member[count++] = block.data + lowest_flag(members);
    }
    BOYS_UNROLL
    for (int lane = 0; lane < lanes; ++lane) {
      member[count + lane] = member[0];
    }
    constexpr int to = Kernel <= use_gauss_legendre ? field_bottom : field_top;
    for (int i = 0; i < count; i += lanes) {
      const cx<vec> value = run_kernel<static_cast<kernel>(Kernel)>(
          n, gather(member + i, field_z), make_factors<Scaled>(gather(member + i, field_exponential)));
      BOYS_UNROLL
      for (int lane = 0; lane < lanes; ++lane) {
        member[i + lane][to] = value.re[lane];
        member[i + lane][to + complex_block] = value.im[lane];
      }
    }
  }
  if constexpr (Kernel + 1 < kernel_count) {
    run_kernels<Scaled, Kernel + 1>(n, block);
  }
}

struct keep_forward {
  cx<vec>* kept;
  BOYS_INLINE void put(int m, cx<vec> value) const { kept[m] = value; }
};

// The forward recursion filled kept[0..count), rightly for the lanes where m^2 <= reach.
struct merge_backward {
  cx<vec>* kept;
  int count;
  vec reach;
  BOYS_INLINE void put(int m, cx<vec> value) const {
    kept[m] = m < count ? select(splat<vec>(m * m) <= reach, kept[m], value) : value;
  }
};

template <bool Scaled, class T>
BOYS_INLINE void recur(int n, const mapped_block& block, int i, int count, T* out, std::size_t stride) {
  const cx<vec> z = block.get(field_z, i);
  const region<vec> where = region_of(n, z);
  const factors<cx<vec>> f = make_factors<Scaled>(block.get(field_exponential, i));
  cx<vec> value[max_order + 1];
  const int done = ascend<Scaled>(n, z, f, where.has_leading_term, where.reach, block.get(field_bottom, i),
                                  keep_forward{value});
  if (const auto descends = where.reach < splat<vec>(n * n); n > 0 && any(descends)) {
    // The other lanes recur on zeros.
    backward(n, 0, z, select(descends, f.edge, cx<vec>{}), block.get(field_top, i),
             merge_backward{value, done, where.reach});
  }
  const vec side = load<vec>(block.data + field_side + i);
  const int parts = 2 * count;
  for (int m = 0; m <= n; ++m) {
    T* const to = out + static_cast<std::size_t>(m) * stride;
    vec first;
    vec second;
    zip(value[m].re, side * value[m].im, first, second);
    store_first(to, first, parts < lanes ? parts : lanes);
    if (parts > lanes) {
      store_first(to + lanes, second, parts - lanes);
    }
  }
}

// z and out point to interleaved parts, and stride counts parts.
template <bool Scaled, class T>
void complex_batch(int n, const T* z, std::size_t count, T* out, std::size_t stride) {
  mapped_block block;
  for (std::size_t start = 0; start < count; start += complex_block) {
    const int size = count - start < complex_block ? static_cast<int>(count - start) : complex_block;
    std::uint64_t left_out = map_block<Scaled>(n, z + 2 * start, size, block);
    run_kernels<Scaled>(n, block);
    for (int i = 0; i < size; i += lanes) {
      recur<Scaled>(n, block, i, size - i < lanes ? size - i : lanes, out + 2 * start + 2 * i, stride);
    }
    for (; left_out != 0; left_out &= left_out - 1) {
      const std::size_t i = start + static_cast<std::size_t>(lowest_flag(left_out));
      complex_all<Scaled>(n, z + 2 * i, output<T>{out + 2 * i, stride, 0});
    }
  }
}
