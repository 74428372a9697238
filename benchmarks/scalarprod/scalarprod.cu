// Scalar products of many pairs of vectors, a block for each pair.
extern "C" __global__ void scalarProducts(const float *a, const float *b, float *products,
                                          int length) {
  extern __shared__ float sums[];
  int own = threadIdx.x, start = blockIdx.x * length;
  float sum = 0.0f;
#pragma unroll 1
  for (int i = start + own; i < start + length; i += blockDim.x) sum = fmaf(a[i], b[i], sum);
  sums[own] = sum;
  for (int half = blockDim.x / 2; half > 0; half /= 2) {
    __syncthreads();
    if (own < half) sums[own] += sums[own + half];
  }
  if (own == 0) products[blockIdx.x] = sums[0];
}
