// Partial stores: records of three words are written a field at a time, one field only by
// some threads, and then read back by a neighbour in the block.
extern "C" __global__ void fields(const unsigned *in, unsigned *records) {
  unsigned i = blockIdx.x * blockDim.x + threadIdx.x;
  unsigned word = in[i];
  records[3 * i] = word;
  if (word >> 31) records[3 * i + 1] = i;
  __syncthreads();
  unsigned neighbour = i ^ 32;
  records[3 * i + 2] = records[3 * neighbour] + records[3 * neighbour + 1];
}
