// Many threads make their first calls at once, and get the bits that a call before main gets.
// A program of its own, so that nothing has called the library before. For ThreadSanitizer too.
#include <boys/boys.hpp>

#include <atomic>
#include <cstdio>
#include <thread>
#include <vector>

namespace {

std::vector<double> results() {
  constexpr std::size_t count = 100;
  std::vector<double> x(count);
  for (std::size_t i = 0; i < count; ++i) {
    x[i] = 7.3 * static_cast<double>(i) - 5;
  }
  std::vector<double> out(13 * count);
  boys::F_batch(12, x.data(), count, out.data(), count);
  for (const double argument : x) {
    out.push_back(boys::F(7, argument));
    out.push_back(boys::F(7, std::complex<double>(argument, 3)).imag());
  }
  return out;
}

// Returns the threads' common results, or nothing if they differ.
std::vector<double> race() {
  constexpr std::size_t count = 16;
  std::vector<std::vector<double>> seen(count);
  std::atomic<std::size_t> ready{0};
  std::vector<std::thread> threads;
  threads.reserve(count);
  for (std::vector<double>& own : seen) {
    threads.emplace_back([&ready, &own] {
      ++ready;
      while (ready < count) {
        std::this_thread::yield();
      }
      own = results();
    });
  }
  for (std::thread& thread : threads) {
    thread.join();
  }
  return seen == std::vector<std::vector<double>>(count, seen[0]) ? seen[0] : std::vector<double>();
}

const std::vector<double> before_main = race();

} // namespace

int main() {
  const bool same = before_main == results() && race() == before_main;
  std::puts(same ? "All threads agree, before main and in it." : "The threads disagree.");
  return same ? 0 : 1;
}
