#include <boys/boys.h>

void fmt(int n, double x, double* f) { boys_f_all(n, x, f); }

int main(void) {
  double f[3];
  fmt(2, 0, f);
  return f[2] == 0.2 ? 0 : 1;
}
