#include "families.hpp"

#include <boys/rys.hpp>

namespace binding {
namespace {

using complex = std::complex<double>;

void real_rule(int n, double x, double /*other*/, double* roots, double* weights) {
  boys::rys_roots(n, x, roots, weights);
}

template <bool Scaled>
void complex_rule(int n, double real, double imaginary, double* roots, double* weights) {
  const complex z(real, imaginary);
  auto* const r = reinterpret_cast<complex*>(roots);
  auto* const w = reinterpret_cast<complex*>(weights);
  Scaled ? boys::scaled::rys_roots(n, z, r, w) : boys::rys_roots(n, z, r, w);
}

template <auto Batch, class T>
void batched(int n, const double* z, const double* /*parameter*/, std::size_t count, double* roots,
             double* weights, std::size_t stride) {
  Batch(n, reinterpret_cast<const T*>(z), count, reinterpret_cast<T*>(roots),
        reinterpret_cast<T*>(weights), stride, 1);
}

template <auto Rule> struct screened {
  static void one(int n, double x, double parameter, double* roots, double* weights) {
    Rule(n, x, parameter, roots, weights);
  }

  static void in_turn(int n, const double* x, const double* parameter, std::size_t count,
                      double* roots, double* weights, std::size_t stride) {
    for (std::size_t i = 0; i < count; ++i) {
      double rule[2][boys::max_roots];
      one(n, x[i], parameter[i], rule[0], rule[1]);
      for (std::size_t k = 0; k < static_cast<std::size_t>(n); ++k) {
        roots[k * stride + i] = rule[0][k];
        weights[k * stride + i] = rule[1][k];
      }
    }
  }

  static constexpr rule_functions real{{{one, in_turn}, {}}};
};

} // namespace

const rule_functions plain_rules{
    {{real_rule, batched<boys::rys_batch<double>, double>},
     {complex_rule</*Scaled=*/false>, batched<boys::rys_batch<complex>, complex>}}};
const rule_functions scaled_rules{
    {{}, {complex_rule</*Scaled=*/true>, batched<boys::scaled::rys_batch<complex>, complex>}}};
const rule_functions long_range_rules = screened<boys::long_range::rys_roots>::real;
const rule_functions short_range_rules = screened<boys::short_range::rys_roots>::real;
const rule_functions yukawa_rules = screened<boys::yukawa::rys_roots<double>>::real;
const rule_functions slater_rules = screened<boys::slater::rys_roots<double>>::real;

} // namespace binding
