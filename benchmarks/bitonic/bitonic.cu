// Each block sorts its own stretch of the keys with a bitonic network, a thread for each key.

__device__ void exchange(int &a, int &b) {
  int held = a;
  a = b;
  b = held;
}

extern "C" __global__ void sortStretches(int *keys, int count) {
  extern __shared__ int stretch[];
  unsigned own = threadIdx.x;
  int index = blockIdx.x * blockDim.x + own;
  stretch[own] = index < count ? keys[index] : INT_MAX;
  __syncthreads();

  for (unsigned run = 2; run <= blockDim.x; run *= 2) {
    for (unsigned gap = run / 2; gap > 0; gap /= 2) {
      unsigned partner = own ^ gap;
      if (partner > own) {
        if ((own & run) == 0) {
          if (stretch[own] > stretch[partner]) exchange(stretch[own], stretch[partner]);
        } else {
          if (stretch[own] < stretch[partner]) exchange(stretch[own], stretch[partner]);
        }
      }
      __syncthreads();
    }
  }
  if (index < count) keys[index] = stretch[own];
}
