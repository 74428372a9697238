// Write-backs: an array several times the size of the L2 is updated in place, 16 bytes a thread.
extern "C" __global__ void update(uint4 *data, unsigned count) {
#pragma unroll 1
  for (unsigned i = blockIdx.x * blockDim.x + threadIdx.x; i < count; i += gridDim.x * blockDim.x) {
    uint4 v = data[i];
    data[i] = make_uint4(v.y + i, v.z ^ v.x, v.w + 1, v.x * 3);
  }
}
