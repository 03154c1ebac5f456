// The lines that docs/guide.md gives for SIMD classes.
#include <boys/boys.hpp>

#include <experimental/simd>
#include <xsimd/xsimd.hpp>

namespace stdx = std::experimental;

int main() {
  const stdx::native_simd<double> v([](auto lane) { return 1.5 * lane; });
  const auto b = xsimd::batch<double>(1.5);

  using raw = double __attribute__((vector_size(sizeof v)));
  const stdx::native_simd<double> from_std(boys::F(0, static_cast<raw>(v)));
  const xsimd::batch<double> from_xsimd = boys::F(0, b.data);

  constexpr std::size_t lanes = decltype(v)::size();
  double x[lanes];
  double f[3][lanes];
  v.copy_to(x, stdx::element_aligned);
  boys::F_batch(2, x, lanes, &f[0][0], lanes);

  const double want = boys::F(0, 1.5);
  const auto is_right = [want](double got) { return std::abs(got / want - 1) < 1e-15; };
  return is_right(from_std[1]) && is_right(from_xsimd.get(1)) && is_right(f[0][1]) ? 0 : 1;
}
