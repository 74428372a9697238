// What CUDA's headers expand to: long paths of libm, halves, byte-wise SIMD, warp intrinsics.
#include <cuda_fp16.h>

extern "C" __global__ void singles(const float *in, float *out) {
  float x = in[threadIdx.x];
  float *mine = out + 5 * threadIdx.x;
  mine[0] = sinf(x);
  mine[1] = expf(1 / x);
  mine[2] = logf(x);
  mine[3] = powf(x, 0.7f);
  mine[4] = roundf(x);
}

extern "C" __global__ void doubles(const double *in, double *out) {
  double x = in[threadIdx.x];
  double *mine = out + 4 * threadIdx.x;
  mine[0] = cos(x);
  mine[1] = exp(1 / x);
  mine[2] = log(x);
  mine[3] = cbrt(x);
}

extern "C" __global__ void intrinsics(int *out, int n) {
  extern __shared__ int sums[];
  int t = threadIdx.x;
  if (t >= n) return;
  int sum = t;
  unsigned present = __ballot_sync(~0u, true);
  for (int step = 16; step > 0; step /= 2) sum += __shfl_xor_sync(present, sum, step);
  sums[t / 32] = sum;
  int odd = __syncthreads_count(t % 2);
  __half2 pair = __hfma2(__floats2half2_rn(t, 2), __float2half2_rn(2), __float2half2_rn(1));
  int *mine = out + 4 * t;
  mine[0] = sums[0] + sums[1];
  mine[1] = odd;
  mine[2] = __low2float(pair) + __high2float(pair);
  mine[3] = __vsadu4(t * 0x01010101, 0x00102030);
}

extern "C" __global__ void divide(__int128 *data) {
  __int128 *mine = data + 2 * threadIdx.x;
  __int128 quotient = mine[0] / mine[1];
  mine[1] = mine[0] - quotient * mine[1];
  mine[0] = quotient;
}
