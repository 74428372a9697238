// One Jacobi sweep for the potential in a cube with sources inside and leaky walls.
// A block marches through a slab of planes, keeping the current one in shared memory.

constexpr int TILE_WIDTH = 16, PITCH = TILE_WIDTH + 2;

// The step along one axis that leads away from a wall.
__device__ int inward(int position, int side) { return (position == 0) - (position == side - 1); }

extern "C" __global__ void sweep(const float *before, float *after, const float *sources,
                                 const float *outside, float leak, int side, int slab) {
  extern __shared__ float tile[];
  int x = blockIdx.x * TILE_WIDTH + threadIdx.x, y = blockIdx.y * blockDim.y + threadIdx.y;
  int plane = side * side, firstZ = blockIdx.z * slab, endZ = min(firstZ + slab, side);
  bool inCube = x < side && y < side;
  float *here = tile + (threadIdx.y + 1) * PITCH + threadIdx.x + 1;

  int cell = firstZ * plane + y * side + x;
#pragma unroll 1
  for (int z = firstZ; z < endZ; z++, cell += plane) {
    if (inCube) {
      *here = before[cell];
      // Threads on the tile's rim also fetch the halo.
      if (threadIdx.x == 0 && x > 0) here[-1] = before[cell - 1];
      else if (threadIdx.x == TILE_WIDTH - 1 && x < side - 1) here[1] = before[cell + 1];
      if (threadIdx.y == 0 && y > 0) here[-PITCH] = before[cell - side];
      else if (threadIdx.y == blockDim.y - 1 && y < side - 1) here[PITCH] = before[cell + side];
    }
    __syncthreads();
    if (inCube) {
      int toInterior = inward(x, side) + inward(y, side) * side + inward(z, side) * plane;
      if (toInterior != 0) {
        float inner = before[cell + toInterior];
        float balanced = fmaf(leak, outside[cell] - inner, inner);
        after[cell] = (*here + balanced) * 0.5f;
      } else {
        float around = here[-1] + here[1] + here[-PITCH] + here[PITCH];
        around += before[cell - plane] + before[cell + plane];
        after[cell] = (around + sources[cell]) * (1.0f / 6);
      }
    }
    __syncthreads();
  }
}
