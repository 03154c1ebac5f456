#include "families.hpp"

#include <boys/boys.hpp>

namespace binding {
namespace {

using complex = std::complex<double>;

template <bool Scaled, class T> struct calls {
  static T number(double z, [[maybe_unused]] double imaginary) {
    if constexpr (std::is_same_v<T, complex>) {
      return {z, imaginary};
    } else {
      return z;
    }
  }

  static void F(int n, double z, double imaginary, double* out, double* /*weights*/) {
    const T at = number(z, imaginary);
    *reinterpret_cast<T*>(out) = Scaled ? boys::scaled::F(n, at) : boys::F(n, at);
  }

  static void F_in_turn(int n, const double* z, const double* /*parameter*/, std::size_t count,
                        double* out, double* /*weights*/, std::size_t /*stride*/) {
    constexpr std::size_t parts = std::is_same_v<T, complex> ? 2 : 1;
    for (std::size_t i = 0; i < parts * count; i += parts) {
      F(n, z[i], z[i + parts - 1], out + i, nullptr);
    }
  }

  static void F_all(int n, double z, double imaginary, double* out, double* /*weights*/) {
    const T at = number(z, imaginary);
    T* const orders = reinterpret_cast<T*>(out);
    Scaled ? boys::scaled::F_all(n, at, orders) : boys::F_all(n, at, orders);
  }

  static void F_batch(int n, const double* z, const double* /*parameter*/, std::size_t count,
                      double* out, double* /*weights*/, std::size_t stride) {
    const T* const at = reinterpret_cast<const T*>(z);
    T* const orders = reinterpret_cast<T*>(out);
    Scaled ? boys::scaled::F_batch(n, at, count, orders, stride)
           : boys::F_batch(n, at, count, orders, stride);
  }

  static constexpr routine one_order{F, F_in_turn};
  static constexpr routine all_orders{F_all, F_batch};
};

template <bool Scaled>
constexpr functions both{{calls<Scaled, double>::one_order, calls<Scaled, complex>::one_order},
                         {calls<Scaled, double>::all_orders, calls<Scaled, complex>::all_orders}};

} // namespace

const functions plain_functions = both</*Scaled=*/false>;
const functions scaled_functions = both</*Scaled=*/true>;

const char* instruction_set() { return boys::instruction_set(); }

} // namespace binding
