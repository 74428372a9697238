// Heat flow on a chip whose conductance varies from cell to cell. A launch takes several steps.
// Blocks overlap, and a block's valid square shrinks with each step, idling its outer warps.
// A thread keeps the coefficients of two cells, one above the other, in registers.

constexpr int CELLS = 2;

struct Cell {
  float temperature, power, west, east, north, south;
};

extern "C" __global__ void diffuse(const float *before, float *after, const float *power,
                                   const float *conductance, int side, int steps, float ambient,
                                   float sink, float stepOverCapacity) {
  extern __shared__ float tile[];
  int width = blockDim.x, height = CELLS * blockDim.y;
  int tileX = threadIdx.x, tileY = CELLS * threadIdx.y;
  int x = blockIdx.x * (width - 2 * steps) - steps + tileX;
  int firstY = blockIdx.y * (height - 2 * steps) - steps + tileY;
  float *own = tile + tileY * width + tileX;

  // The steps for which a cell has all its neighbours. Off the chip there are none.
  int validSteps[CELLS];
  Cell cells[CELLS] = {};
  for (int i = 0; i < CELLS; i++) {
    int y = firstY + i, index = y * side + x;
    validSteps[i] = 0;
    if (x >= 0 && x < side && y >= 0 && y < side) {
      validSteps[i] = min(min(tileX, width - 1 - tileX), min(tileY + i, height - 1 - tileY - i));
      // No heat crosses the chip's edge.
      float here = conductance[index];
      cells[i] = {before[index],
                  power[index],
                  x > 0 ? fminf(here, conductance[index - 1]) : 0.0f,
                  x < side - 1 ? fminf(here, conductance[index + 1]) : 0.0f,
                  y > 0 ? fminf(here, conductance[index - side]) : 0.0f,
                  y < side - 1 ? fminf(here, conductance[index + side]) : 0.0f};
    }
  }

#pragma unroll 1
  for (int step = 0; step < steps; step++) {
    for (int i = 0; i < CELLS; i++) own[i * width] = cells[i].temperature;
    __syncthreads();
    for (int i = 0; i < CELLS; i++) {
      if (step >= validSteps[i]) continue;
      Cell &cell = cells[i];
      const float *here = own + i * width;
      float inflow = fmaf(sink, ambient - cell.temperature, cell.power);
      inflow = fmaf(cell.west, here[-1] - cell.temperature, inflow);
      inflow = fmaf(cell.east, here[1] - cell.temperature, inflow);
      inflow = fmaf(cell.north, here[-width] - cell.temperature, inflow);
      inflow = fmaf(cell.south, here[width] - cell.temperature, inflow);
      cell.temperature = fmaf(stepOverCapacity, inflow, cell.temperature);
    }
    __syncthreads();
  }
  for (int i = 0; i < CELLS; i++)
    if (validSteps[i] >= steps) after[(firstY + i) * side + x] = cells[i].temperature;
}
