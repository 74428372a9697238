// Coalesced both ways: a block of 32 by 8 turns a 32 by 32 tile in padded shared memory.
extern "C" __global__ void tiledtranspose(const unsigned *in, unsigned *out, unsigned side) {
  __shared__ unsigned tile[32][33];
  unsigned left = blockIdx.x * 32, top = blockIdx.y * 32, lane = threadIdx.x;
#pragma unroll
  for (unsigned k = 0; k < 4; k++) {
    unsigned row = threadIdx.y + 8 * k;
    tile[row][lane] = in[(top + row) * side + left + lane];
  }
  __syncthreads();
#pragma unroll
  for (unsigned k = 0; k < 4; k++) {
    unsigned row = threadIdx.y + 8 * k;
    out[(left + row) * side + top + lane] = tile[lane][row];
  }
}
