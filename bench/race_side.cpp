// With SIDE as its name. The earlier version has another namespace, in case its number is the same.
#include "race.hpp"

#include <boys/attenuated.hpp>
#include <boys/boys.hpp>
#include <boys/libint_evaluators.hpp>
#include <boys/yukawa.hpp>

#define RACED_VERSION (100 * BOYS_VERSION_MAJOR + BOYS_VERSION_MINOR)
#if RACED_VERSION >= 3
#include <boys/rys.hpp>
#endif

#include <cstring>

namespace bench {
namespace {

using four = double __attribute__((vector_size(32)));
using eight = double __attribute__((vector_size(64)));
using maker = decltype(call_shape::make);

// A Boys function's call(n, argument, out), and call(n, arguments, count, out).
template <class T, class Call> maker single(std::vector<T> workload::*list, Call call) {
  return [=](int n, const workload& w) { return one_by_one<T>(n, w.*list, call); };
}
template <class T, class Call>
maker batch(std::vector<T> workload::*list, Call call, std::size_t size = batch_size) {
  return [=](int n, const workload& w) { return in_batches<T>(n, w.*list, call, size); };
}

// The same, with a second argument after the first.
template <class Call> maker single_with(std::vector<double> workload::*second, Call call) {
  return [=](int order, const workload& w) {
    const auto at = [call, x = w.x.data(), p = (w.*second).data()](
                        int n, std::size_t i, double* out) { call(n, x[i], p[i], out); };
    if (order == own_order) {
      return by_argument(*w.calls, at);
    }
    return one_by_one<double>(order, w.x, [at, x = w.x.data()](int n, auto& one, double* out) {
      at(n, static_cast<std::size_t>(&one - x), out);
    });
  };
}
template <class Call> maker batch_with(std::vector<double> workload::*second, Call call) {
  return [=](int order, const workload& w) {
    const auto from = [call, x = w.x.data(),
                       p = (w.*second).data()](int n, std::size_t i, std::size_t count,
                                               double* out) { call(n, x + i, p + i, count, out); };
    if (order == own_order) {
      return by_quartet(*w.calls, from);
    }
    return in_batches<double>(
        order, w.x,
        [from, x = w.x.data()](int n, const double* at, std::size_t count, double* out) {
          from(n, static_cast<std::size_t>(at - x), count, out);
        });
  };
}

// make(N), with n as a constant from Least to N.
template <int Least, int N = top_raced_order, class Make> contestant known(int n, Make make) {
  if constexpr (N < Least) {
    return {};
  } else {
    return n == N ? make(std::integral_constant<int, N>()) : known<Least, N - 1>(n, make);
  }
}

template <class V> contestant in_register(int order, const workload& w) {
  return known<0>(order, [&w](auto constant) {
    constexpr int N = decltype(constant)::value;
    const auto call = [](int /*n*/, const double* at, std::size_t /*count*/, double* out) {
      V v;
      std::memcpy(&v, at, sizeof v);
      boys::F_all<N>(v, reinterpret_cast<V*>(out));
    };
    return in_batches<double>(N, w.x, call, sizeof(V) / sizeof(double));
  });
}

constexpr auto all = [](int n, const auto& z, auto* out) { boys::F_all(n, z, out); };
constexpr auto many = [](int n, const auto* z, std::size_t count, auto* out) {
  boys::F_batch(n, z, count, out, count);
};

contestant real_single(int order, const workload& w) {
  if (order != own_order) {
    return one_by_one<double>(order, w.x, all);
  }
  return by_argument(
      *w.calls, [x = w.x.data()](int n, std::size_t i, double* out) { boys::F_all(n, x[i], out); });
}

contestant real_batch(int order, const workload& w) {
  if (order != own_order) {
    return in_batches<double>(order, w.x, many);
  }
  return by_quartet(*w.calls,
                    [x = w.x.data()](int n, std::size_t i, std::size_t count, double* out) {
                      boys::F_batch(n, x + i, count, out, count);
                    });
}

void add_unscreened(std::vector<call_shape>& shapes) {
  shapes.push_back({"real", "`F_all`", real_single});
  shapes.push_back({"real", "`F_batch`", real_batch});
  shapes.push_back({"real", "4-lane register", in_register<four>});
  shapes.push_back({"real", "8-lane register", in_register<eight>});

  const auto one = [](int n, double x, double* out) { *out = boys::F(n, x); };
  shapes.push_back({"short", "`F`", single(&workload::x, one)});
  for (const std::size_t size : {1U, 2U, 3U, 4U, 5U, 7U}) {
    const std::string name = "`F_batch` of " + std::to_string(size);
    shapes.push_back({"short", name, batch(&workload::x, many, size)});
  }
  shapes.push_back({"complex", "`F_all`", single(&workload::z, all)});
  shapes.push_back({"complex", "`F_batch`", batch(&workload::z, many)});
}

// A macro, since a family is a namespace.
#define ADD_SCREENED(family, second)                                                               \
  shapes.push_back({"screened", "`" #family "::F_all`",                                            \
                    single_with(&workload::second, [](int n, double x, double p, double* out) {    \
                      boys::family::F_all(n, x, p, out);                                           \
                    })});                                                                          \
  shapes.push_back({"screened", "`" #family "::F_batch`",                                          \
                    batch_with(&workload::second, [](int n, const double* x, const double* p,      \
                                                     std::size_t count, double* out) {             \
                      boys::family::F_batch(n, x, p, count, out, count);                           \
                    })})

void add_screened(std::vector<call_shape>& shapes) {
  ADD_SCREENED(long_range, s);
  ADD_SCREENED(short_range, s);
  ADD_SCREENED(yukawa, u);
  ADD_SCREENED(slater, u);
  const auto erfc = [](int n, double x, double rho, double* out) {
    boys::libint_erfc_evaluator<>().eval(out, rho, x, n, raced_omega);
  };
  shapes.push_back({"screened", "erfc evaluator", single_with(&workload::rho, erfc)});
}

void add_rules([[maybe_unused]] std::vector<call_shape>& shapes) {
#if RACED_VERSION >= 3
  const auto rule = [](int n, const auto& z, auto* out) { boys::rys_roots(n, z, out, out + n); };
  const auto known_rule = [](int order, const workload& w) {
    return known<1>(order, [&w](auto constant) {
      constexpr int N = decltype(constant)::value;
      return one_by_one<double>(
          N, w.x, [](int /*n*/, double x, double* out) { boys::rys_roots<N>(x, out, out + N); });
    });
  };
  const auto short_range = [](int n, double x, double s, double* out) {
    boys::short_range::rys_roots(n, x, s, out, out + n);
  };
  shapes.push_back({"rules", "real", single(&workload::x, rule)});
  shapes.push_back({"rules", "`rys_roots<N>`", known_rule});
  shapes.push_back({"rules", "short range", single_with(&workload::s, short_range)});
#endif
#if RACED_VERSION >= 4
  const auto yukawa = [](int n, double x, double u, double* out) {
    boys::yukawa::rys_roots(n, x, u, out, out + n);
  };
  const auto rules = [](int n, const auto* z, std::size_t count, auto* out) {
    boys::rys_batch(n, z, count, out, out + static_cast<std::size_t>(n) * count, count);
  };
  shapes.push_back({"rules", "Yukawa", single_with(&workload::u, yukawa)});
  shapes.push_back({"rules", "complex", single(&workload::z, rule)});
  shapes.push_back({"rules", "real batch", batch(&workload::x, rules)});
  shapes.push_back({"rules", "complex batch", batch(&workload::z, rules)});
#endif
}

} // namespace

std::vector<call_shape> SIDE() {
  std::vector<call_shape> shapes;
  add_unscreened(shapes);
  add_screened(shapes);
  add_rules(shapes);
  return shapes;
}

} // namespace bench
