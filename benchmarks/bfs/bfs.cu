// Breadth-first search, a thread for each vertex. The host launches both kernels for every level.

// Threads may reach one vertex at once. That is harmless, because they all write the same values.
extern "C" __global__ void expand(const int *rowStarts, const int *neighbours, bool *frontier,
                                  bool *reached, const bool *visited, int *levels, int vertices) {
  int vertex = blockIdx.x * blockDim.x + threadIdx.x;
  if (vertex >= vertices || !frontier[vertex]) return;
  frontier[vertex] = false;
  int level = levels[vertex] + 1;
  int end = rowStarts[vertex + 1];
#pragma unroll 1
  for (int edge = rowStarts[vertex]; edge < end; edge++) {
    int neighbour = neighbours[edge];
    if (!visited[neighbour]) {
      levels[neighbour] = level;
      reached[neighbour] = true;
    }
  }
}

// Makes the vertices just reached the next frontier.
extern "C" __global__ void advance(bool *frontier, bool *reached, bool *visited, int *grew,
                                   int vertices) {
  int vertex = blockIdx.x * blockDim.x + threadIdx.x;
  if (vertex >= vertices || !reached[vertex]) return;
  reached[vertex] = false;
  frontier[vertex] = true;
  visited[vertex] = true;
  *grew = 1;
}
