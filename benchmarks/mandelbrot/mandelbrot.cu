// The Mandelbrot set by escape time, a thread for each pixel.
extern "C" __global__ void escape(unsigned short *counts, uchar4 *image, int width, int height,
                                  float left, float top, float step, int limit) {
  int column = blockIdx.x * blockDim.x + threadIdx.x;
  int row = blockIdx.y * blockDim.y + threadIdx.y;
  if (column >= width || row >= height) return;
  float real = fmaf(column, step, left), imaginary = fmaf(row, -step, top);

  float x = 0.0f, y = 0.0f;
  int count = 0;
  while (count < limit && fmaf(x, x, y * y) <= 4.0f) {
    float nextX = fmaf(x, x, fmaf(-y, y, real));
    y = fmaf(x + x, y, imaginary);
    x = nextX;
    count++;
  }

  int shade = count == limit ? 0 : count;
  counts[row * width + column] = count;
  image[row * width + column] =
      make_uchar4(min(2 * shade, 255), min(4 * shade, 255), min(9 * shade, 255), 255);
}
