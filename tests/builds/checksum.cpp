// One of several files of a program. The one that is built with RUNS prints the bits of its
// results.
#include <boys/boys.hpp>

#include <cstdio>

extern "C" void NAME() {
  double out[129];
  for (int k = -40; k < 40; ++k) {
    boys::F_all(128, 3.7 * k, out);
    std::printf("%a %a %a\n", out[3], out[60], out[128]);
  }
}

#ifdef RUNS
int main() { NAME(); }
#endif
