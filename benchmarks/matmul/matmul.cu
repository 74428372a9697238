// Multiplies square matrices a tile at a time: all warps load, meet, compute, and meet again.

template <int TILE>
__device__ void multiply(const float *a, const float *b, float *product, int side) {
  __shared__ float aTile[TILE][TILE], bTile[TILE][TILE];
  int x = threadIdx.x, y = threadIdx.y;
  int column = blockIdx.x * TILE + x, row = blockIdx.y * TILE + y;
  float sum = 0.0f;
#pragma unroll 1
  for (int start = 0; start < side; start += TILE) {
    aTile[y][x] = a[row * side + start + x];
    bTile[y][x] = b[(start + y) * side + column];
    __syncthreads();
    for (int k = 0; k < TILE; k++) sum = fmaf(aTile[y][k], bTile[k][x], sum);
    __syncthreads();
  }
  product[row * side + column] = sum;
}

#define KERNEL(TILE)                                                                        \
  extern "C" __global__ void multiply##TILE(const float *a, const float *b, float *product, \
                                            int side) {                                     \
    multiply<TILE>(a, b, product, side);                                                    \
  }

KERNEL(8)
KERNEL(16)
