// The hunts in which the oracle judges every result, on every instruction set at once.
#include "climb.hpp"
#include "support/arguments.hpp"
#include "support/erf_parts.hpp"
#include "support/quad.hpp"
#include "support/subject.hpp"

#include <boys/special.hpp>
#ifdef BOYS_TEST_QUAD
#include <boys/quad.hpp>
#endif

#include <array>
#include <cstdio>

namespace hunt {
namespace {

int any_order(dice& draw) {
  return draw.index(3) == 0 ? 40 : draw.order(draw.index(2) == 0 ? 4 : 40);
}

// One call of the oracle serves a chunk of arguments close to x, since in every family the
// derivative of order m is minus order m + 1.
std::array<double, chunk> close_to(double x, dice& draw) {
  std::array<double, chunk> all{};
  for (double& one : all) {
    one = static_cast<double>(x * draw.uniform(1 - 1e-9L, 1));
  }
  return all;
}

exact moved(const std::vector<exact>& at_x, std::size_t m, long double step, bool scaled = false) {
  exact value = at_x[m];
  const auto order = [&](std::size_t k) {
    const long long shift = std::clamp(at_x[m + k].exponent - value.exponent, -9999LL, 9999LL);
    return std::ldexp(at_x[m + k].high.real(), static_cast<int>(shift));
  };
  const long double change = step * (step / 2 * order(2) - order(1));
  value.low += scaled ? change + std::expm1(step) * (value.high.real() + change) : change;
  return value;
}

point any_attenuated_point(dice& draw) {
  const screened_pair pair = any_attenuated_pair(draw);
  return point{any_order(draw), pair.x, pair.parameter};
}

// Half of them lie beside the seam of the forward recursion, where it and the kernels below it are
// at their worst. An eighth are for the tabulated rules.
point any_tenno_point(dice& draw) {
  const screened_pair pair = any_tenno_pair(draw);
  point at{any_order(draw), pair.x, pair.parameter};
  if (draw.index(2) == 0) {
    at.other = static_cast<double>(draw.uniform(0, draw.index(2) == 0 ? 1.2L : 450));
    const long double distance = draw.log_uniform(1e-4L, 0.5L) * (draw.index(2) == 0 ? 1 : -1);
    at.x = static_cast<double>((1.56L * at.other + 1.25L * at.n + 0.75L) * (1 + distance));
  } else if (draw.index(4) == 0) {
    at.n = static_cast<int>(draw.index(17));
    at.other = static_cast<double>(draw.log_uniform(0x1p-10L, 32));
    at.x = static_cast<double>(draw.uniform(0, 1.56L * at.other + 1.25L * at.n + 0.75L));
  }
  return at;
}

bool screened(screening kind, plan work, point (*draw_point)(dice&)) {
  const auto examine = [kind](point at, dice& draw, tally& found) {
    const std::vector<exact> want = oracle(kind, at.n + 2, at.x, at.other);
    const std::vector<double> parameter(chunk, at.other);
    std::vector<double> batch(41 * chunk);
    std::array<double, 41> all{};
    // Roundings that add up by chance show only among many arguments, and the oracle is slow.
    for (int round = 0; round < 8; ++round, found.arguments += chunk) {
      const std::array<double, chunk> x = close_to(at.x, draw);
      for (const screened_functions<double>& f : screened_subjects<double>(kind, kind)) {
        f.F_batch(at.n, x.data(), parameter.data(), chunk, batch.data(), chunk);
        for (std::size_t i = 0; i < chunk; ++i) {
          f.F_all(at.n, x[i], at.other, all.data());
          for (std::size_t m = 0; m <= static_cast<std::size_t>(at.n); ++m) {
            const exact value = moved(want, m, x[i] - at.x);
            const double batched = batch[m * chunk + i];
            found.add(std::max(error(all[m], value), batched == all[m] ? 0 : error(batched, value)),
                      {at.n, x[i], at.other});
          }
        }
      }
    }
  };
  return climb(name_of(kind), bound(kind, 40, 0.0), work, draw_point, examine);
}

template <class T> bool imaginary_parts(const std::string& type, plan work, bool scaled) {
  const auto draw_point = [](dice& draw) {
    const std::complex<double> z(beside_the_axis(draw));
    return point{any_order(draw), std::clamp(z.real(), -700.0, 1e8), z.imag()};
  };
  const auto examine = [scaled](point at, dice& draw, tally& found) {
    at.x = std::clamp(at.x, -700.0, scaled ? 700 : 1e8);
    const std::vector<exact> want = oracle_imaginary(at.n + 2, {at.x, at.other}, scaled);
    std::vector<std::complex<T>> z;
    for (const double x : close_to(at.x, draw)) {
      z.emplace_back(x, at.other);
    }
    std::vector<std::complex<T>> batch(41 * chunk);
    std::array<std::complex<T>, 41> all{};
    for (const functions<std::complex<T>>& f : subjects<std::complex<T>>()) {
      if (f.scaled != scaled) {
        continue;
      }
      f.F_batch(at.n, z.data(), chunk, batch.data(), chunk);
      for (std::size_t i = 0; i < chunk; ++i) {
        f.F_all(at.n, z[i], all.data());
        for (std::size_t m = 0; m <= static_cast<std::size_t>(at.n); ++m) {
          const exact value = moved(want, m, z[i].real() - at.x, scaled);
          found.add(std::max(error_in_eps(all[m].imag(), value),
                             error_in_eps(batch[m * chunk + i].imag(), value)),
                    {at.n, static_cast<double>(z[i].real()), at.other});
        }
      }
    }
    found.arguments += chunk;
  };
  return climb("Im F beside the real axis, " + type + (scaled ? ", scaled" : ""), 64, work,
               draw_point, examine);
}

} // namespace

bool attenuated(plan work) {
  const bool held = screened(screening::long_range, work, any_attenuated_point);
  return screened(screening::short_range, work, any_attenuated_point) && held;
}

bool yukawa(plan work) {
  const bool held = screened(screening::yukawa, work, any_tenno_point);
  return screened(screening::slater, work, any_tenno_point) && held;
}

bool imaginary(plan work) {
  bool held = true;
  for (const bool scaled : {false, true}) {
    held = imaginary_parts<double>("double", work, scaled) && held;
    held = imaginary_parts<long double>("long double", {work.arguments / 4, work.seed}, scaled) &&
           held;
  }
  return held;
}

bool erf(plan work) {
  const auto draw_point = [](dice& draw) {
    const std::complex<double> z(any_for_erf(draw));
    return point{0, z.real(), z.imag()};
  };
  return climb("each part of erf", 64, work, draw_point,
               [](point at, dice& /*draw*/, tally& found) {
                 const std::complex<double> z(at.x, at.other);
                 found.add(error_by_parts(z, boys::erf(z)), at);
                 ++found.arguments;
               });
}

bool quad([[maybe_unused]] plan work) {
#ifdef BOYS_TEST_QUAD
  const auto draw_point = [](dice& draw) {
    const auto x = static_cast<double>(any_positive<double>(draw));
    return point{draw.order(draw.index(2) == 0 ? 12 : 128), draw.index(4) == 0 ? -x : x,
                 static_cast<double>(draw.uniform(0, 1e-16L))};
  };
  return climb(
      "__float128, x (1 + second)", 32, work, draw_point, [](point at, dice& draw, tally& found) {
        const __float128 x = at.x * (1 + static_cast<__float128>(at.other));
        const bool scaled = draw.index(2) == 0;
        std::array<__float128, 129> all{};
        scaled ? boys::scaled::F_all(at.n, x, all.data()) : boys::F_all(at.n, x, all.data());
        const std::vector<exact> want = quad_oracle(at.n, x, scaled);
        for (std::size_t m = 0; m < want.size(); ++m) {
          found.add(quad_error(all[m], want[m]), at);
        }
        ++found.arguments;
      });
#else
  std::fputs("This target has no __float128 beside a shorter long double.\n", stderr);
  return false;
#endif
}

} // namespace hunt
