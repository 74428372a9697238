// A 5 x 5 Gaussian blur, a thread for each pixel. It leaves all reuse to the cache.

constexpr int RADIUS = 2;

// A row of Pascal's triangle. The whole window weighs 256.
__constant__ int taps[2 * RADIUS + 1] = {1, 4, 6, 4, 1};

extern "C" __global__ void blur(const uchar4 *sharp, uchar4 *blurred, int width, int height) {
  int x = blockIdx.x * blockDim.x + threadIdx.x;
  int y = blockIdx.y * blockDim.y + threadIdx.y;
  if (x >= width || y >= height) return;
  int3 sum = {128, 128, 128};
#pragma unroll 1
  for (int dy = -RADIUS; dy <= RADIUS; dy++) {
    const uchar4 *row = sharp + min(max(y + dy, 0), height - 1) * width;
    for (int dx = -RADIUS; dx <= RADIUS; dx++) {
      uchar4 pixel = row[min(max(x + dx, 0), width - 1)];
      int weight = taps[dy + RADIUS] * taps[dx + RADIUS];
      sum.x += weight * pixel.x;
      sum.y += weight * pixel.y;
      sum.z += weight * pixel.z;
    }
  }
  blurred[y * width + x] = make_uchar4(sum.x >> 8, sum.y >> 8, sum.z >> 8, 255);
}
