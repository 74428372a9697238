// Blocked LU decomposition in place, without pivoting. For each tile down the diagonal the host
// launches three kernels. `corner` points at that tile.

// One block of TILE threads, a row each.
template <int TILE>
__device__ void diagonal(float *corner, int side) {
  __shared__ float tile[TILE][TILE + 1];
  int own = threadIdx.x;
  for (int i = 0; i < TILE; i++) tile[i][own] = corner[i * side + own];
  __syncthreads();
#pragma unroll 1
  for (int pivot = 0; pivot < TILE - 1; pivot++) {
    if (own > pivot) {
      float factor = tile[own][pivot] /= tile[pivot][pivot];
      for (int i = pivot + 1; i < TILE; i++)
        tile[own][i] = fmaf(-factor, tile[pivot][i], tile[own][i]);
    }
    __syncthreads();
  }
  for (int i = 0; i < TILE; i++) corner[i * side + own] = tile[i][own];
}

// Half of a block solves a tile to the right of the corner, and the other half a tile below it.
template <int TILE>
__device__ void perimeter(float *corner, int side) {
  __shared__ float pivots[TILE][TILE + 1], right[TILE][TILE + 1], below[TILE][TILE + 1];
  int own = threadIdx.x % TILE, reach = (blockIdx.x + 1) * TILE;
  bool solvesRight = threadIdx.x < TILE;
  if (solvesRight) {
#pragma unroll 4
    for (int i = 0; i < TILE; i++) {
      pivots[i][own] = corner[i * side + own];
      right[i][own] = corner[i * side + reach + own];
    }
  } else {
#pragma unroll 4
    for (int i = 0; i < TILE; i++) below[i][own] = corner[(reach + i) * side + own];
  }
  __syncthreads();
  if (solvesRight) {
#pragma unroll 1
    for (int i = 1; i < TILE; i++) {
      float rest = right[i][own];
      for (int k = 0; k < i; k++) rest = fmaf(-pivots[i][k], right[k][own], rest);
      right[i][own] = rest;
    }
  } else {
#pragma unroll 1
    for (int i = 0; i < TILE; i++) {
      float rest = below[own][i];
      for (int k = 0; k < i; k++) rest = fmaf(-below[own][k], pivots[k][i], rest);
      below[own][i] = rest / pivots[i][i];
    }
  }
  __syncthreads();
  if (solvesRight) {
#pragma unroll 4
    for (int i = 0; i < TILE; i++) corner[i * side + reach + own] = right[i][own];
  } else {
#pragma unroll 4
    for (int i = 0; i < TILE; i++) corner[(reach + i) * side + own] = below[i][own];
  }
}

// Takes the product of the two perimeter tiles from each remaining tile.
template <int TILE>
__device__ void interior(float *corner, int side) {
  __shared__ float left[TILE][TILE], above[TILE][TILE];
  int x = threadIdx.x, y = threadIdx.y;
  int column = (blockIdx.x + 1) * TILE + x, row = (blockIdx.y + 1) * TILE + y;
  left[y][x] = -corner[row * side + x];
  above[y][x] = corner[y * side + column];
  __syncthreads();
  float rest = corner[row * side + column];
  for (int k = 0; k < TILE; k++) rest = fmaf(left[y][k], above[k][x], rest);
  corner[row * side + column] = rest;
}

#define KERNEL(STEP, TILE)                                                     \
  extern "C" __global__ void STEP##TILE(float *matrix, int side, int offset) { \
    STEP<TILE>(matrix + offset * side + offset, side);                         \
  }
#define KERNELS(TILE) KERNEL(diagonal, TILE) KERNEL(perimeter, TILE) KERNEL(interior, TILE)

KERNELS(8)
KERNELS(16)
