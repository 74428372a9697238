// Online clustering by facility location: what would each point save if `candidate` were a centre?
// Coordinates lie a dimension at a time, so loads coalesce.

constexpr int CHUNK = 16;

// A thread gives up as soon as the candidate is further than its present centre. Points arrive in
// bursts from one cluster, so some warps stop after one chunk while others go through all.
extern "C" __global__ void offer(const float *coordinates, const float *costs, float *offers,
                                 int points, int dimensions, int candidate) {
  extern __shared__ float centre[];
#pragma unroll 1
  for (int axis = threadIdx.x; axis < dimensions; axis += blockDim.x)
    centre[axis] = coordinates[axis * points + candidate];
  __syncthreads();
  int point = blockIdx.x * blockDim.x + threadIdx.x;
  if (point >= points) return;

  float cost = costs[point], squared = 0.0f;
#pragma unroll 1
  for (int first = 0; first < dimensions && squared < cost; first += CHUNK) {
#pragma unroll
    for (int i = 0; i < CHUNK; i++) {
      float gap = coordinates[(first + i) * points + point] - centre[first + i];
      squared = fmaf(gap, gap, squared);
    }
  }
  offers[point] = fminf(squared, cost);
}

// Opens the candidate: the points that gain move to it.
extern "C" __global__ void accept(const float *offers, float *costs, int *centreOf, int points,
                                  int candidate) {
  int point = blockIdx.x * blockDim.x + threadIdx.x;
  if (point >= points || offers[point] >= costs[point]) return;
  costs[point] = offers[point];
  centreOf[point] = candidate;
}
