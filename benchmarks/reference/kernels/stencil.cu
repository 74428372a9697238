// Shared tile with a halo: a five-point stencil on a square image, clamped at its edges.
// Blocks are 16 by 16.
extern "C" __global__ void stencil(const float *in, float *out, int side) {
  __shared__ float tile[18][18];
  int tx = threadIdx.x + 1, ty = threadIdx.y + 1;
  int x = blockIdx.x * 16 + threadIdx.x, y = blockIdx.y * 16 + threadIdx.y;
  tile[ty][tx] = in[y * side + x];
  if (tx == 1) tile[ty][0] = in[y * side + max(x - 1, 0)];
  if (tx == 16) tile[ty][17] = in[y * side + min(x + 1, side - 1)];
  if (ty == 1) tile[0][tx] = in[max(y - 1, 0) * side + x];
  if (ty == 16) tile[17][tx] = in[min(y + 1, side - 1) * side + x];
  __syncthreads();
  float around = tile[ty][tx - 1] + tile[ty][tx + 1] + tile[ty - 1][tx] + tile[ty + 1][tx];
  out[y * side + x] = 0.5f * tile[ty][tx] + 0.125f * around;
}
