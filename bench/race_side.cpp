// With SIDE as its name. The earlier version has another namespace, in case its number is the same.
#include "race.hpp"

#include <boys/boys.hpp>

#include <cstring>

namespace bench {
namespace {

contestant in_own_order(const support::recording& calls) {
  return by_argument(calls, [x = calls.x.data()](int n, std::size_t i, double* out) {
    boys::F_all(n, x[i], out);
  });
}

contestant quartets(const support::recording& calls) {
  return by_quartet(calls,
                    [x = calls.x.data()](int n, std::size_t i, std::size_t count, double* out) {
                      boys::F_batch(n, x + i, count, out, count);
                    });
}

contestant single(int order, const std::vector<double>& x) {
  return one_by_one<double>(order, x,
                            [](int n, double at, double* out) { boys::F_all(n, at, out); });
}

contestant batch(int order, const std::vector<double>& x) {
  return in_batches<double>(order, x, [](int n, const double* at, std::size_t count, double* out) {
    boys::F_batch(n, at, count, out, count);
  });
}

template <class V, int N = top_raced_order>
contestant in_register(int order, const std::vector<double>& x) {
  if constexpr (N > 0) {
    if (order < N) {
      return in_register<V, N - 1>(order, x);
    }
  }
  const auto call = [](int /*n*/, const double* at, std::size_t /*count*/, double* out) {
    V v;
    std::memcpy(&v, at, sizeof v);
    boys::F_all<N>(v, reinterpret_cast<V*>(out));
  };
  return in_batches<double>(N, x, call, sizeof(V) / sizeof(double));
}

using four = double __attribute__((vector_size(32)));
using eight = double __attribute__((vector_size(64)));

} // namespace

const side SIDE = {in_own_order, quartets, single, batch, in_register<four>, in_register<eight>};

} // namespace bench
