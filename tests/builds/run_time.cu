// Every kind of device call, with no standard header, as NVRTC needs it. docs/gpu.md quotes the
// first.
#include <boys/boys.hpp>
extern "C" __global__ void first_order(const float* x, float* out) {
  out[threadIdx.x] = boys::F(1, x[threadIdx.x]);
}

#include <boys/attenuated.hpp>
#include <boys/rys.hpp>
#include <boys/truncated.hpp>
#include <boys/yukawa.hpp>

extern "C" __global__ void every_call(int n, double* x, float* y) {
  x[1] = boys::F(3, x[0]) + boys::scaled::F(n, x[0]) + boys::F(n, n);
  x[2] = boys::yukawa::F(n, x[0], x[1]) + boys::short_range::F(n, x[0], x[1]);
  x[3] = boys::truncated::F(n, x[0], x[1]);
  boys::F_all<7>(y[0], y);
  boys::F_all<12>(y[1], y);
  boys::F_batch(n, x, 1, x + 9, 4);
  boys::rys_roots<9>(x[0], x, x + 9);
  boys::rys_roots(n, x[3], x, x + 9);
#ifdef BOYS_DETAIL_CUDA_COMPLEX
  x[0] = boys::F(n, cuda::std::complex<double>(x[0], x[1])).imag();
#endif
}
