// Compiled, never run: about 1,000 varied instructions, by which the compiler is timed.
// nvcc -ptx -arch=compute_75 -O3 -lineinfo long-kernel.cu, less the folder in `.file`.
#define TILE 128
#define STEPS 5

__device__ float uniform(unsigned &state) {
  state ^= state << 13;
  state ^= state >> 17;
  state ^= state << 5;
  return state * 2.3283064e-10f;
}

__device__ float sample(const float *field, int width, float x, float y) {
  int column = min(max((int)floorf(x), 0), width - 2);
  int row = min(max((int)floorf(y), 0), width - 2);
  const float *cell = field + row * width + column;
  float across = x - column, down = y - row;
  float top = cell[0] + across * (cell[1] - cell[0]);
  float bottom = cell[width] + across * (cell[width + 1] - cell[width]);
  return top + down * (bottom - top);
}

extern "C" __global__ void drift(float4 *particles, const float *field, unsigned char *hits,
                                 unsigned *counts, double *energy, int width, int count) {
  __shared__ float2 tile[TILE];
  int index = blockIdx.x * TILE + threadIdx.x;
  float4 p = particles[index % count];
  unsigned state = index * 2654435761u + 1;
#pragma unroll
  for (int step = 0; step < STEPS; step++) {
    tile[threadIdx.x] = make_float2(p.x, p.y);
    __syncthreads();
#pragma unroll 4
    for (int other = 0; other < TILE; other++) {
      float dx = p.x - tile[other].x, dy = p.y - tile[other].y;
      float squared = dx * dx + dy * dy + 0.01f;
      if (squared < 4) {
        p.z += dx * rsqrtf(squared);
        p.w += dy / squared;
      }
    }
    __syncthreads();
    float drag = expf(-sample(field, width, p.x, p.y));
    p.z = p.z * drag + uniform(state) - 0.5f;
    p.w = p.w * drag + uniform(state) - 0.5f;
    p.x += p.z;
    p.y += p.w;
    if (p.x < 0 || p.x >= width) {
      p.z = -p.z;
      hits[index]++;
      atomicAdd(counts + (abs((int)p.y) & 63), 1);
    }
    double sum = 0.5 * ((double)p.z * p.z + (double)p.w * p.w);
    for (int distance = 16; distance; distance /= 2) sum += __shfl_down_sync(~0u, sum, distance);
    if (threadIdx.x % 32 == 0) energy[step * gridDim.x * 4 + index / 32] = sqrt(sum);
  }
  if (index < count) particles[index] = p;
}
