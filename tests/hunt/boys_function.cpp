// The hunts for the Boys function in each type.
#include "hunter.hpp"

#include <cstring>

namespace hunt {
namespace {

enum class forms { plain, both };

// The subjects take turns, a chunk at a time. pick(draw, n) gives an argument.
template <class T, class Pick>
bool search_all(const std::string& type, plan work, forms wanted, int highest, Pick pick) {
  hunter<T> search(
      [&](const functions<T>& f, int n) {
        const std::string orders = highest <= 40 ? (n <= 12 ? ", n ≤ 12" : ", 12 < n ≤ 40")
                                   : n <= 40     ? ", n ≤ 40"
                                                 : ", n > 40";
        return type + orders + " | " + f.subject;
      },
      work.seed);
  for (double done = 0; done < work.arguments;) {
    for (const functions<T>& f : subjects<T>()) {
      if (wanted == forms::both || !f.scaled) {
        const int n = search.draw().order(
            std::min(highest, std::array{4, 12, 40, 128}[search.draw().index(4)]));
        std::array<T, chunk> z;
        for (T& one : z) {
          one = search.narrowed(pick(search.draw(), n));
        }
        search.examine(f, n, z);
        done += chunk;
      }
    }
  }
  search.search_locally(static_cast<std::size_t>(work.arguments / 2e5) + 1);
  return search.report();
}

// Every float from 0 to the largest, on the widest instruction set.
bool every_float() {
  hunter<float> search(
      [](const functions<float>& f, int n) {
        return "every float ≥ 0, n = " + std::to_string(n) + " | " + f.subject;
      },
      0);
  for (const int n : {0, 12}) {
    for (std::uint32_t bits = 0; bits < 0x7f800000;) {
      std::array<float, chunk> x;
      for (float& one : x) {
        std::memcpy(&one, &bits, sizeof one);
        ++bits;
      }
      search.examine(subjects<float>().end()[-2], n, x);
    }
  }
  return search.report();
}

// With extra weight on the seams of the map, and beyond the range of a float.
wide_complex not_negative(dice& draw, int n) {
  const std::size_t kind = draw.index(16);
  if (kind == 0) {
    const long double seams[] = {38 + 3.3L * std::min(n, 8),           64, 512, 0x1p27, 0x1p65, 48,
                                 std::ldexp(48.0L, 2 * draw.order(30))};
    return seams[draw.index(7)] * draw.uniform(0.99L, 1.01L);
  }
  if (kind == 2) { // The end of a polynomial's cell is farthest from its origin.
    const long double edge = std::ldexp(128 + draw.order(127), draw.order(3) - 3) - 16.0625L;
    return std::abs(edge + draw.uniform(-0.01L, 0.002L));
  }
  if (kind == 1) {
    return std::ldexp(draw.uniform(1, 2), draw.order(draw.index(2) == 0 ? 1022 : 70));
  }
  return kind < 5 ? draw.uniform(0, 8)
                  : std::ldexp(draw.uniform(1, 2), 3 + draw.order(kind == 5 ? 30 : 5));
}

template <class T> wide_complex either_sign(dice& draw, int /*n*/) {
  return any_positive<T>(draw) * (draw.index(2) == 0 ? 1 : -1);
}

wide_complex plane_and_zeros(dice& draw, int n) {
  if (draw.index(3) != 0) {
    return any_complex(draw);
  }
  static std::map<std::pair<int, int>, wide_complex> zeros;
  const std::pair<int, int> which(draw.index(2) == 0 ? n : draw.order(n),
                                  1 + draw.order(draw.order(8)));
  if (zeros.count(which) == 0) {
    zeros[which] = approximate_zero(which.first, which.second);
  }
  return zeros[which] + wide_complex(draw.uniform(-0.5, 0.5), draw.uniform(-0.5, 0.5));
}

} // namespace

bool real(plan work) {
  const bool held = search_all<double>("double, x ≥ 0", work, forms::plain, 40, not_negative);
  return search_all<float>("float, x ≥ 0", {work.arguments / 100, work.seed}, forms::plain, 40,
                           not_negative) &&
         held;
}

bool floats(plan /*work*/) { return every_float(); }

bool off_grid(plan work) {
  const bool held =
      search_all<double>("double, any x", work, forms::both, 128, either_sign<double>);
  return search_all<float>("float, any x", {work.arguments / 10, work.seed}, forms::both, 128,
                           either_sign<float>) &&
         held;
}

bool complex(plan work) {
  const bool held =
      search_all<std::complex<double>>("complex double", work, forms::both, 128, plane_and_zeros);
  return search_all<std::complex<float>>("complex float", {work.arguments / 10, work.seed},
                                         forms::both, 128, plane_and_zeros) &&
         held;
}

bool long_double(plan work) {
  const bool held =
      search_all<long double>("long double", work, forms::both, 128, either_sign<long double>);
  return search_all<wide_complex>("complex long double", work, forms::both, 128, plane_and_zeros) &&
         held;
}

} // namespace hunt
