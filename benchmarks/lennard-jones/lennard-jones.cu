// The Lennard-Jones force on each atom, from a list of the atoms that were near it.
// The lists are interleaved, so reading them coalesces and reading the positions does not.
extern "C" __global__ void sumForces(const float4 *positions, const int *neighbours,
                                     const int *neighbourCounts, float4 *forces, int atoms,
                                     float sigmaSquared, float cutoffSquared) {
  int atom = blockIdx.x * blockDim.x + threadIdx.x;
  if (atom >= atoms) return;
  float4 own = positions[atom];
  float3 force = {0.0f, 0.0f, 0.0f};
  int count = neighbourCounts[atom];
#pragma unroll 1
  for (int i = 0; i < count; i++) {
    float4 other = positions[neighbours[i * atoms + atom]];
    float3 gap = {own.x - other.x, own.y - other.y, own.z - other.z};
    float squared = fmaf(gap.z, gap.z, fmaf(gap.y, gap.y, gap.x * gap.x));
    if (squared < cutoffSquared) {
      float inverse = 1.0f / squared;
      float second = sigmaSquared * inverse;
      float sixth = second * second * second;
      float strength = inverse * sixth * fmaf(48.0f, sixth, -24.0f);
      force.x = fmaf(gap.x, strength, force.x);
      force.y = fmaf(gap.y, strength, force.y);
      force.z = fmaf(gap.z, strength, force.z);
    }
  }
  forces[atom] = make_float4(force.x, force.y, force.z, 0.0f);
}
