// Times contestants against each other, and prints Markdown tables.
#pragma once

#include <benchmark/benchmark.h>
#include <support/fock.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <string>
#include <vector>

namespace bench {

// One pass over a workload.
using contestant = std::function<void()>;

// Nanoseconds for each of `items` in a pass: the least of many rounds, in each of which every
// contestant takes its turn under Google Benchmark.
std::vector<double> race(std::size_t items, const std::vector<contestant>& contestants);

double median(std::vector<double> values);

// The files named on the command line, or else the workload `fock`.
const std::vector<support::recording>& recordings();
bool has_recorded_files();
// A program sets this before main if its files may hold negative numbers and NaN.
inline bool files_hold_any_number = false;
int highest_order(const support::recording& calls);

// Makes a suite selectable by name on the command line.
bool add_suite(const char* name, void (*run)());
// Each argument names a suite to run, or a file of recorded calls. The default is every suite.
int run_suites(int argc, char** argv);

void heading(const std::string& title, const std::vector<std::string>& columns);
void row(const std::vector<std::string>& cells);
std::string fixed(double value, int decimals = 2);
// "geometric mean (least)".
std::string summary(const std::vector<double>& ratios);

inline constexpr std::size_t batch_size = 64;

// An order that the compiler cannot see.
inline int at_run_time(int order) {
  const volatile int hidden = order;
  return hidden;
}

// One reused buffer, as in an integral code.
template <class T> T* buffer() {
  alignas(64) static T storage[129 * batch_size];
  T* const volatile hidden = storage;
  return hidden;
}

// Calls call(n, argument, out) on each argument.
template <class Out, class In, class Call>
contestant one_by_one(int order, const std::vector<In>& arguments, Call call) {
  return [order, &arguments, call] {
    const int n = at_run_time(order);
    Out* const out = buffer<Out>();
    for (const In& argument : arguments) {
      call(n, argument, out);
      benchmark::ClobberMemory();
    }
  };
}

// Calls call(n, arguments, count, out) on each whole batch.
template <class Out, class In, class Call>
contestant in_batches(int order, const std::vector<In>& arguments, Call call,
                      std::size_t size = batch_size) {
  return [order, &arguments, call, size] {
    const int n = at_run_time(order);
    Out* const out = buffer<Out>();
    const In* const end = arguments.data() + arguments.size() / size * size;
    for (const In* next = arguments.data(); next != end; next += size) {
      call(n, next, size, out);
      benchmark::ClobberMemory();
    }
  };
}

// Calls call(n, first, count, out) on each quartet, whose arguments begin at index `first`.
template <class Call> contestant by_quartet(const support::recording& calls, Call call) {
  std::size_t room = 0;
  for (const auto [n, count] : calls.quartets) {
    room = std::max(room, static_cast<std::size_t>(n + 1) * count);
  }
  return [&calls, call, results = std::vector<double>(room)]() mutable {
    double* const out = results.data();
    std::size_t first = 0;
    for (const auto [n, count] : calls.quartets) {
      call(n, first, count, out);
      benchmark::ClobberMemory();
      first += count;
    }
  };
}

// Calls call(n, index, out) on each argument, with its own order.
template <class Call> contestant by_argument(const support::recording& calls, Call call) {
  return by_quartet(calls, [call](int n, std::size_t first, std::size_t count, double* out) {
    for (std::size_t i = first; i != first + count; ++i) {
      call(n, i, out);
      benchmark::ClobberMemory();
    }
  });
}

} // namespace bench
