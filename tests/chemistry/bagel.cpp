// The lines that docs/migrating.md gives for BAGEL, called as BAGEL calls its root routines.
#include <boys/boys.hpp>
#include <boys/rys.hpp>

#include <algorithm>
#include <cstdio>
#include <vector>

namespace {

template <class T> void root(int n, const T* z, T* roots, T* weights, int count) {
  const auto size = static_cast<std::size_t>(n);
  boys::rys_batch(n, z, static_cast<std::size_t>(count), roots, weights, 1, size);
  for (int i = 0; i < count; ++i, roots += n, weights += n) {
    if (std::isnan(std::real(roots[0]))) { // a screened slot
      std::fill_n(roots, n, 0.5);
      std::fill_n(weights, n, 0.0);
    }
  }
}

// BAGEL's integrals are sums of w r^m over the places [i * n + k], screened slots included.
template <class T> bool serves(const std::vector<T>& z, const std::vector<bool>& screened) {
  bool right = true;
  for (int n = 1; n <= 13; ++n) {
    const auto size = static_cast<std::size_t>(n);
    std::vector<T> roots(size * z.size());
    std::vector<T> weights(roots.size());
    root(n, z.data(), roots.data(), weights.data(), static_cast<int>(z.size()));
    for (std::size_t i = 0; i < z.size(); ++i) {
      for (const int m : {0, n, 2 * n - 1}) {
        T sum = 0;
        for (std::size_t k = i * size; k < (i + 1) * size; ++k) {
          sum += weights[k] * std::pow(roots[k], m);
        }
        const T want = screened[i] ? 0 : boys::F(m, z[i]);
        if (!(std::abs(sum - want) <= 1e-11 * std::abs(want))) {
          std::printf("n = %d, slot %zu, moment %d is wrong\n", n, i, m);
          right = false;
        }
      }
    }
  }
  return right;
}

} // namespace

int main() {
  const double nan = std::nan("");
  const std::vector<bool> screened = {false, true, false, true, false};
  const bool real = serves<double>({0, nan, 12.5, -1, 3e4}, screened);
  const bool complex =
      serves<std::complex<double>>({{0.5, 0.001}, nan, {-21, 29}, {nan, nan}, {3e4, -2}}, screened);
  return real && complex ? 0 : 1;
}
