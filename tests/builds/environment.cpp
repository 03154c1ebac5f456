// Every family under the floating-point environment of a user's program, from tiny arguments to
// 1e300. A call with finite results must raise no exception, and must keep 13 digits of its
// round-to-nearest results in the other rounding modes.
#include <boys/attenuated.hpp>
#include <boys/boys.hpp>
#include <boys/libint_evaluators.hpp>
#include <boys/paper.hpp>
#include <boys/rys.hpp>
#include <boys/special.hpp>
#include <boys/yukawa.hpp>
#ifdef __SIZEOF_FLOAT128__
#include <boys/quad.hpp>
#endif

#include <algorithm>
#include <cfenv>
#include <cstdio>
#include <functional>
#include <map>
#include <numeric>
#include <random>
#include <string>
#include <vector>

namespace {

using wide = std::complex<long double>;

// Any call: it stores `size` results for the order n and the arguments x and y.
struct family {
  std::string name;
  std::function<void(int n, double x, double y, void* out)> call;
  std::function<wide(const void* out, std::size_t k)> result;
  std::function<std::size_t(int n)> size;
  // What an error is measured against, if that is more than the result.
  std::function<long double(int n, double x, double y)> floor;
  long double tolerance, least, greatest;
};

constexpr std::size_t count = 9;
std::vector<family> families;

template <class T> struct real_of { using type = T; };
template <class T> struct real_of<std::complex<T>> { using type = T; };
template <class T> constexpr bool is_complex = !std::is_same_v<T, typename real_of<T>::type>;

template <class T> T argument(double x, [[maybe_unused]] double y) {
  using R = typename real_of<T>::type;
  if constexpr (is_complex<T>) {
    return {static_cast<R>(x), static_cast<R>(y)};
  } else {
    return static_cast<T>(x);
  }
}

template <class T, class Call> family& add(const std::string& name, std::size_t width, Call call) {
  constexpr bool narrow = sizeof(typename real_of<T>::type) == 4;
  families.push_back(
      {name + (is_complex<T> ? ", complex, " : ", ") + std::to_string(sizeof(T)) + " bytes",
       [call](int n, double x, double y, void* out) { call(n, x, y, static_cast<T*>(out)); },
       [](const void* out, std::size_t k) {
         if constexpr (is_complex<T>) {
           return wide(static_cast<const T*>(out)[k]);
         } else {
           return wide(static_cast<long double>(static_cast<const T*>(out)[k]));
         }
       },
       [width](int n) { return width == 0 ? 1 : width * static_cast<std::size_t>(n + 1); },
       [](int /*n*/, double /*x*/, double /*y*/) { return 0.0L; }, narrow ? 4e-7L : 8e-14L,
       narrow ? 1e-30L : 1e-290L, narrow ? 1e38L : 1e308L});
  return families.back();
}

template <class T, class One, class All, class Batch>
void add_shapes(const std::string& name, One one, All all, Batch batch) {
  add<T>(name + " F", 0, [one](int n, double x, double y, T* out) { *out = one(n, x, y); });
  add<T>(name + " F_all", 1, all);
  add<T>(name + " F_batch", count, batch);
}

template <class T, bool Scaled> void add_boys_function() {
  add_shapes<T>(
      Scaled ? "scaled" : "plain",
      [](int n, double x, double y) {
        return (Scaled ? boys::scaled::F<T> : boys::F<T>)(n, argument<T>(x, y));
      },
      [](int n, double x, double y, T* out) {
        Scaled ? boys::scaled::F_all(n, argument<T>(x, y), out)
               : boys::F_all(n, argument<T>(x, y), out);
      },
      [](int n, double x, double y, T* out) {
        const std::vector<T> z(count, argument<T>(x, y));
        (Scaled ? boys::scaled::F_batch<T> : boys::F_batch<T>)(n, z.data(), count, out, count);
      });
  std::for_each(families.end() - (is_complex<T> ? 3 : 0), families.end(), [](family& f) {
    f.floor = [](int n, double x, double y) {
      return (Scaled ? 1 : std::exp(-static_cast<long double>(x))) /
             (2 * n + 1 + 2 * std::abs(wide(x, y)));
    };
  });
}

template <class... T> void add_boys_functions() {
  (add_boys_function<T, false>(), ...);
  (add_boys_function<T, true>(), ...);
}

template <auto One, auto All, auto Batch>
void add_screened(const char* name, double (*parameter)(double)) {
  add_shapes<double>(
      name, [=](int n, double x, double y) { return One(n, x, parameter(y)); },
      [=](int n, double x, double y, double* out) { All(n, x, parameter(y), out); },
      [=](int n, double x, double y, double* out) {
        const std::vector<double> xs(count, x);
        const std::vector<double> ps(count, parameter(y));
        Batch(n, xs.data(), ps.data(), count, out, count);
      });
}

// Exact maps from any y to an s, which may be close to either end, and to a u.
double as_s(double y) {
  int exponent = 0;
  const double mantissa = std::frexp(std::abs(y), &exponent);
  const double near_one = 1 - std::ldexp(std::floor(std::ldexp(mantissa, exponent % 53)), -53);
  return std::abs(y) < 1 ? std::abs(y) : y < 0 ? near_one : mantissa;
}
double as_u(double y) { return std::abs(y); }

template <class T> void add_special() {
  add<std::complex<T>>("erf", 0, [](int /*n*/, double x, double y, std::complex<T>* out) {
    *out = boys::erf(argument<std::complex<T>>(x, y));
  }).floor = [](int /*n*/, double /*x*/, double y) { return std::abs(y) > 1 ? 1.0L : 0.0L; };
  add<std::complex<T>>("fresnel", 0, [](int /*n*/, double x, double /*y*/, std::complex<T>* out) {
    const auto [C, S] = boys::fresnel(static_cast<T>(x));
    *out = {C, S};
  });
}

void add_every_family() {
  using namespace boys;
  using complex = std::complex<double>;
  add_boys_functions<float, double, long double, complex, wide>();
#ifdef __SIZEOF_FLOAT128__
  add_boys_functions<__float128>();
#endif
  add_screened<long_range::F<double>, long_range::F_all<double>, long_range::F_batch<double>>(
      "long range", as_s);
  add_screened<short_range::F<double>, short_range::F_all<double>, short_range::F_batch<double>>(
      "short range", as_s);
  add_screened<yukawa::F<double>, yukawa::F_all<double>, yukawa::F_batch<double>>("Yukawa", as_u);
  add_screened<slater::F<double>, slater::F_all<double>, slater::F_batch<double>>("Slater", as_u);
  add<double>("erfc evaluator", 1, [](int n, double x, double y, double* out) {
    libint_erfc_evaluator<>().eval(out, 0.1, std::abs(x), n, std::max(std::abs(y), 1e-100));
  });
  add_special<float>();
  add_special<double>();
  add_special<long double>();
  add<complex>("paper", 0, [](int n, double x, double y, complex* out) {
    *out = x < 0 ? paper::scaled::F(n % 13, complex(x, y)) : paper::F(n % 13, complex(x, y));
  }).floor = [](int /*n*/, double /*x*/, double /*y*/) { return 50.0L; };
  // The last weight is the most sensitive result of a rule.
  add<double>("Rys", 0, [](int n, double x, double y, double* out) {
    double roots[8];
    double weights[8];
    short_range::rys_roots(1 + n % 8, std::abs(x), y < 0 ? 0 : as_s(y), roots, weights);
    *out = weights[n % 8];
  });
  add<double>("Yukawa Rys", 0, [](int n, double x, double y, double* out) {
    double roots[9];
    double weights[9];
    (y < 0 ? slater::rys_roots<double> : yukawa::rys_roots<double>)(1 + n % 9, std::abs(x),
                                                                    std::abs(y), roots, weights);
    *out = std::accumulate(weights, weights + 1 + n % 9, 0.0);
  }).tolerance = 1e-12L;
  // A complex rule is judged by a moment. Beside its zeros, the terms' size is what counts.
  add<complex>("Rys", 0, [](int n, double x, double y, complex* out) {
    complex roots[5];
    complex weights[5];
    const complex z(-std::abs(x), y);
    n % 2 == 0 ? scaled::rys_roots(1 + n % 5, z, roots, weights)
               : scaled::rys_batch(1 + n % 5, &z, 1, roots, weights, 1);
    *out = std::accumulate(weights, weights + 1 + n % 5, complex());
  }).floor = [](int /*n*/, double x, double y) { return 4 / (1 + std::abs(wide(x, y))); };
  add<double>("register", 0, [](int /*n*/, double x, double y, double* out) {
    using two = double __attribute__((vector_size(16)));
    const auto f = F_all<2>(two{x, std::abs(y)});
    *out = f[2][0] + f[1][1];
  });
}

// What is wrong with one call, or nothing.
const char* fault_of(const family& f, int n, double x, double y) {
  static std::vector<wide> nearest(129 * count);
  static std::vector<wide> directed(129 * count);
  std::feclearexcept(FE_ALL_EXCEPT);
  f.call(n, x, y, nearest.data());
  const bool raised = std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) != 0;
  for (std::size_t k = 0; k < f.size(n); ++k) {
    const long double size = std::abs(f.result(nearest.data(), k));
    if (std::isnan(size)) {
      return "NaN";
    }
    if (!(size < f.greatest)) {
      return nullptr;
    }
  }
  if (raised) {
    return "an exception";
  }
  const long double floor = std::max(f.least, f.floor(n, x, y));
  for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
    std::fesetround(mode);
    f.call(n, x, y, directed.data());
    std::fesetround(FE_TONEAREST);
    for (std::size_t k = 0; k < f.size(n); ++k) {
      const wide want = f.result(nearest.data(), k);
      const long double allowed = f.tolerance * std::max(std::abs(want), floor);
      if (!(std::norm(f.result(directed.data(), k) - want) <= allowed * allowed)) {
        return "lost digits";
      }
    }
  }
  return nullptr;
}

} // namespace

