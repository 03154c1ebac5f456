// What the drop-ins share: they see their first call, and on request count them all.
#pragma once

#include <boys/detail/platform/compiler.hpp>
#include <boys/version.h>

#include <atomic>
#include <cstdlib>
#include <cstring>

#ifdef __linux__
#include <link.h>
#endif

// Each drop-in is one file, and exports nothing of this.
namespace {

#define QUOTED(major, minor, patch) #major "." #minor "." #patch
#define DOTTED(...) QUOTED(__VA_ARGS__)
inline constexpr const char* version =
    DOTTED(BOYS_VERSION_MAJOR, BOYS_VERSION_MINOR, BOYS_VERSION_PATCH);
#undef QUOTED
#undef DOTTED

using call_counts = std::atomic<unsigned long long>[3]; // one for each routine

// With Host::variable set to 1, it counts every call, and at exit Host::describe prints the counts.
template <class Host> class call_watch {
public:
  // A shell or a helper process has inherited the variable, and has nothing to say.
  ~call_watch() {
    if (is_reporting() && (was_called() || has_host())) {
      Host::describe(calls_);
    }
  }

  bool is_watching() const { return state_.load(std::memory_order_relaxed) != finished; }
  bool was_called() const { return state_.load() != waiting; }

  __attribute__((noinline, cold)) void see(int routine, const void* caller) {
    if (int expected = waiting;
        !was_called() &&
        state_.compare_exchange_strong(expected, is_reporting() ? counting : finished)) {
      Host::before_first_call(caller);
    }
    calls_[routine].fetch_add(1, std::memory_order_relaxed);
  }

private:
  static bool is_reporting() {
    const char* const wanted = std::getenv(Host::variable);
    return wanted != nullptr && *wanted != '\0' && *wanted != '0';
  }

  // Whether a library is loaded whose name begins as Host::library does.
  static bool has_host() {
#ifdef __linux__
    const auto is_host = [](dl_phdr_info* object, std::size_t /*size*/, void* /*data*/) {
      const char* const slash = std::strrchr(object->dlpi_name, '/');
      return slash != nullptr && std::strstr(slash, Host::library) == slash ? 1 : 0;
    };
    return dl_iterate_phdr(is_host, nullptr) != 0;
#else
    return true;
#endif
  }

  enum { waiting, counting, finished };
  std::atomic<int> state_{waiting};
  call_counts calls_ = {};
};

// The usual call needs no stack frame, so the watched one is apart.
template <auto& Watch, int Routine, auto Serve, class... Arguments>
__attribute__((noinline)) auto watched(const void* caller, Arguments... arguments) {
  Watch.see(Routine, caller);
  return Serve(arguments...);
}

template <auto& Watch, int Routine, auto Serve, class... Arguments>
BOYS_DETAIL_HOST_INLINE auto serve(Arguments... arguments) {
  if (BOYS_DETAIL_LIKELY(!Watch.is_watching())) {
    return Serve(arguments...);
  }
  return watched<Watch, Routine, Serve>(__builtin_return_address(0), arguments...);
}

} // namespace
