// The device calls, checked against the host. With a GPU, one of these:
//
//   nvcc -std=c++17 -Iinclude examples/cuda.cu -o cuda && ./cuda
//   hipcc -std=c++17 -Iinclude -x hip examples/cuda.cu -o cuda && ./cuda
#ifdef __HIP__
#include <complex>
#include <hip/hip_runtime.h>
#define GPU(name) hip##name
namespace numbers = std;
#else
#include <cuda/std/complex>
#define GPU(name) cuda##name
namespace numbers = cuda::std;
#endif

#include <boys/attenuated.hpp>
#include <boys/boys.hpp>
#include <boys/rys.hpp>
#include <boys/truncated.hpp>
#include <boys/yukawa.hpp>

#include <cstdio>
#include <limits>

constexpr int order = 12;
constexpr int count = 1024;
constexpr int results = 2 * (order + 1) + 2;

// What an integral kernel does: real arguments, and an order that is known at compile time.
template <int N> __global__ void known_order(const double* x, double* out) {
  const unsigned i = blockIdx.x * blockDim.x + threadIdx.x;
  double f[N + 1];
  boys::F_all<N>(x[i], f);
  for (int m = 0; m <= N; ++m) {
    out[m * count + i] = f[m];
  }
}

// The same layout with no local array: a batch of one, whose orders are `count` apart.
__global__ void strided(const double* x, double* out) {
  const unsigned i = blockIdx.x * blockDim.x + threadIdx.x;
  boys::F_batch(order, x + i, 1, out + i, count);
}

struct every_call {
  template <class T> __host__ __device__ static void run(int n, T z, T* out) {
    boys::F_all(n, z, out);
    boys::scaled::F_all<order>(z, out + order + 1);
    out[results - 2] = boys::F(n, z);
    boys::scaled::F_batch(0, &z, 1, out + results - 1, 1);
  }
};

struct screened_calls {
  template <class T> __host__ __device__ static void run(int n, T x, T* out) {
    boys::long_range::F_all(n, x, T(0.25), out);
    boys::yukawa::F_all(n, x, T(0.25), out + order + 1);
    out[results - 2] = boys::short_range::F(n, x, T(0.25));
    out[results - 1] = boys::slater::F(n, x, T(0.25));
  }
};

// At so small a radius it has no zero.
struct truncated_calls {
  __host__ __device__ static void run(int n, double z, double* out) {
    const double x = z * z / 16;
    const double r = 0.625;
    boys::truncated::F_all(n, x, r, out);
    boys::truncated::F_batch(n, &x, &r, 1, out + order + 1, 1);
    out[results - 2] = boys::truncated::F(3, x, r);
    out[results - 1] = boys::truncated::F(7, x, r);
  }
};

// Rules of 3 and 7 roots, and then of 1 and 3 with the count known only at run time.
struct rys_calls {
  __host__ __device__ static void run(int n, double x, double* out) {
    boys::rys_roots<3>(x * x, out, out + 3);
    boys::rys_roots<7>(x * x, out + 6, out + 13);
    boys::rys_roots(n - 11, x + 20, out + 20, out + 21);
    boys::rys_roots(n - 9, x + 20, out + 22, out + 25);
  }
};

template <class Calls, class T> __global__ void run_on_device(int n, const T* z, T* out) {
  const unsigned i = blockIdx.x * blockDim.x + threadIdx.x;
  Calls::run(n, z[i], out + i * results);
}

bool succeeded(GPU(Error_t) error) {
  if (error != GPU(Success)) {
    std::printf("GPU: %s\n", GPU(GetErrorString)(error));
  }
  return error == GPU(Success);
}

bool finished() { return succeeded(GPU(GetLastError)()) && succeeded(GPU(DeviceSynchronize)()); }

template <class T> bool agree(T device, T host) {
  const auto size = numbers::abs(host);
  return numbers::abs(device - host) <= 128 * std::numeric_limits<decltype(size)>::epsilon() * size;
}

// The arguments lie on a ray from -20 to 60.
template <class Calls, class T> bool check(const char* name, T direction) {
  T* z = nullptr;
  if (!succeeded(GPU(MallocManaged)(&z, (1 + results) * count * sizeof(T)))) {
    return false;
  }
  T* const out = z + count;
  for (int i = 0; i < count; ++i) {
    z[i] = direction * static_cast<T>(80.0F * static_cast<float>(i) / count - 20);
  }
  run_on_device<Calls><<<count / 128, 128>>>(order, z, out);
  bool same = finished();
  for (int i = 0; same && i < count; ++i) {
    T host[results];
    Calls::run(order, z[i], host);
    for (int k = 0; k < results; ++k) {
      same = same && agree(out[i * results + k], host[k]);
    }
  }
  if constexpr (std::is_same_v<T, double>) {
    using kernel = void (*)(const double*, double*);
    const std::pair<kernel, int> kernels[] = {{known_order<0>, 0},
                                              {known_order<4>, 4},
                                              {known_order<8>, 8},
                                              {known_order<12>, 12},
                                              {strided, order}};
    for (const auto& [run, n] : kernels) {
      run<<<count / 128, 128>>>(z, out);
      same = same && finished();
      for (int k = 0; same && k < (n + 1) * count; ++k) {
        same = agree(out[k], boys::F(k / count, z[k % count]));
      }
    }
  }
  std::printf("%s: the device %s the host\n", name, same ? "agrees with" : "DIFFERS from");
  return succeeded(GPU(Free)(z)) && same;
}

int main() {
  const bool same = check<every_call>("float", 1.0F) && check<every_call>("double", 1.0) &&
                    check<every_call>("complex float", numbers::complex<float>(0.8F, 0.1F)) &&
                    check<every_call>("complex double", numbers::complex<double>(0.8, 0.1)) &&
                    check<screened_calls>("screened operators", 1.0) &&
                    check<truncated_calls>("truncated operator", 1.0) &&
                    check<rys_calls>("Rys rules", 1.0);
  return same ? 0 : 1;
}
