// Counts the values of bytes. Each block counts in shared memory, then adds to the global counts.

constexpr int BINS = 256;

extern "C" __global__ void countBytes(const unsigned *words, unsigned *counts, int wordCount) {
  __shared__ unsigned blockCounts[BINS];
  for (int bin = threadIdx.x; bin < BINS; bin += blockDim.x) blockCounts[bin] = 0;
  __syncthreads();
#pragma unroll 1
  for (int i = blockIdx.x * blockDim.x + threadIdx.x; i < wordCount; i += gridDim.x * blockDim.x) {
    unsigned word = words[i];
    for (int shift = 0; shift < 32; shift += 8) atomicAdd(&blockCounts[word >> shift & 255], 1);
  }
  __syncthreads();
#pragma unroll 1
  for (int bin = threadIdx.x; bin < BINS; bin += blockDim.x)
    if (blockCounts[bin] != 0) atomicAdd(&counts[bin], blockCounts[bin]);
}
