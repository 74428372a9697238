// Monte Carlo value of a portfolio of swaptions in the LIBOR market model, a thread for each path.
// A path's forward rates are indexed in loops, so they live in local memory.

constexpr int MAX_RATES = 48, MAX_SWAPTIONS = 16;
constexpr float PERIOD = 0.25f, ROOT_PERIOD = 0.5f;

struct Swaption {
  int periods;
  float strike;
};

__constant__ float startingRates[MAX_RATES];
__constant__ float volatilities[MAX_RATES];  // by the periods left until a rate is fixed
__constant__ Swaption swaptions[MAX_SWAPTIONS];

// The exponential of a small step, to third order.
__device__ float growth(float x) { return fmaf(x, fmaf(x, fmaf(x, 1.0f / 6, 0.5f), 1.0f), 1.0f); }

// The swaptions, which are in order of length, all expire after `expiry` periods.
extern "C" __global__ void valuePaths(const float *shocks, float *values, int paths, int rateCount,
                                      int expiry, int swaptionCount) {
  int path = blockIdx.x * blockDim.x + threadIdx.x;
  if (path >= paths) return;
  float rates[MAX_RATES];
  for (int i = 0; i < rateCount; i++) rates[i] = startingRates[i];

  float account = 1.0f;
  for (int now = 0; now < expiry; now++) {
    account *= fmaf(PERIOD, rates[now], 1.0f);
    float shock = ROOT_PERIOD * shocks[now * paths + path], drift = 0.0f;
    for (int i = now + 1; i < rateCount; i++) {
      float volatility = volatilities[i - now - 1], rate = rates[i];
      drift = fmaf(volatility, PERIOD * rate / fmaf(PERIOD, rate, 1.0f), drift);
      float trend = fmaf(-0.5f, volatility, drift);
      rates[i] = rate * growth(volatility * fmaf(PERIOD, trend, shock));
    }
  }

  float bond = 1.0f, annuity = 0.0f, payoff = 0.0f;
  for (int i = 0, period = 0; i < swaptionCount; i++) {
#pragma unroll 1
    for (; period < swaptions[i].periods; period++) {
      bond /= fmaf(PERIOD, rates[expiry + period], 1.0f);
      annuity = fmaf(PERIOD, bond, annuity);
    }
    payoff += fmaxf(fmaf(-swaptions[i].strike, annuity, 1.0f - bond), 0.0f);
  }
  values[path] = payoff / account;
}
