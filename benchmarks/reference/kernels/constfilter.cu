// Constant memory: filter taps that a whole warp reads at once, then a table that each lane
// indexes for itself.
__constant__ int taps[16] = {1, -2, 3, -5, 8, -13, 21, 34, 34, 21, -13, 8, -5, 3, -2, 1};
#define FOUR(n) (n) * (n), (n + 1) * (n + 1), (n + 2) * (n + 2), (n + 3) * (n + 3)
#define SIXTEEN(n) FOUR(n), FOUR(n + 4), FOUR(n + 8), FOUR(n + 12)
__constant__ int squares[64] = {SIXTEEN(0), SIXTEEN(16), SIXTEEN(32), SIXTEEN(48)};

extern "C" __global__ void constfilter(const int *in, int *out, int tapCount) {
  int i = blockIdx.x * blockDim.x + threadIdx.x;
  int sum = 0;
#pragma unroll 4
  for (int k = 0; k < tapCount; k++) sum += taps[k] * in[i + k];
  out[i] = sum + squares[sum & 63];
}
