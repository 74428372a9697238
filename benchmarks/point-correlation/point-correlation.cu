// Two-point correlation: how many points of a kd-tree lie within a radius of each query?
// A task is one query and one subtree. The host chooses the tasks and their order.

constexpr int DIMENSIONS = 7, MAX_DEPTH = 24;

struct __align__(16) Point {
  float at[DIMENSIONS + 1];  // the last is padding
};

// Nodes lie depth first, so the left child is the next node.
struct __align__(16) Node {
  float low[DIMENSIONS];
  int rightOrFirst;  // the right child, or a leaf's first point
  float high[DIMENSIONS];
  int leafSize;  // 0 unless this is a leaf
};

struct __align__(8) Task {
  int node, query;
};

__device__ float squaredDistance(const Point &query, const Node &box) {
  float squared = 0.0f;
  for (int axis = 0; axis < DIMENSIONS; axis++) {
    float gap = query.at[axis] - fminf(fmaxf(query.at[axis], box.low[axis]), box.high[axis]);
    squared = fmaf(gap, gap, squared);
  }
  return squared;
}

__device__ float squaredDistance(const Point &query, Point point) {
  float squared = 0.0f;
  for (int axis = 0; axis < DIMENSIONS; axis++) {
    float gap = query.at[axis] - point.at[axis];
    squared = fmaf(gap, gap, squared);
  }
  return squared;
}

extern "C" __global__ void countNear(const Node *nodes, const Point *points, const Point *queries,
                                     const Task *tasks, const int *taskStarts, int *counts,
                                     int threads, float radiusSquared) {
  int thread = blockIdx.x * blockDim.x + threadIdx.x;
  if (thread >= threads) return;
  int stack[MAX_DEPTH];
  int end = taskStarts[thread + 1];
  for (int index = taskStarts[thread]; index < end; index++) {
    Task task = tasks[index];
    Point query = queries[task.query];
    int count = 0, pending = 0;
    stack[pending++] = task.node;
    while (pending > 0) {
      int visited = stack[--pending];
      Node node = nodes[visited];
      if (squaredDistance(query, node) > radiusSquared) continue;
      if (node.leafSize == 0) {
        stack[pending++] = node.rightOrFirst;
        stack[pending++] = visited + 1;
        continue;
      }
#pragma unroll 1
      for (int i = 0; i < node.leafSize; i++)
        count += squaredDistance(query, points[node.rightOrFirst + i]) <= radiusSquared;
    }
    counts[index] = count;
  }
}
