// The three call shapes, and a complex argument.
#include <boys/boys.hpp>

#include <cstdio>

int main() {
  std::printf("F_2(1.5) = %.17g\n", boys::F(2, 1.5));

  double orders[4];
  boys::F_all(3, 30.0, orders);
  std::printf("F_0..3(30) = %.6e %.6e %.6e %.6e\n", orders[0], orders[1], orders[2], orders[3]);

  const double x[8] = {0, 0.5, 1, 2, 5, 20, 117, 1e4};
  double table[3][8];
  boys::F_batch(2, x, 8, &table[0][0], 8);
  std::printf("\nA batch, on %s:\n%8s %22s %22s %22s\n", boys::instruction_set(), "x", "F_0", "F_1",
              "F_2");
  for (int i = 0; i < 8; ++i) {
    std::printf("%8g %22.15e %22.15e %22.15e\n", x[i], table[0][i], table[1][i], table[2][i]);
  }

  const std::complex<double> f = boys::F(2, std::complex<double>(-12, 5));
  std::printf("\nF_2(-12 + 5i) = %.15g %+.15gi\n", f.real(), f.imag());
}
