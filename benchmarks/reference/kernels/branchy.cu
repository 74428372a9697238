// Divergence with loads in both arms: the data choose an arm at every step.
// Both tables have 4096 words.
extern "C" __global__ void branchy(const unsigned *left, const unsigned *right, unsigned *out,
                                   unsigned steps) {
  unsigned i = blockIdx.x * blockDim.x + threadIdx.x;
  unsigned state = left[i & 4095] + i;
#pragma unroll 1
  for (unsigned k = 0; k < steps; k++) {
    unsigned at = (i + 160 * k) & 4095;
    if (state & 256) {
      state = state * 5 + left[at];
      state ^= left[(state >> 27) + 32 * k];
    } else {
      state = (state >> 3) ^ right[4095 - at];
    }
  }
  out[i] = state;
}
