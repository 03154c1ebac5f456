/* Calls the drop-in as libcint does. At x = 0 the one root is r = 1/3, so u = 1/2. */
int CINTrys_roots(int n, double x, double* u, double* w);

int main(void) {
  double u = 0;
  double w = 0;
  const int status = CINTrys_roots(1, 0, &u, &w);
  return status == 0 && u > 0.499999999999999 && u < 0.500000000000001 && w == 1 ? 0 : 1;
}
