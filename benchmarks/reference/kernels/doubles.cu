// Double precision: multiply-adds, a minimum and one division, on whole numbers below 2^53.
extern "C" __global__ void doubles(const int *in, unsigned *out, unsigned rounds) {
  unsigned i = blockIdx.x * blockDim.x + threadIdx.x;
  double x = in[i], sum = 0, least = x * x;
#pragma unroll 1
  for (unsigned k = 0; k < rounds; k++) {
    double value = (x * 3.0 - 700.0) * x + 11.0;
    sum += value;
    least = fmin(least, value);
    x += 1.0;
  }
  out[i] = (unsigned)(long long)((sum - least) / x);
}
