// Random bit patterns and every special value, for AddressSanitizer under -ffast-math. The results
// mean nothing there; the point is that no table is read out of bounds.
#include <boys/attenuated.hpp>
#include <boys/boys.hpp>
#include <boys/truncated.hpp>
#include <boys/yukawa.hpp>

#include <cstring>
#include <random>
#include <vector>

int main() {
  std::mt19937_64 bits(1);
  constexpr std::size_t count = 20;
  std::vector<double> x(2 * count);
  std::vector<double> out(2 * 129 * count);
  const auto* const z = reinterpret_cast<std::complex<double>*>(x.data());
  auto* const complex_out = reinterpret_cast<std::complex<double>*>(out.data());
  std::size_t written = 0;
  for (int round = 0; round < 2000; ++round) {
    for (double& part : x) {
      const std::uint64_t special = std::uint64_t{0x7ff} << 52;
      const std::uint64_t any = bits();
      const std::uint64_t choices[] = {any, any | special, special | any << 63,
                                       0x403U * (std::uint64_t{1} << 52)};
      std::memcpy(&part, &choices[bits() % 4], sizeof part);
    }
    const int n = round % 45;
    out[0] = -1;
    boys::F_batch(n, x.data(), count, out.data(), count);
    boys::short_range::F_batch(n, x.data(), x.data() + count, count, out.data(), count);
    boys::slater::F_batch(n, x.data(), x.data() + count, count, out.data(), count);
    boys::truncated::F_batch(n % 33, x.data(), x.data() + count, count, out.data(), count);
    boys::F_batch(n, z, count, complex_out, count);
    for (std::size_t i = 0; i < count; ++i) {
      boys::F_all(n, x[i], out.data());
      boys::scaled::F_all(n, x[i], out.data());
      boys::long_range::F_all(n, x[i], x[count + i], out.data());
      boys::yukawa::F_all(n, x[i], x[count + i], out.data());
      boys::truncated::F_all(n % 33, x[i], x[count + i], out.data());
      written += boys::F_all(n, z[i], complex_out) == boys::status::ok ? 1 : 0;
    }
  }
  return written == 2000 * count ? 0 : 1;
}
