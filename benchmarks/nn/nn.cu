// A small convolutional network that classifies images. blockIdx.y is the image.

constexpr int WINDOW = 5, STRIDE = 2;

__device__ float softsign(float x) { return x / (1.0f + fabsf(x)); }

// A block computes one output map, a thread for each of its neurons. Its first weight is a bias.
extern "C" __global__ void convolve(const float *inputs, const float *weights, float *outputs,
                                    int inputMaps, int inputSide) {
  const float *weight = weights + blockIdx.x * (1 + inputMaps * WINDOW * WINDOW);
  const float *window = inputs + blockIdx.y * inputMaps * inputSide * inputSide +
                        STRIDE * (threadIdx.y * inputSide + threadIdx.x);
  float sum = *weight++;
#pragma unroll 1
  for (int map = 0; map < inputMaps; map++, window += inputSide * inputSide)
    for (int y = 0; y < WINDOW; y++)
      for (int x = 0; x < WINDOW; x++) sum = fmaf(window[y * inputSide + x], *weight++, sum);
  int map = blockIdx.y * gridDim.x + blockIdx.x;
  outputs[(map * blockDim.y + threadIdx.y) * blockDim.x + threadIdx.x] = softsign(sum);
}

// A fully connected layer, a thread for each neuron.
extern "C" __global__ void connect(const float *inputs, const float *weights, float *outputs,
                                   int inputCount, int neurons) {
  int neuron = blockIdx.x * blockDim.x + threadIdx.x;
  if (neuron >= neurons) return;
  const float *weight = weights + neuron * (1 + inputCount);
  const float *input = inputs + blockIdx.y * inputCount;
  float sum = *weight++;
  for (int i = 0; i < inputCount; i++) sum = fmaf(input[i], weight[i], sum);
  outputs[blockIdx.y * neurons + neuron] = softsign(sum);
}
