// Times contestants against each other, and prints Markdown tables.
#pragma once

#include <benchmark/benchmark.h>

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

namespace bench {

// One pass over a workload.
using contestant = std::function<void()>;

// Nanoseconds for each of `items` in a pass: the median of many rounds, in each of which every
// contestant takes its turn under Google Benchmark.
std::vector<double> race(std::size_t items, const std::vector<contestant>& contestants);

double median(std::vector<double> values);

// Makes a suite selectable by name on the command line.
bool add_suite(const char* name, void (*run)());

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

} // namespace bench
