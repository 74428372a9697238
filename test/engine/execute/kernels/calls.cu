// Calls of every kind. Also compiled as a debug build; see regenerate.mjs.
#include <assert.h>
#include <stdio.h>

struct Mixed {
  char tag;
  short count;
  double weight;
  int values[3];
};

__device__ int table[4] = {10, 20, 30, 40};
__device__ int *cursor = &table[1];
__constant__ float scales[2] = {0.5f, -2.0f};

__device__ __noinline__ int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }

__device__ int isOdd(int n);
__device__ __noinline__ int isEven(int n) { return n == 0 ? 1 : 3 * isOdd(n - 1) + n; }
__device__ __noinline__ int isOdd(int n) { return n == 0 ? 0 : isEven(n - 1) ^ n; }

__device__ __noinline__ Mixed bump(Mixed m, int by) {
  m.values[by % 3] += by;
  m.weight *= 2;
  m.tag -= by;
  return m;
}

__device__ __noinline__ void fill(int *to, int n) {
  for (int i = 0; i < n; i++) to[i] = i * i;
}

struct Shape {
  __device__ virtual int area(int size) const = 0;
};
struct Square : Shape {
  __device__ int area(int size) const override { return size * size; }
};
struct Strip : Shape {
  int width = 3;
  __device__ int area(int size) const override { return size * width; }
};
__device__ __noinline__ int measure(const Shape &shape, int size) { return shape.area(size); }

__device__ int twice(int x) { return 2 * x; }
__device__ int negate(int x) { return -x; }
__device__ int (*steps[3])(int) = {twice, negate, fib};

namespace demo {
__global__ void calls(int *out, Mixed seed) {
  int t = threadIdx.x;
  int *mine = out + 7 * t;
  mine[0] = t % 3 ? fib(t % 11) : -1;
  mine[1] = isEven(t % 9);
  Mixed m = bump(seed, t);
  mine[2] = m.tag + m.count + (int)m.weight + m.values[0] + 2 * m.values[1] + 3 * m.values[2];
  int squares[8];
  fill(squares, 8);
  mine[3] = squares[t % 8];
  Square square;
  Strip strip;
  mine[4] = measure(t % 2 ? (const Shape &)square : strip, t);
  mine[5] = steps[t % 3](t % 7);
  mine[6] = cursor[t % 3] * scales[t % 2];
}
}

__global__ void speak(int limit) {
  int t = threadIdx.x;
  if (t < 2) printf("%s %d: %5.2f %llx|%-3c|\n", "thread", t - 1, t + 0.125, 1ull << 40, 'a' + t);
  assert(t < limit);
}

__global__ void store(float *out, const unsigned char *index, int offset) {
  out[index[threadIdx.x] + offset] = 1;
}
