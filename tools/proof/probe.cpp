// Makes the library's public calls on request, and reports their results and the operations that
// led to them. library.py compiles it with a call of record() beside each sum, product and FMA.
#include <boys/boys.hpp>

#include <cstdint>
#include <cstdio>
#include <cstring>
#include <utility>
#include <vector>

namespace {

enum class call : std::uint64_t { one, all, known, batch, in_register, estimate };
struct request {
  call shape;
  std::uint64_t n, width, traced, count;
};

std::uint64_t* next_key = nullptr; // null while nothing is recorded
std::uint64_t* end_of_keys = nullptr;

std::uint64_t scrambled(double operand) {
  std::uint64_t bits = 0;
  std::memcpy(&bits, &operand, sizeof bits);
  bits <<= 1; // The sign shows in later operands.
  bits = (bits ^ bits >> 32) * 0x9e3779b97f4a7c15;
  return bits ^ bits >> 29;
}

#if BOYS_DETAIL_GIVEN || defined(BOYS_DETAIL_NEON)
constexpr int lanes = BOYS_DETAIL_FOR_ONE(lanes);
#else
constexpr int lanes = 1;
#endif

// out[m * stride + i] is order m of x[i], here and below.
template <int N> void known(const double* x, double* out, std::size_t stride) {
  const auto f = boys::F_all<N>(*x);
  for (int m = 0; m <= N; ++m) {
    out[m * stride] = f[m];
  }
}

template <int N> void in_register(const double* x, double* out, std::size_t stride) {
  if constexpr (lanes > 1 && N <= 8) {
    using vec = double __attribute__((vector_size(lanes > 1 ? 8 * lanes : 16)));
    vec v;
    vec f[N + 1];
    std::memcpy(&v, x, sizeof v);
    boys::F_all<N>(v, f);
    for (int m = 0; m <= N; ++m) {
      std::memcpy(out + m * stride, f + m, sizeof v);
    }
  }
}

template <int... N>
void with_known_order(request r, const double* x, double* out, std::integer_sequence<int, N...>
                      /*orders*/) {
  using function = void(const double*, double*, std::size_t);
  static function* const functions[2][sizeof...(N)] = {{known<N>...}, {in_register<N>...}};
  functions[r.shape == call::known ? 0 : 1][r.n](x, out, r.count);
}

template <class V> void estimate(V (*function)(V), const double* x, double* out) {
  V v;
  std::memcpy(&v, x, sizeof v);
  v = function(v);
  std::memcpy(out, &v, sizeof v);
}

// One call, for r.width arguments.
void serve(request r, const double* x, double* out) {
  const auto n = static_cast<int>(r.n);
  if (r.shape == call::one) {
    out[r.n * r.count] = boys::F(n, *x);
  } else if (r.shape == call::all) {
    double f[boys::max_order + 1];
    boys::F_all(n, *x, f);
    for (int m = 0; m <= n; ++m) {
      out[m * r.count] = f[m];
    }
  } else if (r.shape == call::batch) {
    boys::F_batch(n, x, r.width, out, r.count);
  } else if (r.shape != call::estimate) {
    with_known_order(r, x, out, std::make_integer_sequence<int, 41>{});
  } else {
#if BOYS_DETAIL_GIVEN || defined(BOYS_DETAIL_NEON)
    r.width == lanes ? estimate(BOYS_DETAIL_FOR_ONE(estimate_inverse_root), x, out)
                     : estimate(BOYS_DETAIL_FOR_ONE(short_vectors::estimate_inverse_root), x, out);
#endif
  }
}

} // namespace

// Keeps a hash of the operands of a b + c. For a product c is 0, and for a + b it is infinite.
// Were there ever too many, those that are dropped would fail the proof.
extern "C" void record(double a, double b, double c) {
  if (next_key != end_of_keys) {
    *next_key++ = scrambled(a) + scrambled(b) + 3 * scrambled(c);
  }
}

int main() {
  std::vector<std::uint64_t> keys(std::size_t{1} << 22);
  for (request r{}; std::fread(&r, sizeof r, 1, stdin) == 1;) {
    std::vector<double> x(r.count);
    std::vector<double> out((r.n + 1) * r.count);
    if (std::fread(x.data(), sizeof(double), r.count, stdin) != r.count) {
      return 1;
    }
    next_key = keys.data();
    end_of_keys = next_key + (r.traced != 0 ? keys.size() : 0);
    for (std::size_t i = 0; i < r.count; i += r.width) {
      serve(r, &x[i], &out[i]);
    }
    const auto recorded = static_cast<std::uint64_t>(next_key - keys.data());
    std::fwrite(out.data(), sizeof(double), out.size(), stdout);
    std::fwrite(&recorded, sizeof recorded, 1, stdout);
    std::fwrite(keys.data(), sizeof recorded, recorded, stdout);
    std::fflush(stdout);
  }
}
