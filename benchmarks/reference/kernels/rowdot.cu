// A dense matrix-vector product with a thread for each row, so each lane walks its own lines.
// They fit the L1 when few warps share an SM, and thrash it when many do.
extern "C" __global__ void rowdot(const float *matrix, const float *x, float *y, int columns) {
  int row = blockIdx.x * blockDim.x + threadIdx.x;
  float sum = 0;
#pragma unroll 4
  for (int k = 0; k < columns; k++) sum += matrix[row * columns + k] * x[k];
  y[row] = sum;
}
