// The headline: the calls of a direct Fock build, beside libint.
#include "contestants.hpp"

#include <cstring>

namespace bench {
namespace {

using support::recording;

// Each argument waits for the highest order of the call before.
template <class Call> contestant chained(const recording& calls, Call call) {
  return [&calls, call] {
    auto* const out = buffer<double>();
    const double zero = at_run_time(0);
    const double* x = calls.x.data();
    double last = 0;
    for (const auto [n, count] : calls.quartets) {
      for (const double* const end = x + count; x != end; ++x) {
        call(n, *x + zero * last, out);
        last = out[n];
        benchmark::ClobberMemory();
      }
    }
  };
}

template <class Call> contestant as_called(const recording& calls, Call call) {
  return by_argument(
      calls, [call, x = calls.x.data()](int n, std::size_t i, double* out) { call(n, x[i], out); });
}

// Times as fast as libint, for each row of the table.
using figures = std::vector<double>;

template <int N> void add_register(const recording& calls, figures& ratios) {
  using four = double __attribute__((vector_size(32)));
  const auto ours = [](int /*n*/, const double* x, std::size_t /*count*/, double* out) {
    four v;
    std::memcpy(&v, x, sizeof v);
    boys::F_all<N>(v, reinterpret_cast<four*>(out)); // Straight to the buffer, as the peer writes.
  };
  const auto peer = [call = call_libint(N)](int /*n*/, double x, double* out) { call(N, x, out); };
  const figures t = race(calls.x.size(), {one_by_one<double>(N, calls.x, peer),
                                          in_batches<double>(N, calls.x, ours, 4)});
  ratios.push_back(t[0] / t[1]);
}

figures measure(const recording& calls, figures& peer_times) {
  const auto peer = call_libint(highest_order(calls));
  const auto batched = [x = calls.x.data()](int n, std::size_t i, std::size_t count, double* out) {
    boys::F_batch(n, x + i, count, out, count);
  };
  const figures t = race(calls.x.size(),
                         {as_called(calls, peer), as_called(calls, call_all), chained(calls, peer),
                          chained(calls, call_all), by_quartet(calls, batched)});
  peer_times.push_back(t[0]);
  figures ratios = {t[0] / t[1], t[2] / t[3], t[0] / t[4]};
  for (const int n : {0, 1, 2, 3, 4}) {
    const figures u = race(calls.x.size(), {one_by_one<double>(n, calls.x, call_libint(n)),
                                            in_batches<double>(n, calls.x, call_batch)});
    ratios.push_back(u[0] / u[1]);
  }
  add_register<0>(calls, ratios);
  add_register<1>(calls, ratios);
  add_register<2>(calls, ratios);
  add_register<4>(calls, ratios);
  add_register<6>(calls, ratios);
  add_register<8>(calls, ratios);
  return ratios;
}

void fock() {
  std::vector<std::string> columns = {"call", "mean (least)"};
  std::vector<figures> by_molecule;
  figures peer_times;
  for (const recording& calls : recordings()) {
    columns.push_back(calls.name);
    by_molecule.push_back(measure(calls, peer_times));
  }
  heading("A Fock build: times as fast as libint", columns);
  const auto print = [](const std::string& name, const figures& values) {
    std::vector<std::string> cells = {name, have_libint ? summary(values) : "missing"};
    for (const double value : values) {
      cells.push_back(if_libint(value));
    }
    row(cells);
  };
  std::size_t k = 0;
  for (const char* name :
       {"`F_all`", "`F_all`, each call waiting for the last", "`F_batch` on each quartet",
        "`F_batch` of 64, n = 0", "`F_batch` of 64, n = 1", "`F_batch` of 64, n = 2",
        "`F_batch` of 64, n = 3", "`F_batch` of 64, n = 4", "4-lane register, N = 0",
        "4-lane register, N = 1", "4-lane register, N = 2", "4-lane register, N = 4",
        "4-lane register, N = 6", "4-lane register, N = 8"}) {
    figures values;
    for (const figures& ratios : by_molecule) {
      values.push_back(ratios[k]);
    }
    print(name, values);
    ++k;
  }
  print("libint's own time, ns", peer_times);
}

// Both fill an array with every order of every argument of the batch.
void lengths() {
  const std::vector<std::size_t> counts = {1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 64};
  std::vector<std::string> columns = {"n"};
  for (const std::size_t count : counts) {
    columns.push_back(std::to_string(count));
  }
  heading("Each length: F_batch, times as fast as a loop of F_all", columns);
  const auto loop = [](int n, const double* x, std::size_t count, double* out) {
    for (std::size_t i = 0; i < count; ++i, out += n + 1) {
      boys::F_all(n, x[i], out);
    }
  };
  std::vector<double> x;
  for (const recording& calls : recordings()) {
    x.insert(x.end(), calls.x.begin(),
             calls.x.begin() + static_cast<std::ptrdiff_t>(calls.x.size() / recordings().size()));
  }
  for (const int n : {0, 1, 2, 3, 4, 5, 6, 7, 8, 12}) {
    std::vector<std::string> cells = {std::to_string(n)};
    for (const std::size_t count : counts) {
      const figures t = race(x.size(), {in_batches<double>(n, x, loop, count),
                                        in_batches<double>(n, x, call_batch, count)});
      cells.push_back(fixed(t[0] / t[1]));
    }
    row(cells);
  }
}

const bool fock_added = add_suite("fock", fock) && add_suite("lengths", lengths);

} // namespace
} // namespace bench
