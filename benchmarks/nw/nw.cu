// Needleman-Wunsch alignment of two proteins. A launch fills one antidiagonal of tiles in the score
// matrix, and a block fills its tile an antidiagonal at a time, a thread for each column.

constexpr int AMINO_ACIDS = 20;

extern "C" __global__ void fillTiles(const int *across, const int *down, const int *similarity,
                                     int *scores, int pitch, int gap, int diagonal, int firstTile) {
  extern __shared__ int tile[];
  int own = threadIdx.x, side = blockDim.x;
  // Each row starts with the score to its left. One more word keeps an antidiagonal's banks apart.
  int tilePitch = side + 2;
  int left = (firstTile + blockIdx.x) * side, top = diagonal * side - left;
  int *corner = scores + top * pitch + left;

  if (own == 0) tile[0] = corner[0];
  tile[own + 1] = corner[own + 1];
  tile[(own + 1) * tilePitch] = corner[(own + 1) * pitch];
  // Until its turn comes, a cell holds the similarity of its two residues.
  int *column = tile + tilePitch + own + 1;
  int residue = across[left + own];
  for (int y = 0; y < side; y++)
    column[y * tilePitch] = similarity[down[top + y] * AMINO_ACIDS + residue];
  __syncthreads();

#pragma unroll 1
  for (int step = 0; step < 2 * side - 1; step++) {
    int y = step - own;
    if (y >= 0 && y < side) {
      int *cell = column + y * tilePitch;
      *cell = max(cell[-tilePitch - 1] + *cell, max(cell[-1], cell[-tilePitch]) - gap);
    }
    __syncthreads();
  }
  for (int y = 0; y < side; y++) corner[(y + 1) * pitch + own + 1] = column[y * tilePitch];
}
