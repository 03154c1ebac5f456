// The Hartree-Fock energy of H2 in a uniform magnetic field, with s-type London orbitals.
//
//   london_h2 [bond length] [field] [x y z of the midpoint]        all in atomic units
//
// The bond lies along x and the field along z. A London orbital is a Gaussian at K times the phase
// exp(-i (B x K).r/2), which makes the energy independent of the gauge origin. The product of two
// is a Gaussian with a complex centre, so the textbook integrals hold with a complex argument.
// It finds them twice: from the Boys function, and by Rys quadrature.
#include <boys/boys.hpp>
#include <boys/rys.hpp>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <vector>

namespace {

using complex = std::complex<double>;
constexpr complex i(0, 1);
constexpr double pi = 3.14159265358979323846;

struct point {
  complex x, y, z;
};
point operator+(point a, point b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
point operator-(point a, point b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
point operator*(complex a, point b) { return {a * b.x, a * b.y, a * b.z}; }
complex dot(point a, point b) { return a.x * b.x + a.y * b.y + a.z * b.z; } // not conjugated
complex square(point a) { return dot(a, a); }

// The vector potential B x r/2.
point potential(double field, point r) { return {-field / 2 * r.y, field / 2 * r.x, 0}; }

// The s exponents of cc-pVDZ, uncontracted, on each atom.
constexpr std::array<double, 4> exponents = {13.01, 1.962, 0.4446, 0.122};
constexpr std::size_t size = 2 * exponents.size();
using vector = std::array<complex, size>;
using matrix = std::array<vector, size>;

// conj(orbital a) times orbital b, which is weight exp(-exponent (r - centre)^2).
struct distribution {
  double exponent;
  point centre;
  complex weight;
  complex kinetic; // the kinetic energy over the overlap
};

distribution multiply(double a, point at_a, double b, point at_b, double field) {
  const double p = a + b;
  const point middle = (1 / p) * (a * at_a + b * at_b);
  const point wave = potential(field, at_a - at_b);
  const point centre = middle + i / (2 * p) * wave;
  const complex weight =
      std::pow(4 * a * b / (pi * pi), 0.75) *
      std::exp(-a * b / p * square(at_a - at_b) + i * dot(wave, middle) - square(wave) / (4 * p));
  // The kinetic momentum multiplies an orbital by 2 i b u + B x u/2, with u = r - K.
  const point left = -2 * a * i * (centre - at_a) + potential(field, centre - at_a);
  const point right = 2 * b * i * (centre - at_b) + potential(field, centre - at_b);
  return {p, centre, weight, (dot(left, right) + (12 * a * b + field * field / 2) / (2 * p)) / 2.0};
}

enum class method { boys_function, rys_quadrature };

// Collects the arguments of the Coulomb integrals, to evaluate them all in one call.
class coulomb_batch {
public:
  void add(complex prefactor, complex argument) {
    prefactors_.push_back(prefactor);
    arguments_.push_back(argument);
    leftmost_ = std::min(leftmost_, argument.real());
  }

  [[nodiscard]] std::vector<complex> integrals(method way) const {
    const std::size_t count = arguments_.size();
    std::vector<complex> values(count);
    if (way == method::boys_function) {
      boys::F_batch(0, arguments_.data(), count, values.data(), count);
    } else {
      // Over s functions the polynomial in the root is 1, so a rule of any length gives the sum of
      // its weights. This length would serve (pp|pp) too.
      constexpr int n = 3;
      std::vector<complex> roots(n * count);
      std::vector<complex> weights(n * count);
      boys::rys_batch(n, arguments_.data(), count, roots.data(), weights.data(), count);
      for (std::size_t k = 0; k < weights.size(); ++k) {
        values[k % count] += weights[k];
      }
    }
    for (std::size_t k = 0; k < values.size(); ++k) {
      values[k] *= prefactors_[k];
    }
    return values;
  }

  [[nodiscard]] double leftmost() const { return leftmost_; }

private:
  std::vector<complex> prefactors_;
  std::vector<complex> arguments_;
  double leftmost_ = 0;
};

struct integrals {
  matrix overlap, core;
  std::vector<complex> repulsion; // (ab|cd) at ((a size + b) size + c) size + d
  double leftmost;                // the least real part of an argument of F_0
};

integrals integrate(const std::array<point, 2>& nuclei, double field, method way) {
  std::vector<distribution> pairs;
  for (std::size_t a = 0; a < size; ++a) {
    for (std::size_t b = 0; b < size; ++b) {
      pairs.push_back(
          multiply(exponents[a / 2], nuclei[a % 2], exponents[b / 2], nuclei[b % 2], field));
    }
  }
  coulomb_batch attraction;
  coulomb_batch repulsion;
  for (const distribution& p : pairs) {
    for (const point& nucleus : nuclei) {
      attraction.add(-2 * pi / p.exponent * p.weight, p.exponent * square(p.centre - nucleus));
    }
    for (const distribution& q : pairs) {
      const double sum = p.exponent + q.exponent;
      const double product = p.exponent * q.exponent;
      repulsion.add(2 * std::pow(pi, 2.5) / (product * std::sqrt(sum)) * p.weight * q.weight,
                    product / sum * square(p.centre - q.centre));
    }
  }
  integrals all{
      {}, {}, repulsion.integrals(way), std::min(attraction.leftmost(), repulsion.leftmost())};
  const std::vector<complex> nuclear = attraction.integrals(way);
  for (std::size_t k = 0; k < pairs.size(); ++k) {
    const complex overlap = std::pow(pi / pairs[k].exponent, 1.5) * pairs[k].weight;
    all.overlap[k / size][k % size] = overlap;
    all.core[k / size][k % size] = overlap * pairs[k].kinetic + nuclear[2 * k] + nuclear[2 * k + 1];
  }
  return all;
}

vector times(const matrix& m, const vector& v) {
  vector product{};
  for (std::size_t k = 0; k < size * size; ++k) {
    product[k / size] += m[k / size][k % size] * v[k % size];
  }
  return product;
}

double expectation(const matrix& m, const vector& v) {
  const vector product = times(m, v);
  complex sum = 0;
  for (std::size_t a = 0; a < size; ++a) {
    sum += std::conj(v[a]) * product[a];
  }
  return sum.real();
}

// Gauss-Jordan elimination. The matrix is positive definite, so it needs no pivoting.
vector solve(matrix m, vector v) {
  for (std::size_t pivot = 0; pivot < size; ++pivot) {
    for (std::size_t row = 0; row < size; ++row) {
      const complex factor = (m[row][pivot] - (row == pivot ? 1.0 : 0.0)) / m[pivot][pivot];
      const vector pivot_row = m[pivot];
      for (std::size_t column = 0; column < size; ++column) {
        m[row][column] -= factor * pivot_row[column];
      }
      v[row] -= factor * v[pivot];
    }
  }
  return v;
}

// Both electrons share one orbital, so the Fock operator on it is core + Coulomb. Inverse
// iteration with a shift below the lowest orbital energy converges to it. NaN if it does not.
double electronic_energy(const integrals& all, vector orbital) {
  double energy = 0;
  for (int iteration = 0; iteration < 10000; ++iteration) {
    const double norm = std::sqrt(expectation(all.overlap, orbital));
    for (complex& coefficient : orbital) {
      coefficient /= norm;
    }
    matrix fock = all.core;
    for (std::size_t k = 0; k < all.repulsion.size(); ++k) {
      const std::size_t ab = k / (size * size);
      fock[ab / size][ab % size] +=
          all.repulsion[k] * std::conj(orbital[k / size % size]) * orbital[k % size];
    }
    const double previous = energy;
    energy = expectation(all.core, orbital) + expectation(fock, orbital);
    if (std::abs(energy - previous) < 1e-14) {
      return energy;
    }
    for (std::size_t k = 0; k < size * size; ++k) {
      fock[k / size][k % size] += 2.0 * all.overlap[k / size][k % size];
    }
    orbital = solve(fock, times(all.overlap, orbital));
  }
  return std::nan("");
}

} // namespace

int main(int argc, char** argv) {
  const auto argument = [=](int k, double preset) {
    return k < argc ? std::strtod(argv[k], nullptr) : preset;
  };
  const double bond = argument(1, 1.4);
  const double field = argument(2, 1);
  const point middle{argument(3, 0), argument(4, 0), argument(5, 0)};
  const point half_bond{bond / 2, 0, 0};

  const std::array<point, 2> nuclei = {middle - half_bond, middle + half_bond};

  vector bonding; // all orbitals in phase at the midpoint
  for (std::size_t a = 0; a < size; ++a) {
    bonding[a] = std::exp(i * dot(potential(field, nuclei[a % 2]), middle));
  }
  const integrals all = integrate(nuclei, field, method::boys_function);
  std::printf("energy %.12f\n", electronic_energy(all, bonding) + 1 / bond);
  const integrals by_rys = integrate(nuclei, field, method::rys_quadrature);
  std::printf("energy_by_rys %.12f\n", electronic_energy(by_rys, bonding) + 1 / bond);
  std::printf("least_real_part %.3f\n", all.leftmost);
}
