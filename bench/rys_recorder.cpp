// Preloaded ahead of the drop-in, this writes a program's calls of libcint's Rys routines to the
// file that BOYS_RECORDING names: 50 windows of 1,000, drawn evenly from a run on one thread.
#include <array>
#include <cstdio>
#include <cstdlib>
#include <dlfcn.h>
#include <random>
#include <vector>

namespace {

class recorder {
public:
  void add(int n, double x, double s) {
    // Reservoir sampling.
    if (calls_++ % length == 0) {
      const std::size_t window = calls_ / length;
      current_ = window < windows_.size() ? window : bits_() % (window + 1);
      if (current_ < windows_.size()) {
        windows_.at(current_).clear();
      }
    }
    if (current_ < windows_.size()) {
      windows_.at(current_).push_back({n, x, s});
    }
  }

  ~recorder() {
    const char* const path = std::getenv("BOYS_RECORDING");
    std::FILE* const file = path == nullptr || calls_ == 0 ? nullptr : std::fopen(path, "w");
    if (file == nullptr) {
      return;
    }
    for (const std::vector<call>& window : windows_) {
      for (const auto [n, x, s] : window) {
        std::fprintf(file, s < 0 ? "%d %.6g\n" : "%d %.6g %.6g\n", n, x, s);
      }
    }
    std::fclose(file);
  }

private:
  struct call {
    int n;
    double x, s;
  };
  static constexpr std::size_t length = 1000;
  std::array<std::vector<call>, 50> windows_;
  std::size_t calls_ = 0, current_ = 0;
  std::mt19937_64 bits_;
};

recorder calls;

} // namespace

extern "C" int CINTrys_roots(int n, double x, double* u, double* w) {
  static const auto next = reinterpret_cast<decltype(&CINTrys_roots)>(dlsym(RTLD_NEXT, __func__));
  calls.add(n, x, -1);
  return next(n, x, u, w);
}

extern "C" int CINTsr_rys_roots(int n, double x, double lower, double* u, double* w) {
  static const auto next =
      reinterpret_cast<decltype(&CINTsr_rys_roots)>(dlsym(RTLD_NEXT, __func__));
  calls.add(n, x, lower * lower);
  return next(n, x, lower, u, w);
}

extern "C" void CINTstg_roots(int n, double x, double u, double* r, double* w) {
  static const auto next = reinterpret_cast<decltype(&CINTstg_roots)>(dlsym(RTLD_NEXT, __func__));
  calls.add(n, x, u);
  next(n, x, u, r, w);
}
