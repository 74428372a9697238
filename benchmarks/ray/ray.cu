// A ray tracer: spheres on a chequered floor, with a bounding-box tree, shadows and reflections.

// Nodes lie depth first, so a hit goes on to the next node, and a miss skips the subtree.
struct __align__(16) Node {
  float3 low;
  int skip;
  float3 high;
  int sphere;  // NOTHING, unless this is a leaf
};

struct __align__(16) Sphere {
  float3 centre;
  float radius;
  float3 colour;
  float mirror;  // the share of light that it reflects
};

struct View {
  float3 eye, topLeft, right, down, sun;
};

struct Hit {
  float distance;
  int object;
};

__constant__ View view;

constexpr int NOTHING = -1, FLOOR = -2, BOUNCES = 4;
constexpr float FAR = 100.0f, FLOOR_REACH = 8.0f, LIFT = 1.0f / 512;

__device__ float3 operator-(float3 a, float3 b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }

__device__ float dot(float3 a, float3 b) { return fmaf(a.x, b.x, fmaf(a.y, b.y, a.z * b.z)); }

__device__ float3 along(float3 from, float3 way, float t) {
  return {fmaf(way.x, t, from.x), fmaf(way.y, t, from.y), fmaf(way.z, t, from.z)};
}

__device__ float3 normalized(float3 a) {
  float scale = 1.0f / sqrtf(dot(a, a));
  return {a.x * scale, a.y * scale, a.z * scale};
}

__device__ bool entersBox(const Node &node, float3 from, float3 inverse, float limit) {
  float3 a = node.low - from, b = node.high - from;
  a = {a.x * inverse.x, a.y * inverse.y, a.z * inverse.z};
  b = {b.x * inverse.x, b.y * inverse.y, b.z * inverse.z};
  float enter = fmaxf(fmaxf(fminf(a.x, b.x), fminf(a.y, b.y)), fmaxf(fminf(a.z, b.z), 0.0f));
  float leave = fminf(fminf(fmaxf(a.x, b.x), fmaxf(a.y, b.y)), fminf(fmaxf(a.z, b.z), limit));
  return enter <= leave;
}

// The nearest sphere that is nearer than `hit`. A shadow ray is content with any.
template <bool anyWillDo>
__device__ Hit trace(const Node *nodes, int nodeCount, const Sphere *spheres, float3 from,
                     float3 way, Hit hit) {
  float3 inverse = {1.0f / way.x, 1.0f / way.y, 1.0f / way.z};
  for (int index = 0; index < nodeCount;) {
    Node node = nodes[index];
    if (!entersBox(node, from, inverse, hit.distance)) {
      index = node.skip;
      continue;
    }
    index++;
    if (node.sphere == NOTHING) continue;
    const Sphere &sphere = spheres[node.sphere];
    float3 toCentre = sphere.centre - from;
    float closest = dot(toCentre, way);
    float3 miss = along(toCentre, way, -closest);
    float halfChordSquared = fmaf(sphere.radius, sphere.radius, -dot(miss, miss));
    if (halfChordSquared <= 0.0f) continue;
    float distance = closest - sqrtf(halfChordSquared);
    if (distance <= 0.0f || distance >= hit.distance) continue;
    hit = {distance, node.sphere};
    if (anyWillDo) break;
  }
  return hit;
}

__device__ Hit hitFloor(float3 from, float3 way) {
  if (way.y < 0.0f) {
    float distance = -from.y / way.y;
    float3 point = along(from, way, distance);
    if (fabsf(point.x) < FLOOR_REACH && fabsf(point.z) < FLOOR_REACH) return {distance, FLOOR};
  }
  return {FAR, NOTHING};
}

// The square root stands in for gamma correction.
__device__ unsigned char channel(float light) { return (int)(sqrtf(fminf(light, 1.0f)) * 255.0f); }

extern "C" __global__ void render(const Node *nodes, int nodeCount, const Sphere *spheres,
                                  uchar4 *image, int width, int height) {
  int x = blockIdx.x * blockDim.x + threadIdx.x;
  int y = blockIdx.y * blockDim.y + threadIdx.y;
  if (x >= width || y >= height) return;

  float3 from = view.eye;
  float3 way = normalized(along(along(view.topLeft, view.right, x), view.down, y));
  float3 light = {0.0f, 0.0f, 0.0f};
  float weight = 1.0f;
#pragma unroll 1
  for (int bounce = 0; bounce < BOUNCES && weight > 0.0f; bounce++) {
    Hit hit = trace<false>(nodes, nodeCount, spheres, from, way, hitFloor(from, way));
    if (hit.object == NOTHING) {
      float3 sky = along({0.75f, 0.875f, 1.0f}, {-0.625f, -0.5f, -0.125f}, fabsf(way.y));
      light = along(light, sky, weight);
      break;
    }

    float3 point = along(from, way, hit.distance);
    float3 normal = {0.0f, 1.0f, 0.0f}, colour;
    float mirror = 0.0f;
    if (hit.object == FLOOR) {
      float grey = ((int)floorf(point.x) + (int)floorf(point.z)) & 1 ? 0.25f : 0.75f;
      colour = {grey, grey, grey};
    } else {
      Sphere sphere = spheres[hit.object];
      normal = normalized(point - sphere.centre);
      colour = sphere.colour;
      mirror = sphere.mirror;
    }
    from = along(point, normal, LIFT);

    float brightness = 0.125f;
    float facing = dot(normal, view.sun);
    if (facing > 0.0f &&
        trace<true>(nodes, nodeCount, spheres, from, view.sun, {FAR, NOTHING}).object == NOTHING)
      brightness = fmaf(facing, 0.875f, brightness);
    light = along(light, colour, fmaf(-weight, mirror, weight) * brightness);
    weight *= mirror;
    way = along(way, normal, -2.0f * dot(way, normal));
  }
  image[y * width + x] = make_uchar4(channel(light.x), channel(light.y), channel(light.z), 255);
}
