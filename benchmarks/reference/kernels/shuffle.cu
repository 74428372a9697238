// Warp shuffles: each warp sums rows of 32 words by halving, and its first lane keeps a digest.

// __shfl_down_sync compiles to the form with a predicate result, which GPGPU-Sim computes wrongly.
static __device__ unsigned fromAbove(unsigned value, int distance) {
  unsigned result;
  asm volatile("shfl.sync.down.b32 %0, %1, %2, 31, -1;" : "=r"(result) : "r"(value), "r"(distance));
  return result;
}

extern "C" __global__ void shuffle(const unsigned *in, unsigned *out, unsigned rows) {
  unsigned i = blockIdx.x * blockDim.x + threadIdx.x, digest = 0;
#pragma unroll 1
  for (unsigned row = 0; row < rows; row++) {
    unsigned sum = in[row * gridDim.x * blockDim.x + i];
#pragma unroll
    for (int distance = 16; distance > 0; distance /= 2) sum += fromAbove(sum, distance);
    digest = digest * 31 + sum;
  }
  if (i % 32 == 0) out[i / 32] = digest;
}
