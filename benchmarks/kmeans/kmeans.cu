// The assignment step of k-means, a thread for each point. A point's features lie together, so a
// warp reads many lines at once, and reads them all again for each centre.

__constant__ float centres[1024];

extern "C" __global__ void assign(const float *features, int *clusterOf, int points, int clusters,
                                  int dimensions) {
  int point = blockIdx.x * blockDim.x + threadIdx.x;
  if (point >= points) return;
  const float *own = features + point * dimensions;
  float least = INFINITY;
  int nearest = 0;
#pragma unroll 1
  for (int cluster = 0; cluster < clusters; cluster++) {
    float squared = 0.0f;
#pragma unroll 2
    for (int axis = 0; axis < dimensions; axis++) {
      float gap = own[axis] - centres[cluster * dimensions + axis];
      squared = fmaf(gap, gap, squared);
    }
    if (squared < least) {
      least = squared;
      nearest = cluster;
    }
  }
  clusterOf[point] = nearest;
}
