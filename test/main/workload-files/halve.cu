struct Work {
  unsigned char shift;
  unsigned long long *values;
  int *passes;
};

__constant__ unsigned long long lowest;

// Shifts each value once if it is above `lowest`, and notes the last pass in which it did.
__global__ void halve(Work work, int pass, int *changed) {
  int i = threadIdx.x;
  if (work.values[i] <= lowest) return;
  work.values[i] >>= work.shift;
  work.passes[i] = pass;
  *changed = 1;
}

__global__ void store(unsigned long long *out, unsigned long long wide, unsigned char narrow) {
  out[0] = wide;
  out[1] = narrow;
}
