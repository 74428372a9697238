// Uncoalesced stores: each lane writes one word of a different row. Blocks are 32 by 8.
extern "C" __global__ void transpose(const unsigned *in, unsigned *out, unsigned side) {
  unsigned x = blockIdx.x * 32 + threadIdx.x, y = blockIdx.y * 8 + threadIdx.y;
  out[x * side + y] = in[y * side + x];
}
