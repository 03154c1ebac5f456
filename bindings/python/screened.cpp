#include "families.hpp"

#include <boys/attenuated.hpp>
#include <boys/truncated.hpp>
#include <boys/yukawa.hpp>

namespace binding {
namespace {

template <auto One, auto All, auto Batch> struct with_parameter {
  static void F(int n, double x, double parameter, double* out, double* /*weights*/) {
    *out = One(n, x, parameter);
  }

  static void F_in_turn(int n, const double* x, const double* parameter, std::size_t count,
                        double* out, double* /*weights*/, std::size_t /*stride*/) {
    for (std::size_t i = 0; i < count; ++i) {
      F(n, x[i], parameter[i], out + i, nullptr);
    }
  }

  static void F_all(int n, double x, double parameter, double* out, double* /*weights*/) {
    All(n, x, parameter, out);
  }

  static void F_batch(int n, const double* x, const double* parameter, std::size_t count,
                      double* out, double* /*weights*/, std::size_t stride) {
    Batch(n, x, parameter, count, out, stride);
  }

  static constexpr functions real{{{F, F_in_turn}, {}}, {{F_all, F_batch}, {}}};
};

} // namespace

using namespace boys;

const functions long_range_functions =
    with_parameter<long_range::F<double>, long_range::F_all<double>,
                   long_range::F_batch<double>>::real;
const functions short_range_functions =
    with_parameter<short_range::F<double>, short_range::F_all<double>,
                   short_range::F_batch<double>>::real;
const functions yukawa_functions =
    with_parameter<yukawa::F<double>, yukawa::F_all<double>, yukawa::F_batch<double>>::real;
const functions slater_functions =
    with_parameter<slater::F<double>, slater::F_all<double>, slater::F_batch<double>>::real;
const functions truncated_functions = with_parameter<truncated::F<double>, truncated::F_all<double>,
                                                     truncated::F_batch<double>>::real;

} // namespace binding
