// Callers mark a screened slot of a batch with NaN. Under -ffast-math too, that slot's results must
// be NaN, and no other's. NaN is made and recognised here by its bits alone.
#include <boys/attenuated.hpp>
#include <boys/boys.hpp>
#include <boys/rys.hpp>
#include <boys/truncated.hpp>
#include <boys/yukawa.hpp>

#include <cstdio>
#include <vector>

namespace {

using complex = std::complex<double>;

int faults = 0;

bool is_nan(const double* value) {
  std::uint64_t bits = 0;
  std::memcpy(&bits, value, sizeof bits);
  const volatile std::uint64_t hidden = bits;
  return hidden << 1 > std::uint64_t{0x7ff} << 53;
}

// call(n, z, count, out) writes at least n rows of `count` numbers.
template <class T, class Call> void check(const char* name, Call call) {
  constexpr std::size_t parts = std::is_same_v<T, complex> ? 2 : 1;
  const volatile std::uint64_t hidden = std::uint64_t{0x7ff8} << 48;
  const std::uint64_t nan = hidden;
  for (const int n : {1, 3, 8, 13}) {
    for (const std::size_t count : {1U, 3U, 5U, 19U}) {
      for (std::size_t place = 0; place < count * parts; ++place) {
        std::vector<T> z(count, 1.5);
        z[count / 2] = 99;
        std::memcpy(reinterpret_cast<double*>(z.data()) + place, &nan, sizeof nan);
        std::vector<T> out(26 * count);
        call(n, z.data(), count, out.data());
        for (std::size_t k = 0; k < static_cast<std::size_t>(n) * count; ++k) {
          if (is_nan(reinterpret_cast<double*>(&out[k])) != (k % count == place / parts)) {
            std::printf("%s: n = %d, count = %zu, place %zu, result %zu\n", name, n, count, place,
                        k);
            ++faults;
          }
        }
      }
    }
  }
}

template <class T> void check_unscreened() {
  check<T>("F_batch", [](int n, const T* z, std::size_t count, T* out) {
    boys::F_batch(n, z, count, out, count);
  });
  check<T>("roots", [](int n, const T* z, std::size_t count, T* out) {
    boys::rys_batch(n, z, count, out, out + 13 * count, count);
  });
  check<T>("weights", [](int n, const T* z, std::size_t count, T* out) {
    boys::rys_batch(n, z, count, out + 13 * count, out, count);
  });
}

template <auto Batch> void check_screened(const char* name) {
  check<double>(name, [](int n, const double* x, std::size_t count, double* out) {
    Batch(n, x, std::vector<double>(count, 0.5).data(), count, out, count);
  });
}

} // namespace

int main() {
  check_unscreened<double>();
  check_unscreened<complex>();
  check_screened<boys::short_range::F_batch<double>>("short range");
  check_screened<boys::yukawa::F_batch<double>>("Yukawa");
  check_screened<boys::truncated::F_batch<double>>("truncated");
  return faults == 0 ? 0 : 1;
}
