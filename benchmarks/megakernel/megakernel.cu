// The shading half of a path tracer, as one kernel. Where each ray lands is given, as ray-tracing
// hardware would give it. Each material's shader reads a texture of its own, too large to cache.

enum Material { SKY, MATTE, FILTERED, BUMPY, LAYERED, METAL, SMOKE, GLOWING };

struct __align__(8) Hit {
  int material;
  unsigned short u, v;
};

struct Texture {
  const float *texels;
  int side;  // a power of two; coordinates wrap

  __device__ float at(int u, int v) const {
    return texels[(v & (side - 1)) * side + (u & (side - 1))];
  }
};

__device__ float mix(float a, float b, float share) { return fmaf(share, b - a, a); }

extern "C" __global__ void shade(const Hit *hits, const float *textures, float *radiance, int rays,
                                 int bounces, int side) {
  int ray = blockIdx.x * blockDim.x + threadIdx.x;
  if (ray >= rays) return;
  float light = 0.0f, weight = 1.0f;
#pragma unroll 1
  for (int bounce = 0; bounce < bounces && weight > 0.0f; bounce++) {
    Hit hit = hits[bounce * rays + ray];
    int u = hit.u, v = hit.v;
    Texture texture = {textures + hit.material * side * side, side};
    float emitted = 0.0f, reflected = 0.0f;
    switch (hit.material) {
      case SKY:
        emitted = sqrtf(texture.at(u / 2, v / 2));
        break;
      case MATTE:
        reflected = fmaf(texture.at(u, v), 0.5f, 0.25f);
        break;
      case FILTERED: {
        float across = (u & 3) * 0.25f, down = (v & 3) * 0.25f;
        int x = u / 4, y = v / 4;
        reflected = mix(mix(texture.at(x, y), texture.at(x + 1, y), across),
                        mix(texture.at(x, y + 1), texture.at(x + 1, y + 1), across), down);
        break;
      }
      case BUMPY: {
        // The height shifts the place of the second read, which must wait for it.
        int shift = texture.at(v, u) * 64.0f;
        reflected = texture.at(u + shift, v + shift);
        break;
      }
      case LAYERED:
        reflected = mix(texture.at(3 * u, 3 * v), texture.at(5 * u, 5 * v), 0.375f);
        break;
      case METAL: {
        float grazing = texture.at(u + v, v - u);
        reflected = fmaf(grazing * grazing * grazing, 0.25f, 0.75f);
        break;
      }
      case SMOKE:
        reflected = 1.0f;
#pragma unroll 1
        for (int step = 0; step < 3; step++)
          reflected *= fmaf(texture.at(u + 7 * step, v + 11 * step), -0.25f, 1.0f);
        break;
      case GLOWING:
        emitted = 4.0f / (1.0f + texture.at(-u, -v));
        reflected = 0.5f;
        break;
    }
    light = fmaf(weight, emitted, light);
    weight *= reflected;
  }
  radiance[ray] = light;
}

constexpr int LINE_WORDS = 32;

// Each load is of a line that nothing else reads, and is used at once. Each arm has its own
// multiplier and its own loop, so that the compiler cannot fold the arms into one.
template <int ARM>
__device__ unsigned foldLines(const unsigned *word, int loads, unsigned digest) {
#pragma unroll 1
  for (int i = 0; i < loads; i++, word += LINE_WORDS) digest = digest * (2 * ARM + 3) + *word;
  return digest;
}

#define ARM(N) case N: digest = foldLines<N>(word, loads, digest); break;
#define FOUR_ARMS(N) ARM(N) ARM(N + 1) ARM(N + 2) ARM(N + 3)
#define SIXTEEN_ARMS(N) FOUR_ARMS(N) FOUR_ARMS(N + 4) FOUR_ARMS(N + 8) FOUR_ARMS(N + 12)

// The bare pattern: every warp splits evenly into subwarps, which all miss, and then rejoins.
extern "C" __global__ void splitAndMiss(const unsigned *lines, unsigned *digests, int threads,
                                        int rounds, int loads, int subwarpSize) {
  int thread = blockIdx.x * blockDim.x + threadIdx.x;
  if (thread >= threads) return;
  int subwarp = thread / subwarpSize, arm = thread % 32 / subwarpSize;
  unsigned digest = 0;
#pragma unroll 1
  for (int round = 0; round < rounds; round++) {
    const unsigned *word = lines + (subwarp * rounds + round) * loads * LINE_WORDS + thread % 32;
    switch (arm) {
      SIXTEEN_ARMS(0)
      SIXTEEN_ARMS(16)
    }
  }
  digests[thread] = digest;
}
