// Complex Rys rules and batches of rules, beside the library's own calls that they build on.
#include "contestants.hpp"

#include <boys/rys.hpp>
#include <support/dice.hpp>
#include <support/workloads.hpp>

#include <cmath>

namespace bench {
namespace {

using complex = std::complex<double>;

// Each call asks for n roots of the next `count` arguments.
template <class T> struct rule_calls {
  std::string name;
  std::vector<support::recording::quartet> calls;
  std::vector<T> z;

  // Calls call(n, arguments, count, roots, weights) on each.
  template <class Call> [[nodiscard]] contestant each(Call call) const {
    std::size_t room = 0;
    for (const auto [n, count] : calls) {
      room = std::max(room, static_cast<std::size_t>(n) * count);
    }
    return [this, call, room, out = std::vector<T>(2 * room)]() mutable {
      const T* next = z.data();
      for (const auto [n, count] : calls) {
        call(n, next, std::size_t{count}, out.data(), out.data() + room);
        benchmark::ClobberMemory();
        next += count;
      }
    };
  }
};

template <class T> rule_calls<T> in_calls(const std::string& name, int n, std::vector<T> z) {
  constexpr unsigned length = 256; // typical of BAGEL
  z.resize(z.size() / 4);
  return {name + ", n = " + std::to_string(n), {z.size() / length, {n, length}}, z};
}

constexpr auto by_rows = [](int n, const auto* z, std::size_t count, auto* r, auto* w) {
  boys::rys_batch(n, z, count, r, w, count);
};
constexpr auto by_rules = [](int n, const auto* z, std::size_t count, auto* r, auto* w) {
  boys::rys_batch(n, z, count, r, w, 1, static_cast<std::size_t>(n));
};
constexpr auto in_a_loop = [](int n, const auto* z, std::size_t count, auto* r, auto* w) {
  for (std::size_t i = 0; i < count; ++i, r += n, w += n) {
    boys::rys_roots(n, z[i], r, w);
  }
};

// In a file, each argument is two numbers.
std::vector<rule_calls<complex>> complex_workloads() {
  std::vector<rule_calls<complex>> all;
  if (has_recorded_files()) {
    for (const support::recording& file : recordings()) {
      rule_calls<complex>& one = all.emplace_back();
      one.name = file.name;
      const double* next = file.x.data();
      for (const auto [n, count] : file.quartets) {
        one.calls.push_back({n, count / 2});
        for (unsigned i = 0; i + 1 < count; i += 2) {
          one.z.emplace_back(next[i], next[i + 1]);
        }
        next += count;
      }
    }
    return all;
  }
  for (const auto& [name, field] : {std::pair{"0.001", 0.001}, {"0.1", 0.1}, {"1", 1.0}}) {
    for (const int n : {1, 2, 3, 5}) {
      all.push_back(in_calls(std::string(name) + " a.u.", n, support::london(field)));
    }
  }
  return all;
}

void complex_rules() {
  heading("Complex rules: in units of the time of F at order 2n - 1",
          {"arguments", "`rys_batch`", "With a step of n", "`rys_roots`", "`rys_batch`, ns"});
  const auto moments = [](int n, const complex* z, std::size_t count, complex* out,
                          complex* /*w*/) { boys::F_batch(2 * n - 1, z, count, out, count); };
  const auto in_turn = [](int n, const complex* z, std::size_t count, complex* out,
                          complex* /*w*/) {
    for (std::size_t i = 0; i < count; ++i, out += 2 * n) {
      boys::F_all(2 * n - 1, z[i], out);
    }
  };
  for (const rule_calls<complex>& one : complex_workloads()) {
    const std::vector<double> t =
        race(one.z.size(), {one.each(moments), one.each(by_rows), one.each(by_rules),
                            one.each(in_turn), one.each(in_a_loop)});
    row({one.name, fixed(t[1] / t[0]), fixed(t[2] / t[0]), fixed(t[4] / t[3]), fixed(t[1], 1)});
  }
}

void real_rules() {
  std::vector<rule_calls<double>> all;
  if (has_recorded_files()) {
    for (const support::recording& file : recordings()) {
      all.push_back({file.name, file.quartets, file.x});
    }
  } else {
    for (const int n : {1, 2, 3, 5, 9}) {
      all.push_back(in_calls("molecule", n, support::molecule()));
    }
  }
  heading("Real batches: in units of the time of a loop of rys_roots",
          {"arguments", "`rys_batch`", "With a step of n", "The loop, ns"});
  for (const rule_calls<double>& one : all) {
    const std::vector<double> t =
        race(one.z.size(), {one.each(in_a_loop), one.each(by_rows), one.each(by_rules)});
    row({one.name, fixed(t[1] / t[0]), fixed(t[2] / t[0]), fixed(t[0], 1)});
  }
}

void sizes() {
  support::dice draw(4);
  std::vector<double> x(4096);
  for (double& one : x) {
    one = static_cast<double>(draw.uniform(0, 40));
  }
  const auto call = [](int n, double at, double* out) { boys::rys_roots(n, at, out, out + 64); };
  std::vector<std::string> columns = {"roots"};
  std::vector<contestant> contestants;
  for (const int n : {5, 6, 7, 8, 9, 10, 13}) {
    columns.push_back(std::to_string(n));
    contestants.push_back(one_by_one<double>(n, x, call));
  }
  const std::vector<double> t = race(x.size(), contestants);
  std::vector<std::string> cells = {"times five roots"};
  for (const double time : t) {
    cells.push_back(fixed(time / t[0], 1));
  }
  heading("Real rules of each size, for x in [0, 40)", columns);
  row(cells);
}

const bool rules_added = (files_hold_any_number = true) && add_suite("complex", complex_rules) &&
                         add_suite("real", real_rules) && add_suite("sizes", sizes);

} // namespace
} // namespace bench
