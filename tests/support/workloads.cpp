#include "workloads.hpp"

#include "dice.hpp"

namespace support {
namespace {

struct primitive {
  double exponent, x, y;
};

struct pair {
  double exponent;
  std::complex<double> x, y;
};

std::vector<primitive> primitives() {
  std::vector<primitive> all;
  for (int k = 0; k < 6; ++k) {
    const std::complex<double> way = std::polar(1.0, static_cast<double>(pi) * k / 3);
    for (const double carbon : {6665.0, 1000.0, 228.0, 64.71, 21.06, 7.495, 2.797, 0.5215, 0.1596,
                                9.439, 2.002, 0.5456, 0.1517, 0.55}) {
      all.push_back({carbon, 2.63 * way.real(), 2.63 * way.imag()});
    }
    for (const double hydrogen : {13.01, 1.962, 0.4446, 0.122, 0.727}) {
      all.push_back({hydrogen, 4.68 * way.real(), 4.68 * way.imag()});
    }
  }
  return all;
}

std::vector<pair> significant_pairs(double field) {
  const std::vector<primitive> all = primitives();
  std::vector<pair> pairs;
  for (const primitive& a : all) {
    for (const primitive& b : all) {
      const double p = a.exponent + b.exponent;
      const double dx = a.x - b.x;
      const double dy = a.y - b.y;
      if (a.exponent * b.exponent / p * (dx * dx + dy * dy) <= 23) {
        pairs.push_back({p,
                         {(a.exponent * a.x + b.exponent * b.x) / p, -field * dy / (4 * p)},
                         {(a.exponent * a.y + b.exponent * b.y) / p, field * dx / (4 * p)}});
      }
    }
  }
  return pairs;
}

} // namespace

std::vector<quartet> benzene(double field) {
  const std::vector<pair> pairs = significant_pairs(field);
  dice draw(1);
  std::vector<quartet> all(workload_size);
  for (quartet& one : all) {
    const pair& p = pairs[draw.index(pairs.size())];
    const pair& q = pairs[draw.index(pairs.size())];
    one.rho = p.exponent * q.exponent / (p.exponent + q.exponent);
    one.z = one.rho * ((p.x - q.x) * (p.x - q.x) + (p.y - q.y) * (p.y - q.y));
  }
  return all;
}

std::vector<double> molecule() {
  std::vector<double> all;
  for (const quartet& one : benzene(0)) {
    all.push_back(one.z.real());
  }
  return all;
}

std::vector<double> near_zero() {
  dice draw(2);
  std::vector<double> all(workload_size);
  for (double& x : all) {
    x = static_cast<double>(draw.uniform(0, 30));
  }
  return all;
}

std::vector<std::complex<double>> london(double field) {
  std::vector<std::complex<double>> all;
  for (const quartet& one : benzene(field)) {
    all.push_back(one.z);
  }
  return all;
}

std::vector<std::complex<double>> disc() {
  dice draw(3);
  std::vector<std::complex<double>> all(workload_size);
  for (std::complex<double>& z : all) {
    const long double radius = 30 * std::sqrt(draw.uniform(0, 1));
    z = std::polar(radius, draw.uniform(-pi, pi));
  }
  return all;
}

} // namespace support
