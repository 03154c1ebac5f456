// The ways of calling that could be slow without the headline showing it. All on molecule.
#include "contestants.hpp"

#include <support/workloads.hpp>
#ifdef __SIZEOF_FLOAT128__
#include <boys/quad.hpp>
#endif

#include <chrono>

namespace bench {
namespace {

template <int N> void shapes_at(const std::vector<double>& x) {
  const std::vector<float> narrow(x.begin(), x.end());
  const auto one = [](int n, double z, double* out) { *out = boys::F(n, z); };
  const auto known = [](int /*n*/, double z, double* out) { boys::F_all<N>(z, out); };
  const auto store = [](int n, const double* z, std::size_t /*count*/, double* out) {
    for (int m = 0; m <= n; ++m, out += batch_size) {
      std::fill_n(out, batch_size, *z);
    }
  };
  std::vector<std::string> cells = {std::to_string(N)};
  for (const double time : race(
           x.size(), {one_by_one<double>(N, x, one), one_by_one<double>(N, x, call_all),
                      one_by_one<double>(N, x, known), one_by_one<float>(N, narrow, call_all),
                      in_batches<double>(N, x, call_batch),
                      in_batches<float>(N, narrow, call_batch), in_batches<double>(N, x, store)})) {
    cells.push_back(fixed(time));
  }
  row(cells);
}

void shapes() {
  heading("Call shapes", {"n", "F", "F_all", "`F_all<N>`", "F_all, float", "F_batch",
                          "F_batch, float", "storing the batch alone"});
  const std::vector<double> x = support::molecule();
  shapes_at<0>(x);
  shapes_at<2>(x);
  shapes_at<4>(x);
  shapes_at<8>(x);
  shapes_at<12>(x);
  shapes_at<16>(x);
  shapes_at<24>(x);
  shapes_at<32>(x);
  shapes_at<40>(x);
}

void long_batches() {
  heading("Long batches", {"n", "count", "stride = count", "stride = count + 72", "storing alone"});
  const std::vector<double> molecule = support::molecule();
  for (const auto& [n, count] : std::vector<std::pair<int, std::size_t>>{
           {16, 64}, {16, 512}, {16, 4096}, {16, 65536}, {16, 1 << 20}, {2, 64}, {2, 10'000'000}}) {
    std::vector<double> x(std::max(count, molecule.size()));
    for (std::size_t i = 0; i < x.size(); ++i) {
      x[i] = molecule[i % molecule.size()];
    }
    std::vector<double> out(static_cast<std::size_t>(n + 1) * (count + 72));
    const auto with_stride = [&, size = count, order = n](std::size_t stride) {
      return in_batches<double>(
          order, x,
          [&out, stride](int m, const double* z, std::size_t length, double* /*unused*/) {
            boys::F_batch(m, z, length, out.data(), stride);
          },
          size);
    };
    const auto store = [&out](int m, const double* z, std::size_t length, double* /*unused*/) {
      std::fill_n(out.data(), static_cast<std::size_t>(m + 1) * length, *z);
    };
    const std::vector<double> t = race(x.size(), {with_stride(count), with_stride(count + 72),
                                                  in_batches<double>(n, x, store, count)});
    row({std::to_string(n), std::to_string(count), fixed(t[0]), fixed(t[1]), fixed(t[2])});
  }
}

// Only the calls are timed, so this suite reads the clock itself.
void cold_tables() {
  heading("Cold tables: 256 KB streamed before every 64 arguments",
          {"n", "libint", "F_all", "F_batch"});
  const std::vector<double> x = support::molecule();
  std::vector<char> other(std::size_t{256} * 1024);
  for (const int n : {0, 1, 2, 4, 8, 16, 32}) {
    std::vector<double> some(batch_size);
    const std::vector<contestant> calls = {one_by_one<double>(n, some, call_libint(n)),
                                           one_by_one<double>(n, some, call_all),
                                           in_batches<double>(n, some, call_batch)};
    std::vector<std::vector<double>> times(calls.size());
    for (std::size_t start = 0; start < x.size(); start += batch_size) {
      const std::size_t turn = start / (16 * batch_size) % calls.size();
      std::copy_n(&x[start], batch_size, some.begin());
      for (std::size_t i = 0; i < other.size(); i += 64) {
        ++other[i];
      }
      const auto before = std::chrono::steady_clock::now();
      calls[turn]();
      const std::chrono::duration<double, std::nano> time =
          std::chrono::steady_clock::now() - before;
      times[turn].push_back(time.count() / batch_size);
    }
    row({std::to_string(n), if_libint(median(times[0]), 1), fixed(median(times[1]), 1),
         fixed(median(times[2]), 1)});
  }
}

void odd_arguments() {
  heading("F_batch at n = 8, with one odd argument in 32",
          {"argument", "time", "over that with none"});
  const std::vector<double> plain = support::molecule();
  for (const auto& [name, odd] : {std::pair{"0", 0.0},
                                  {"-1e-17", -1e-17},
                                  {"1e8", 1e8},
                                  {"1e15", 1e15},
                                  {"1e300", 1e300},
                                  {"infinity", support::hopeless},
                                  {"-5", -5.0}}) {
    std::vector<double> x = plain;
    for (std::size_t i = 0; i < x.size(); i += 32) {
      x[i + i / 32 % 32] = odd;
    }
    const std::vector<double> t = race(
        x.size(), {in_batches<double>(8, x, call_batch), in_batches<double>(8, plain, call_batch)});
    row({name, fixed(t[0]), fixed(t[0] / t[1])});
  }
}

template <class T> std::string slowest(int n) {
  std::vector<std::vector<T>> arguments;
  for (const double size : {1e-310, 0.5, 3.1, 30.0, 41.0, 127.0, 599.0, 720.0, 1e6, 1e300}) {
    for (const double sign : {-1.0, 1.0}) {
      if constexpr (std::is_floating_point_v<T>) {
        arguments.emplace_back(16, sign * size);
      } else {
        arguments.emplace_back(16, T(sign * size, size / 3));
      }
    }
  }
  std::vector<contestant> all;
  all.reserve(arguments.size());
  for (const std::vector<T>& same : arguments) {
    all.push_back(one_by_one<T>(n, same, call_all));
  }
  const std::vector<double> t = race(16, all);
  return fixed(*std::max_element(t.begin(), t.end()) / 1000, 1);
}

void slowest_inputs() {
  heading("F_all on the slowest of 20 awkward arguments, in microseconds",
          {"n", "double", "long double", "complex double", "complex long double"});
  for (const int n : {8, 128}) {
    row({std::to_string(n), slowest<double>(n), slowest<long double>(n),
         slowest<std::complex<double>>(n), slowest<std::complex<long double>>(n)});
  }
}

void off_the_tables() {
  heading("Off the tables: time in units of F_all at n = 40",
          {"arguments", "`F_all`", "`F_batch`", "the unit, ns"});
  std::vector<double> x = support::molecule();
  x.resize(x.size() / 8);
  const auto compare = [&x](const char* type, int n, const auto& arguments) {
    using T = typename std::decay_t<decltype(arguments)>::value_type;
    const std::vector<double> t =
        race(x.size(), {one_by_one<double>(40, x, call_all), one_by_one<T>(n, arguments, call_all),
                        in_batches<T>(n, arguments, call_batch)});
    row({type + (", n = " + std::to_string(n)), fixed(t[1] / t[0]), fixed(t[2] / t[0]),
         fixed(t[0], 0)});
  };
  for (const int n : {40, 41, 64, 128}) {
    compare("`double`", n, x);
  }
  std::vector<double> negative = support::near_zero();
  negative.resize(x.size());
  std::transform(negative.begin(), negative.end(), negative.begin(), std::negate<>());
  compare("`double` in (−30, 0)", 8, negative);
  for (const int n : {8, 39}) {
    compare("`long double`", n, std::vector<long double>(x.begin(), x.end()));
  }
#ifdef __SIZEOF_FLOAT128__
  for (const int n : {8, 39}) {
    compare("`__float128`", n, std::vector<__float128>(x.begin(), x.end()));
  }
#endif
}

const bool cliffs_added = add_suite("off", off_the_tables) && add_suite("shapes", shapes) &&
                          add_suite("long", long_batches) && add_suite("cold", cold_tables) &&
                          add_suite("odd", odd_arguments) && add_suite("slowest", slowest_inputs);

} // namespace
} // namespace bench
