// The types of <stdfloat> give the bits of their standard twins, in every family and call shape.
#include <boys/attenuated.hpp>
#include <boys/paper.hpp>
#include <boys/quad.hpp>
#include <boys/special.hpp>
#include <boys/truncated.hpp>
#include <boys/yukawa.hpp>

#include <cstring>
#include <vector>

#ifdef __STDCPP_FLOAT128_T__
#include <stdfloat>

namespace {

template <class T> std::vector<T> results() {
  constexpr std::size_t count = 11;
  std::vector<T> x;
  for (const double value : {0., 0.5, 3., 12., 40., 47., 60., 70., -0.01, -5., 25.}) {
    x.push_back(static_cast<T>(value));
  }
  const std::vector<T> p(count, static_cast<T>(0.25));
  std::vector<T> all(20000);
  T* next = all.data();
  const auto room = [&next](std::size_t size) { return (next += size) - size; };
  for (const int n : {1, 44}) {
    const std::size_t size = static_cast<std::size_t>(n + 1) * count;
    boys::F_batch(n, x.data(), count, room(size), count);
    boys::scaled::F_all(n, x[3], room(size));
    *room(1) = boys::F(n, x[9]) + boys::F_all<2>(x[2])[2];
    if constexpr (sizeof(T) <= 8) {
      using complex = std::complex<T>;
      boys::short_range::F_batch(n, x.data(), p.data(), count, room(size), count);
      boys::truncated::F_batch(n % 33, x.data(), p.data(), count, room(size), count);
      boys::yukawa::F_batch(n, x.data(), p.data(), count, room(size), count);
      boys::long_range::F_all(n, x[2], p[0], room(size));
      *room(1) = boys::slater::F(n, x[2], p[0]);
      const std::vector<complex> z(count, complex(x[9], x[2]));
      std::vector<complex> values(size);
      boys::F_batch(n, z.data(), count, values.data(), count);
      *room(1) = values.back().imag();
      *room(1) = boys::F(n, z[0]).real();
      *room(1) = boys::erf(z[0]).imag();
      *room(1) = boys::fresnel(x[2]).S;
    }
    if constexpr (sizeof(T) == 8) {
      *room(1) = boys::paper::F(2, x[2]);
    }
  }
  return all;
}

template <class T, class Twin> bool same_bits() {
  const std::vector<T> got = results<T>();
  return got[0] == 1 &&
         std::memcmp(got.data(), results<Twin>().data(), sizeof(T) * got.size()) == 0;
}

} // namespace

int main() {
  return same_bits<std::float32_t, float>() && same_bits<std::float64_t, double>() &&
                 same_bits<std::float128_t, __float128>()
             ? 0
             : 1;
}
#endif
