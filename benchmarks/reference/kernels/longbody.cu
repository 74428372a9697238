// Instruction fetch: a loop whose straight-line body is larger than a 256-instruction cache.
extern "C" __global__ void longbody(unsigned *out, unsigned rounds) {
  unsigned i = blockIdx.x * blockDim.x + threadIdx.x;
  unsigned a = i, b = ~i;
#pragma unroll 1
  for (unsigned k = 0; k < rounds; k++) {
#pragma unroll
    for (unsigned u = 0; u < 80; u++) {
      a = (a ^ (b >> 7)) + (u + 1);
      b = b * 69069 + a;
    }
  }
  out[i] = a ^ b;
}
