// Prices European options by the Black-Scholes formula, a thread for each.

// The normal distribution function, by formula 26.2.17 of Abramowitz and Stegun.
__device__ float normalBelow(float x) {
  float t = __fdividef(1.0f, 1.0f + 0.2316419f * fabsf(x));
  float series = 1.330274429f;
  series = series * t - 1.821255978f;
  series = series * t + 1.781477937f;
  series = series * t - 0.356563782f;
  series = series * t + 0.319381530f;
  float tail = 0.39894228f * __expf(-0.5f * x * x) * series * t;
  return x > 0.0f ? 1.0f - tail : tail;
}

extern "C" __global__ void priceOptions(const float *spots, const float *strikes,
                                        const float *years, float *calls, float *puts, float rate,
                                        float volatility, int options) {
  int option = blockIdx.x * blockDim.x + threadIdx.x;
  if (option >= options) return;
  float spot = spots[option], term = years[option];
  float presentStrike = strikes[option] * __expf(-rate * term);
  float spread = volatility * sqrtf(term);
  float middle = __fdividef(__logf(__fdividef(spot, presentStrike)), spread);
  float call = spot * normalBelow(middle + 0.5f * spread) -
               presentStrike * normalBelow(middle - 0.5f * spread);
  calls[option] = call;
  puts[option] = call - spot + presentStrike;
}
