// One of several files of a program, each built with its own flags and its own NAME. The one that
// is built with RUNS calls its copy; the others only offer theirs to the linker.
#include <boys/attenuated.hpp>
#include <boys/boys.hpp>

extern "C" bool NAME() {
  const double x[9] = {0, 1, -3, 117, 1000, 1e30, 5, 6, 7};
  const float narrow[9] = {0, 1, -3, 117, 1000, 1e30F, 5, 6, 7};
  double out[51 * 9];
  float narrow_out[9 * 9];
  boys::F_batch(50, x, 9, out, 9);
  boys::F_batch(8, narrow, 9, narrow_out, 9);
  boys::scaled::F_all(12, -900, out);
  boys::F_batch(8, x, 9, out, 9);
  const double ratio = out[8 * 9 + 3] / boys::F_all<8>(117)[8] *
                       static_cast<double>(boys::F(0, 0.0L)) * boys::short_range::F(0, 200, 0.5) /
                       1.3087655071687436762e-46;
  return ratio > 1 - 1e-13 && ratio < 1 + 1e-13;
}

#ifdef RUNS
int main() { return NAME() ? 0 : 1; }
#endif
