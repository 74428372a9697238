// Integer division in a divergent loop: Euclid's algorithm, then the reduced fraction's terms.
extern "C" __global__ void gcd(const unsigned *p, const unsigned *q, unsigned *out) {
  unsigned i = blockIdx.x * blockDim.x + threadIdx.x;
  unsigned a = p[i], b = q[i];
#pragma unroll 1
  while (b != 0) {
    unsigned rest = a % b;
    a = b;
    b = rest;
  }
  out[i] = p[i] / a + 3 * (q[i] / a);
}
