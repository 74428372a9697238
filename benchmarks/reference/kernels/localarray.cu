// Local memory: each thread keeps 16 counters in an array that it indexes by its data.
extern "C" __global__ void localarray(const unsigned *in, unsigned *out, unsigned steps) {
  unsigned i = blockIdx.x * blockDim.x + threadIdx.x;
  unsigned counts[16], state = in[i], digest = 0;
#pragma unroll 1
  for (unsigned k = 0; k < 16; k++) counts[k] = k;
#pragma unroll 1
  for (unsigned k = 0; k < steps; k++) {
    state = state * 69069 + 1;
    counts[(k + (state >> 30)) & 15] += state;
  }
#pragma unroll 1
  for (unsigned k = 0; k < 16; k++) digest = digest * 31 + counts[k];
  out[i] = digest;
}
