// N-queens by backtracking. Each thread counts the ways to complete one opening.

// The squares of the next row that the queens above attack, a bit for each column.
struct Attacks {
  unsigned columns, leftward, rightward;
};

// Each thread keeps a stack with three words a row in shared memory, in a bank of its own.
extern "C" __global__ void countSolutions(const Attacks *openings, unsigned *solutions, int count,
                                          int side) {
  extern __shared__ unsigned stacks[];
  int opening = blockIdx.x * blockDim.x + threadIdx.x;
  if (opening >= count) return;
  const unsigned board = (1u << side) - 1;
  const int stride = blockDim.x;
  unsigned *top = stacks + threadIdx.x;

  Attacks now = openings[opening];
  unsigned untried = board & ~(now.columns | now.leftward | now.rightward);
  unsigned found = 0;
  int depth = 0;
  while (untried != 0 || depth > 0) {
    if (untried == 0) {
      // Take the last queen back. It is the lowest of the squares that were untried then.
      depth--;
      top -= 3 * stride;
      untried = top[0];
      now = {now.columns ^ (untried & -untried), top[stride], top[2 * stride]};
      untried &= untried - 1;
      continue;
    }
    unsigned queen = untried & -untried;
    if ((now.columns | queen) == board) {
      found++;
      untried = 0;
      continue;
    }
    top[0] = untried;
    top[stride] = now.leftward;
    top[2 * stride] = now.rightward;
    top += 3 * stride;
    depth++;
    now = {now.columns | queen, (now.leftward | queen) << 1, (now.rightward | queen) >> 1};
    untried = board & ~(now.columns | now.leftward | now.rightward);
  }
  solutions[opening] = found;
}
