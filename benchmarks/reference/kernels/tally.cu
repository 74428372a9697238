// Global atomics: each thread adds its word to the bin that the word's masked high bits name.
extern "C" __global__ void tally(const unsigned *in, unsigned *bins, unsigned mask) {
  unsigned word = in[blockIdx.x * blockDim.x + threadIdx.x];
  atomicAdd(&bins[(word >> 16) & mask], word);
}
