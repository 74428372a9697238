// Special-function throughput: f32 square roots, reciprocals and divisions, all correctly rounded.
// No product feeds a sum, so nothing can be fused.
extern "C" __global__ void roots(const float *in, float *out, unsigned rounds) {
  unsigned i = blockIdx.x * blockDim.x + threadIdx.x;
  float x = in[i], sum = 0;
#pragma unroll 1
  for (unsigned k = 0; k < rounds; k++) {
    float root = sqrtf(x);
    sum += 1.0f / root + sqrtf(root) / x;
    x += root;
  }
  out[i] = sum;
}
