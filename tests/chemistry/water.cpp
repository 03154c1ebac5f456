// Restricted Hartree-Fock and screened integrals through libint's Engine, for the molecule in the
// file that it is given.
// It does not mention boys: one of its two builds has <boys/libint.hpp> forced in.
#include <Eigen/Eigenvalues>
#include <libint2.hpp>

#include <cstdio>
#include <fstream>

namespace {

constexpr double omega = 0.4;
constexpr double zeta = 1.1;

using matrix = Eigen::MatrixXd;
using charge = std::pair<double, std::array<double, 3>>;

struct molecule {
  std::vector<charge> nuclei;
  std::vector<libint2::Shell> shells;
  std::vector<long> first{0}; // each shell's first function, and at the end their number
};

molecule read(const char* path) {
  molecule all;
  std::ifstream file(path);
  for (std::string kind; file >> kind;) {
    if (kind == "atom") {
      auto& [size, at] = all.nuclei.emplace_back();
      file >> kind >> size >> at[0] >> at[1] >> at[2];
      continue;
    }
    int l = 0;
    std::size_t count = 0;
    file >> l >> count;
    libint2::svector<double> exponents(count);
    libint2::svector<double> coefficients(count);
    for (std::size_t k = 0; k < count; ++k) {
      file >> exponents[k] >> coefficients[k];
    }
    all.shells.push_back({exponents, {{l, l > 1, coefficients}}, all.nuclei.back().second});
    all.first.push_back(all.first.back() + 2L * l + 1);
  }
  return all;
}

// Calls visit(a, b) for each pair of functions of two shells, in libint's order.
template <class Visit> void for_functions(const molecule& m, std::size_t pair, Visit visit) {
  const std::size_t count = m.shells.size();
  for (long a = m.first[pair / count]; a < m.first[pair / count + 1]; ++a) {
    for (long b = m.first[pair % count]; b < m.first[pair % count + 1]; ++b) {
      visit(a, b);
    }
  }
}

matrix one_body(const molecule& m, libint2::Operator kind) {
  libint2::Engine engine(kind, 3, 2);
  if (kind == libint2::Operator::nuclear) {
    engine.set_params(m.nuclei);
  } else if (kind == libint2::Operator::erf_nuclear || kind == libint2::Operator::erfc_nuclear) {
    engine.set_params(std::make_tuple(omega, m.nuclei));
  }
  const std::size_t count = m.shells.size();
  matrix result(m.first.back(), m.first.back());
  for (std::size_t pair = 0; pair < count * count; ++pair) {
    const double* value = engine.compute(m.shells[pair / count], m.shells[pair % count])[0];
    for_functions(m, pair, [&](long a, long b) { result(a, b) = *value++; });
  }
  return result;
}

libint2::Engine screened(libint2::Operator kind, double parameter) {
  return {kind, 3, 2, 0, 0.0, parameter};
}

// 2 (ab|cd) - (ac|bd), in row ab and column cd.
matrix two_body(const molecule& m, libint2::Engine engine) {
  const std::size_t count = m.shells.size();
  const long size = m.first.back();
  matrix result = matrix::Zero(size * size, size * size);
  for (std::size_t bra = 0; bra < count * count; ++bra) {
    for (std::size_t ket = 0; ket < count * count; ++ket) {
      const double* value = engine.compute(m.shells[bra / count], m.shells[bra % count],
                                           m.shells[ket / count], m.shells[ket % count])[0];
      for_functions(m, bra, [&](long a, long b) {
        for_functions(m, ket, [&](long c, long d) {
          result(a * size + b, c * size + d) += 2 * *value;
          result(a * size + c, b * size + d) -= *value++;
        });
      });
    }
  }
  return result;
}

double energy(const molecule& m) {
  const matrix overlap = one_body(m, libint2::Operator::overlap);
  const matrix core =
      one_body(m, libint2::Operator::kinetic) + one_body(m, libint2::Operator::nuclear);
  const matrix repulsion = two_body(m, libint2::Engine(libint2::Operator::coulomb, 3, 2, 0, 0.0));
  double electrons = 0;
  double nuclear = 0;
  for (const auto& [size, at] : m.nuclei) {
    electrons += size;
    for (const auto& [other, there] : m.nuclei) {
      const double distance = std::hypot(at[0] - there[0], at[1] - there[1], at[2] - there[2]);
      nuclear += distance > 0 ? size * other / distance / 2 : 0;
    }
  }
  matrix fock = core;
  double total = 0;
  for (int iteration = 0; iteration < 150; ++iteration) {
    const Eigen::GeneralizedSelfAdjointEigenSolver<matrix> solver(fock, overlap);
    const matrix occupied = solver.eigenvectors().leftCols(std::lround(electrons / 2));
    const matrix density = occupied * occupied.transpose();
    const matrix next = core + (repulsion * density.reshaped()).reshaped(core.rows(), core.cols());
    total = nuclear + density.cwiseProduct(core + next).sum();
    fock = (fock + next) / 2;
  }
  return total;
}

} // namespace

int main(int argc, char** argv) {
  if (argc != 2) {
    return 2;
  }
  libint2::initialize();
  const molecule m = read(argv[1]);
  std::printf("energy %.14f\n", energy(m));
  using libint2::Operator;
  const auto print = [](const char* name, const matrix& values) {
    std::printf("%s %.17g\n", name, values.norm());
  };
  print("erf_nuclear", one_body(m, Operator::erf_nuclear));
  print("erfc_nuclear", one_body(m, Operator::erfc_nuclear));
  print("erf", two_body(m, screened(Operator::erf_coulomb, omega)));
  print("erfc", two_body(m, screened(Operator::erfc_coulomb, omega)));
#if LIBINT_MAJOR_VERSION > 2 || LIBINT_MINOR_VERSION >= 13
  const std::array<double, 3> mixture = {omega, 0.65, 0.19};
  print("erfx", two_body(m, {Operator::erfx_coulomb, 3, 2, 0, 0.0, mixture}));
#endif
  print("yukawa", two_body(m, screened(Operator::stg_x_coulomb, zeta)));
  print("slater", two_body(m, screened(Operator::stg, zeta)));
  // x = 1100 and u = 200, where the integral is subnormal.
  const libint2::Shell here{{0.5}, {{0, false, {1.0}}}, {0, 0, 0}};
  const libint2::Shell there{{0.5}, {{0, false, {1.0}}}, {0, 0, std::sqrt(2200.0)}};
  std::printf("distant %g\n",
              screened(Operator::stg_x_coulomb, 20).compute(here, here, there, there)[0][0]);
  libint2::finalize();
}
