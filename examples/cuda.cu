// F and F_all in device code, checked against the host. With a GPU:
//
//   nvcc -std=c++17 -Iinclude examples/cuda.cu -o cuda && ./cuda
#include <boys/boys.hpp>

#include <cstdio>
#include <cuda/std/complex>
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

template <class T> __host__ __device__ void every_call(int n, T z, T* out) {
  boys::F_all(n, z, out);
  boys::scaled::F_all<order>(z, out + order + 1);
  out[results - 2] = boys::F(n, z);
  out[results - 1] = boys::scaled::F(n, z);
}

template <class T> __global__ void every_call_on(int n, const T* z, T* out) {
  const unsigned i = blockIdx.x * blockDim.x + threadIdx.x;
  every_call(n, z[i], out + i * results);
}

bool succeeded(cudaError_t error) {
  if (error != cudaSuccess) {
    std::printf("CUDA: %s\n", cudaGetErrorString(error));
  }
  return error == cudaSuccess;
}

template <class T> bool agree(T device, T host) {
  const auto size = cuda::std::abs(host);
  return cuda::std::abs(device - host) <=
         64 * std::numeric_limits<decltype(size)>::epsilon() * size;
}

// The arguments lie on a ray from -20 to 60.
template <class T> bool check(const char* name, T direction) {
  T* z = nullptr;
  if (!succeeded(cudaMallocManaged(&z, (1 + results) * count * sizeof(T)))) {
    return false;
  }
  T* const out = z + count;
  for (int i = 0; i < count; ++i) {
    z[i] = direction * static_cast<T>(80.0F * static_cast<float>(i) / count - 20);
  }
  every_call_on<<<count / 128, 128>>>(order, z, out);
  bool same = succeeded(cudaGetLastError()) && succeeded(cudaDeviceSynchronize());
  for (int i = 0; same && i < count; ++i) {
    T host[results];
    every_call(order, z[i], host);
    for (int k = 0; k < results; ++k) {
      same = same && agree(out[i * results + k], host[k]);
    }
  }
  if constexpr (std::is_same_v<T, double>) {
    using kernel = void (*)(const double*, double*);
    int n = 0;
    for (const kernel run : {known_order<0>, known_order<4>, known_order<8>, known_order<12>}) {
      run<<<count / 128, 128>>>(z, out);
      same = same && succeeded(cudaDeviceSynchronize());
      for (int k = 0; same && k < (n + 1) * count; ++k) {
        same = agree(out[k], boys::F(k / count, z[k % count]));
      }
      n += 4;
    }
  }
  cudaFree(z);
  std::printf("%s: the device %s the host\n", name, same ? "agrees with" : "DIFFERS from");
  return same;
}

int main() {
  const bool same = check("float", 1.0F) && check("double", 1.0) &&
                    check("complex float", cuda::std::complex<float>(0.8F, 0.1F)) &&
                    check("complex double", cuda::std::complex<double>(0.8, 0.1));
  return same ? 0 : 1;
}
