// A sparse matrix in compressed rows times a vector, a thread for each row.
extern "C" __global__ void multiply(const int *rowStarts, const int *columnOf, const float *values,
                                    const float *vector, float *product, int rows) {
  int row = blockIdx.x * blockDim.x + threadIdx.x;
  if (row >= rows) return;
  float sum = 0.0f;
  int end = rowStarts[row + 1];
#pragma unroll 1
  for (int entry = rowStarts[row]; entry < end; entry++)
    sum = fmaf(values[entry], vector[columnOf[entry]], sum);
  product[row] = sum;
}
