// The stack that a call takes, which the reference bounds.
#include "support/complex_rules.hpp"
#include "support/sweep.hpp"

// AddressSanitizer pads every frame.
#ifdef __has_feature
#if __has_feature(address_sanitizer)
#define PADDED_FRAMES
#endif
#endif

#if defined(__linux__) && !defined(PADDED_FRAMES) && !defined(__SANITIZE_ADDRESS__)

#include <functional>
#include <pthread.h>

using namespace support;

namespace {

// Runs the work on a painted stack, and returns how far down the paint is gone.
std::size_t stack_of(std::function<void()> work) {
  constexpr char paint = 0x5a;
  std::vector<char> stack(1 << 20, paint);
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  REQUIRE(pthread_attr_setstack(&attributes, stack.data(), stack.size()) == 0);
  const auto start = [](void* job) -> void* {
    (*static_cast<std::function<void()>*>(job))();
    return nullptr;
  };
  pthread_t thread{};
  REQUIRE(pthread_create(&thread, &attributes, start, &work) == 0);
  pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
  return static_cast<std::size_t>(
      stack.end() - std::find_if(stack.begin(), stack.end(), [](char c) { return c != paint; }));
}

void check_stack(const std::string& name, const std::function<void(int n)>& call) {
  const std::size_t bytes = stack_of([&call] {
                              for (const int n : {1, 3, 7, 13, 32, 40, 128}) {
                                call(n);
                              }
                            }) -
                            stack_of([] {});
  INFO(name << " takes " << bytes);
  CHECK(bytes > 0);
  CHECK(bytes < (unoptimised ? 96 : 64) * 1024U);
}

template <class T> void check_stack_of_orders(const std::vector<T>& z) {
  std::vector<T> out(129 * z.size());
  for (const functions<T>& f : subjects<T>()) {
    check_stack(name_of(f), [&](int n) {
      f.F_batch(n, z.data(), z.size(), out.data(), z.size());
      for (const T one : z) {
        f.F_all(n, one, out.data());
        f.F(n, one);
      }
    });
  }
}

} // namespace

TEST_CASE("No call takes 64 KB of stack, or unoptimised 96", "[stack]") {
  dice draw(31);
  // The first is beside a singular point, and so leaves the batch's fast path.
  std::vector<complex> z = {{-1.433659316761953, 5.457052636324901}, {1e10, 1e40}, {-700, 1e7}};
  while (z.size() < 150) {
    z.push_back(z.size() < 80 ? complex(static_cast<double>(draw.uniform(-9, 30)), 9)
                              : any_rule_argument(draw, 7));
  }
  std::vector<double> x;
  std::vector<double> parameter;
  for (const complex one : z) {
    x.push_back(one.real());
    parameter.push_back(static_cast<double>(draw.log_uniform(1e-3L, 2)));
  }
  check_stack_of_orders(z);
  check_stack_of_orders(x);
  check_stack_of_orders(std::vector<wide_complex>(z.begin() + 130, z.end()));
  const std::size_t count = z.size();
  std::vector<double> out(129 * count);
  std::vector<complex> points(26 * count);
  for (const screened_functions<double>& f : registered<screened_functions<double>>()) {
    check_stack(name_of(f), [&](int n) {
      f.F_batch(n, x.data(), parameter.data(), count, out.data(), count);
      f.F_all(n, 1, 0.5, out.data());
    });
  }
  for (const truncated_functions<double>& f : registered<truncated_functions<double>>()) {
    check_stack(name_of(f),
                [&](int n) { f.F_batch(n, x.data(), parameter.data(), count, out.data(), count); });
  }
  for (const complex_rys_functions& f : registered<complex_rys_functions>()) {
    check_stack(name_of(f) + ", complex rules", [&](int n) {
      f.batch(n, z.data(), count, points.data(), &points[13 * count], count, 1);
    });
  }
  for (const rys_functions& f : registered<rys_functions>()) {
    check_stack(std::string(f.subject) + ", rules", [&](int n) {
      f.batch(n, x.data(), count, out.data(), &out[32 * count], count, 1);
      f.of_range[1](n, 9, 0.1, out.data(), &out[32]);
    });
  }
  for (const tenno_rys_functions& f : registered<tenno_rys_functions>()) {
    check_stack(std::string(f.subject) + ", Ten-no's rules", [&](int n) {
      for (const auto rule : f.rule) {
        rule(n, 1, 100, out.data(), &out[32]);
      }
    });
  }
}

#endif
