// A contracted (ss|ss) integral with four primitives in a register, checked against scalar code.
#include <boys/boys.hpp>

#include <cmath>
#include <cstdio>

using four = double __attribute__((vector_size(32))); // or __m256d

constexpr double pi = 3.14159265358979323846;

// The product of two Gaussians on the z axis is one Gaussian. T is double or four.
template <class T> struct product { T exponent, centre, weight; };

double square_root(double v) { return std::sqrt(v); }
four square_root(const four& v) {
  return four{std::sqrt(v[0]), std::sqrt(v[1]), std::sqrt(v[2]), std::sqrt(v[3])};
}

template <class T> T primitive(const product<double>& p, const product<T>& q) {
  const T sum = p.exponent + q.exponent;
  const T distance = p.centre - q.centre;
  const T x = p.exponent * q.exponent / sum * distance * distance;
  T f[1];
  boys::F_all<0>(x, f);
  return 2 * std::pow(pi, 2.5) * p.weight * q.weight /
         (p.exponent * q.exponent * square_root(sum)) * f[0];
}

// Product k of two shells of two primitives each, which lie at a and b.
product<double> product_of(int k, double a, double b) {
  constexpr double exponents[] = {13.01, 0.4446};
  constexpr double coefficients[] = {0.096, 0.186};
  const double alpha = exponents[k / 2];
  const double beta = exponents[k % 2];
  const double p = alpha + beta;
  const double overlap = std::exp(-alpha * beta / p * (a - b) * (a - b));
  return {p, (alpha * a + beta * b) / p, coefficients[k / 2] * coefficients[k % 2] * overlap};
}

int main() {
  product<four> ket{};
  for (int k = 0; k < 4; ++k) {
    const product<double> q = product_of(k, 4.0, 4.5);
    ket.exponent[k] = q.exponent;
    ket.centre[k] = q.centre;
    ket.weight[k] = q.weight;
  }
  four lanes{};
  double scalar = 0;
  for (int i = 0; i < 4; ++i) {
    const product<double> bra = product_of(i, 0.0, 1.4);
    lanes += primitive(bra, ket);
    for (int k = 0; k < 4; ++k) {
      scalar += primitive(bra, product_of(k, 4.0, 4.5));
    }
  }
  const double vector = lanes[0] + lanes[1] + lanes[2] + lanes[3];
  std::printf("vector %.17g\nscalar %.17g\n", vector, scalar);
  return std::abs(vector / scalar - 1) < 2e-15 ? 0 : 1;
}