int main(int argc, char** argv) {
  add_every_family();
  std::mt19937_64 bits(1);
  const auto uniform = [&bits] { return static_cast<double>(bits() >> 11) * 0x1p-53; };
  std::map<std::string, int> faults;
  for (int round = 0; round < (argc > 1 ? std::stoi(argv[1]) : 1500); ++round) {
    const auto part = [&] {
      const double sizes[] = {std::pow(10, 300 * uniform()),
                              std::pow(10, 80 * uniform() - 40),
                              std::pow(10, -300 * uniform()),
                              std::pow(10, 5 * uniform() - 2),
                              50 * uniform(),
                              std::floor(1024 * uniform()) / 16};
      return sizes[bits() % 6] * (bits() % 4 == 0 ? -1 : 1);
    };
    const double x = round == 0 ? 19.56 : part();
    const double y = round == 0 ? -29.834 : part();
    const int orders[] = {12, 0, 1, 2, 3, 4, 7, 24, 40, 128};
    const int n = orders[round % 10];
    for (const family& f : families) {
      if (f.greatest < 1e300L && std::max(std::abs(x), std::abs(y)) > 1e38) {
        continue;
      }
      // A float must be exact, or its conversion would depend on the mode.
      const auto exact = [&f](double v) {
        const volatile float narrow = static_cast<float>(std::clamp(v, -1e38, 1e38));
        return f.greatest < 1e300L ? narrow : v;
      };
      const char* const fault = fault_of(f, n, exact(x), exact(y));
      if (fault != nullptr && ++faults[f.name + fault] <= 2) {
        std::printf("%s: %s at n = %d, %.17g, %.17g\n", f.name.c_str(), fault, n, x, y);
      }
    }
  }
  return faults.empty() ? 0 : 1;
}
