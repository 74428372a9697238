// One training step of a wide layer. A thread has one weight: x is its hidden unit, y its input.

constexpr int HIDDEN = 16;

// Each block sums its inputs' shares of every hidden unit. The host adds the blocks' sums up.
extern "C" __global__ void forward(const float *inputs, const float *weights, float *partialSums) {
  extern __shared__ float shares[];
  float *blockInputs = shares + HIDDEN * blockDim.y;
  int unit = threadIdx.x, row = threadIdx.y, input = blockIdx.x * blockDim.y + row;
  int own = row * HIDDEN + unit;
  if (unit == 0) blockInputs[row] = inputs[input];
  __syncthreads();
  shares[own] = weights[input * HIDDEN + unit] * blockInputs[row];
  __syncthreads();
  for (int gap = 1; gap < blockDim.y; gap *= 2) {
    if ((row & (2 * gap - 1)) == 0) shares[own] += shares[own + gap * HIDDEN];
    __syncthreads();
  }
  if (row == 0) partialSums[blockIdx.x * HIDDEN + unit] = shares[unit];
}

// Gradient descent with momentum.
extern "C" __global__ void adjust(const float *inputs, const float *errors, float *weights,
                                  float *changes, float rate, float momentum) {
  int unit = threadIdx.x, input = blockIdx.x * blockDim.y + threadIdx.y;
  int own = input * HIDDEN + unit;
  float change = fmaf(rate * errors[unit], inputs[input], momentum * changes[own]);
  weights[own] += change;
  changes[own] = change;
}
