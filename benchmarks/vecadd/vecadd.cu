// Adds two vectors, a thread for each element.
extern "C" __global__ void add(const float *a, const float *b, float *sums, int count) {
  int i = blockIdx.x * blockDim.x + threadIdx.x;
  if (i < count) sums[i] = a[i] + b[i];
}
