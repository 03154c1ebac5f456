#include "fock.hpp"

#include "dice.hpp"

#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace support {
namespace {

constexpr double quartet_threshold = 1e-11;
constexpr double primitive_threshold = 1e-14;
constexpr int window = 60;
constexpr auto pi_double = static_cast<double>(pi);

using point = std::array<double, 3>;
using indices = std::array<std::size_t, 4>;

double squared_distance(const point& a, const point& b) {
  return std::pow(a[0] - b[0], 2) + std::pow(a[1] - b[1], 2) + std::pow(a[2] - b[2], 2);
}

// The product of two primitives is one Gaussian.
struct product {
  double exponent, weight;
  point centre;
};

struct shell_pair {
  std::vector<product> products;
  double schwarz = 0; // about sqrt((ab|ab))
};

// With the norm of x^l e^(-a r^2).
double coefficient(const shell& s, std::size_t k) {
  const double a = s.exponents[k];
  const double double_factorial = std::tgamma(s.l + 0.5) * std::pow(2, s.l) / std::sqrt(pi_double);
  return std::abs(s.coefficients[k]) * std::pow(2 * a / pi_double, 0.75) *
         std::sqrt(std::pow(4 * a, s.l) / double_factorial);
}

// The (ss|ss) integral of two products, without its Boys function.
double prefactor(const product& p, const product& q) {
  return 2 * std::pow(pi_double, 2.5) * p.weight * q.weight /
         (p.exponent * q.exponent * std::sqrt(p.exponent + q.exponent));
}

shell_pair pair_of(const shell& s, const shell& t) {
  shell_pair pair;
  const double r2 = squared_distance(s.centre, t.centre);
  for (std::size_t i = 0; i < s.exponents.size(); ++i) {
    for (std::size_t j = 0; j < t.exponents.size(); ++j) {
      const double a = s.exponents[i];
      const double b = t.exponents[j];
      product p{a + b, coefficient(s, i) * coefficient(t, j) * std::exp(-a * b / (a + b) * r2), {}};
      for (std::size_t k = 0; k < 3; ++k) {
        p.centre[k] = (a * s.centre[k] + b * t.centre[k]) / p.exponent;
      }
      // A shell's polynomial, at the product's typical distance from the shell's centre.
      const auto polynomial = [&p](const shell& of) {
        return std::pow(squared_distance(p.centre, of.centre) + 0.5 / p.exponent, 0.5 * of.l);
      };
      if (p.weight > primitive_threshold) {
        pair.products.push_back(p);
        pair.schwarz += std::sqrt(prefactor(p, p)) * polynomial(s) * polynomial(t);
      }
    }
  }
  return pair;
}

// The unique quartets have b <= a, d <= c and (c, d) <= (a, b). False after the last.
bool advance(indices& at, std::size_t shells) {
  auto& [a, b, c, d] = at;
  if (d < (c == a ? b : c)) {
    ++d;
  } else if (c < a) {
    at = {a, b, c + 1, 0};
  } else {
    at = b < a ? indices{a, b + 1, 0, 0} : indices{a + 1, 0, 0, 0};
  }
  return a < shells;
}

void record(const shell_pair& bra, const shell_pair& ket, recording& calls) {
  for (const product& p : bra.products) {
    for (const product& q : ket.products) {
      if (prefactor(p, q) >= primitive_threshold) {
        calls.rho.push_back(p.exponent * q.exponent / (p.exponent + q.exponent));
        calls.x.push_back(calls.rho.back() * squared_distance(p.centre, q.centre));
      }
    }
  }
}

} // namespace

recording fock_build(const basis_set& basis, std::size_t arguments) {
  const std::vector<shell>& shells = basis.shells;
  std::vector<std::vector<shell_pair>> pairs(shells.size());
  for (std::size_t a = 0; a < shells.size(); ++a) {
    for (std::size_t b = 0; b <= a; ++b) {
      pairs[a].push_back(pair_of(shells[a], shells[b]));
    }
  }
  recording calls;
  calls.name = basis.name;
  dice draw(1);
  while (calls.x.size() < arguments) {
    indices at;
    for (std::size_t& index : at) {
      index = draw.index(shells.size());
    }
    const auto& [a, b, c, d] = at;
    bool more = b <= a && d <= c && std::pair(c, d) <= std::pair(a, b);
    for (int k = 0; k < window && more; ++k, more = advance(at, shells.size())) {
      const std::size_t before = calls.x.size();
      if (pairs[a][b].schwarz * pairs[c][d].schwarz >= quartet_threshold) {
        record(pairs[a][b], pairs[c][d], calls);
      }
      if (calls.x.size() > before) {
        calls.quartets.push_back({shells[a].l + shells[b].l + shells[c].l + shells[d].l,
                                  static_cast<unsigned>(calls.x.size() - before)});
        calls.shells.push_back(at);
      }
    }
  }
  return calls;
}

recording read_recording(const std::string& path, bool any_number) {
  recording calls;
  calls.name = path.substr(path.find_last_of("/\\") + 1);
  std::ifstream file(path);
  int number = 0;
  for (std::string line; std::getline(file, line);) {
    ++number;
    std::istringstream words(line);
    if ((words >> std::ws).eof() || words.peek() == '#') {
      continue;
    }
    recording::quartet quartet{-1, 0};
    words >> quartet.n;
    bool valid = quartet.n >= 0 && quartet.n <= 40;
    for (std::string word; words >> word; ++quartet.count) {
      char* end = nullptr;
      calls.x.push_back(std::strtod(word.c_str(), &end));
      valid = valid && *end == '\0' && (any_number || calls.x.back() >= 0);
    }
    if (!valid || quartet.count == 0) {
      throw std::runtime_error(path + ":" + std::to_string(number) +
                               ": expected an order from 0 to 40, then arguments of at least 0");
    }
    calls.quartets.push_back(quartet);
  }
  if (calls.x.empty()) {
    throw std::runtime_error(path + " cannot be read, or has no calls");
  }
  return calls;
}

} // namespace support
