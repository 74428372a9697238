// AES-128 encryption, a thread for each 16-byte block. A word is a column, its top byte lowest.

constexpr int ROUNDS = 10;

__constant__ unsigned roundKeys[4 * (ROUNDS + 1)];

__device__ unsigned byteOf(unsigned column, int row) { return (column >> 8 * row) & 255; }

__device__ unsigned rotated(unsigned column, int rows) {
  return __funnelshift_l(column, column, 8 * rows);
}

// An entry of the table is a byte's substitute s, mixed into a column: (2s, s, s, 3s).
extern "C" __global__ void encrypt(const unsigned *mixTable, const uint4 *plain, uint4 *cipher,
                                   int count) {
  __shared__ unsigned table[256];
  for (int i = threadIdx.x; i < 256; i += blockDim.x) table[i] = mixTable[i];
  __syncthreads();
  int index = blockIdx.x * blockDim.x + threadIdx.x;
  if (index >= count) return;

  uint4 text = plain[index];
  unsigned state[4] = {text.x ^ roundKeys[0], text.y ^ roundKeys[1], text.z ^ roundKeys[2],
                       text.w ^ roundKeys[3]};
  auto applyRound = [&](int round, bool mix) {
    unsigned next[4];
    for (int column = 0; column < 4; column++) {
      next[column] = roundKeys[4 * round + column];
      for (int row = 0; row < 4; row++) {
        unsigned mixed = table[byteOf(state[(column + row) % 4], row)];
        next[column] ^= mix ? rotated(mixed, row) : byteOf(mixed, 1) << 8 * row;
      }
    }
    for (int column = 0; column < 4; column++) state[column] = next[column];
  };
#pragma unroll 1
  for (int round = 1; round < ROUNDS; round++) applyRound(round, true);
  applyRound(ROUNDS, false);
  cipher[index] = make_uint4(state[0], state[1], state[2], state[3]);
}
