// Many barriers: each block of 512 threads makes an inclusive prefix sum by doubling the distance.
extern "C" __global__ void scan(const unsigned *in, unsigned *out) {
  __shared__ unsigned sums[512];
  unsigned t = threadIdx.x, i = blockIdx.x * 512 + t;
  unsigned mine = in[i];
#pragma unroll 1
  for (unsigned distance = 1; distance < 512; distance *= 2) {
    sums[t] = mine;
    __syncthreads();
    if (t >= distance) mine += sums[t - distance];
    __syncthreads();
  }
  out[i] = mine;
}
