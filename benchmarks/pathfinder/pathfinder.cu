// The cheapest paths down a grid, where each step goes straight on or one column aside.
// A launch advances several rows. Blocks overlap, and a block's valid span narrows with each row.
extern "C" __global__ void descend(const int *tolls, const int *before, int *after, int columns,
                                   int firstRow, int rows) {
  extern __shared__ int costs[];
  int own = threadIdx.x, width = blockDim.x;
  int column = blockIdx.x * (width - 2 * rows) - rows + own;
  bool onGrid = column >= 0 && column < columns;
  int left = column > 0 ? own - 1 : own, right = column < columns - 1 ? own + 1 : own;
  if (onGrid) costs[own] = before[column];
  __syncthreads();

  bool valid = false;
  int cost = 0;
#pragma unroll 1
  for (int step = 1; step <= rows; step++) {
    valid = onGrid && own >= step && own < width - step;
    if (valid) {
      int cheapest = min(costs[own], min(costs[left], costs[right]));
      cost = cheapest + tolls[(firstRow + step) * columns + column];
    }
    __syncthreads();
    if (valid) costs[own] = cost;
    __syncthreads();
  }
  if (valid) after[column] = cost;
}
