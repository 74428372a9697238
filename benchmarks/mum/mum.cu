// For each position of each DNA read, the longest match in a genome, found in its suffix tree.

// The path from the root spells genome[origin .. origin + depth), and no copy lies further left.
struct __align__(16) Node {
  int origin;
  int depth;
  int suffixLink;
};

constexpr int ROOT = 0;
constexpr int BASES = 4;

// Reads end in a code that the genome lacks. A read has a result for each start that leaves room
// for `minMatch` bases; results stay zero where the match is shorter.
extern "C" __global__ void matchReads(const Node *nodes, const int *children,
                                      const unsigned char *genome, const unsigned char *bases,
                                      const int *readStarts, const int *resultStarts,
                                      int2 *matches, int reads, int minMatch) {
  int read = blockIdx.x * blockDim.x + threadIdx.x;
  if (read >= reads) return;
  const unsigned char *suffix = bases + readStarts[read];
  int end = resultStarts[read + 1];

  int node = ROOT;  // the deepest node that the match has passed
  int matched = 0;
  for (int result = resultStarts[read]; result < end; result++, suffix++) {
    Node above = nodes[node];
    int origin = above.origin;
    while (suffix[above.depth] < BASES) {
      int child = children[node * BASES + suffix[above.depth]];
      if (child == ROOT) break;
      Node below = nodes[child];
      origin = below.origin;
      // Bases that matched for the previous suffix need no second look.
      matched = max(matched, above.depth + 1);
      while (matched < below.depth && genome[origin + matched] == suffix[matched]) matched++;
      if (matched < below.depth) break;
      node = child;
      above = below;
    }
    if (matched >= minMatch) matches[result] = make_int2(origin, matched);
    node = above.suffixLink;
    matched = max(matched - 1, 0);
  }
}
