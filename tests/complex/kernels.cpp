// Each complex kernel alone, and the map that chooses among them.
#include "support/arguments.hpp"
#include "support/sweep.hpp"

#include <boys/boys.hpp>

using namespace support;
namespace inner = boys::detail::portable;
namespace tables = boys::detail::tables;
using complex = std::complex<double>;

namespace {

// F_0 or F_n from this kernel, whatever the map says.
template <inner::kernel Kernel> complex alone(int n, complex argument) {
  const inner::cx<double> z{argument.real(), argument.imag()};
  const complex decay = std::exp(-argument);
  const auto f = inner::make_factors<false>(inner::cx<double>{decay.real(), decay.imag()});
  const inner::cx<double> part = inner::run_kernel<Kernel>(n, z, f);
  if (Kernel == inner::use_rational || Kernel == inner::use_asymptotic) {
    const wide_complex w(argument);
    return complex(std::sqrt(pi) / 2 / std::sqrt(w) -
                   std::exp(-w) * wide_complex(part.re, part.im));
  }
  return {part.re, part.im};
}

bool is_used(inner::kernel which, int n, inner::cx<double> z) {
  const inner::region_map map = inner::map_regions<false>(n, inner::test_boundaries(n, z));
  return (map.uses[which] & ~map.uses_grid & ~map.uses_leading_term & 1) != 0;
}

// `example` must be in the kernel's region.
template <inner::kernel Kernel> void check_kernel(int n, complex example) {
  REQUIRE(is_used(Kernel, n, {example.real(), example.imag()}));
  worst_case worst;
  dice draw(Kernel);
  for (std::size_t found = 0; found < sample_size(300);) {
    const complex any(any_complex(draw));
    const inner::cx<double> z{any.real(), std::abs(any.imag())};
    if (inner::on_the_map<false>(n, z) && is_used(Kernel, n, z)) {
      ++found;
      const complex argument(z.re, z.im);
      worst.add(error(alone<Kernel>(n, argument), oracle(n, argument).back()),
                bound(n, argument, false), "alone", n, static_cast<std::size_t>(n), argument);
    }
  }
  worst.check("kernel");
}

} // namespace

TEST_CASE("Taylor's series is reached, and right on its region", "[kernels]") {
  check_kernel<inner::use_taylor>(0, {1, 1});
  check_kernel<inner::use_short_kummer>(5, {1, 1});
  check_kernel<inner::use_kummer>(12, {8, 1});
  check_kernel<inner::use_kummer>(128, {-100, 1});
}

TEST_CASE("The rational form is reached, and right on its region", "[kernels]") {
  check_kernel<inner::use_rational>(0, {0, 10});
}

TEST_CASE("The asymptotic series is reached, and right on its region", "[kernels]") {
  check_kernel<inner::use_asymptotic>(0, {0, 50});
}

TEST_CASE("Gauss-Legendre quadrature is reached, and right on its region", "[kernels]") {
  check_kernel<inner::use_gauss_legendre>(0, {-12, 5});
}

TEST_CASE("Dawson's integral is reached, and right on its region", "[kernels]") {
  check_kernel<inner::use_dawson>(0, {-12, 0.1});
}

TEST_CASE("Each exponential sum is reached, and right on its region", "[kernels]") {
  for (const int n : {9, 16, 24, 40}) {
    check_kernel<inner::use_exponential_sum>(n, {-3, 4});
  }
}

TEST_CASE("Every pole and node is harmless", "[kernels]") {
  std::vector<complex> z;
  const auto add = [&z](complex pole) {
    for (const complex offset : {complex(0), {1e-9, 0}, {0, 1e-3}, {0.2499, 0}, {-0.2501, 0}}) {
      z.push_back(pole + offset);
    }
  };
  for (const double node : tables::rational.node) {
    add(-node);
  }
  for (const double node : tables::gauss_legendre.node[0]) {
    add(-node);
  }
  for (const auto* fit :
       {&tables::exponential_sum_16, &tables::exponential_sum_24, &tables::exponential_sum_40}) {
    for (int j = 0; j < fit->size; ++j) {
      add({-fit->node[0][j], -fit->node[1][j]});
    }
  }
  sweep_both(thinned(z), {0, 16, 24, 40});
}
