// Monte Carlo blackjack. Each thread plays rounds from its own deck, by a simple basic strategy.

struct Deck {
  unsigned state;
  unsigned long long dealt;

  // An ace is 1.
  __device__ int draw() {
    unsigned card;
    do {
      state = state * 1664525u + 1013904223u;
      card = __umulhi(state, 52);
    } while (dealt >> card & 1);
    dealt |= 1ull << card;
    return min(card / 4 + 1, 10);
  }
};

struct Hand {
  int hard = 0;
  bool hasAce = false;

  __device__ void take(int card) {
    hard += card;
    hasAce |= card == 1;
  }
  __device__ bool soft() const { return hasAce && hard <= 11; }
  __device__ int total() const { return soft() ? hard + 10 : hard; }
};

// The player's gain, in half bets.
__device__ int playRound(Deck &deck) {
  Hand player, dealer;
  player.take(deck.draw());
  player.take(deck.draw());
  int shown = deck.draw();
  dealer.take(shown);
  dealer.take(deck.draw());
  if (player.total() == 21) return dealer.total() == 21 ? 0 : 3;
  if (dealer.total() == 21) return -2;

  bool dealerWeak = shown >= 2 && shown <= 6;
  int stake = 2;
  if (player.total() == 16 && !player.soft() && (shown >= 9 || shown == 1)) {
    return -1;  // surrender
  } else if (player.total() == 11 || (dealerWeak && player.hard >= 9 && player.total() <= 10)) {
    stake = 4;  // double down
    player.take(deck.draw());
  } else if (dealerWeak) {
    while (player.total() < (player.soft() ? 18 : 13)) player.take(deck.draw());
  } else {
    while (player.total() < (player.soft() ? 19 : 17)) player.take(deck.draw());
  }
  if (player.total() > 21) return -stake;

  while (dealer.total() < 17) dealer.take(deck.draw());
  if (dealer.total() > 21 || dealer.total() < player.total()) return stake;
  return dealer.total() == player.total() ? 0 : -stake;
}

// A generator's last state shows that its thread drew exactly the right number of cards.
extern "C" __global__ void play(unsigned *generators, int *gains, int players, int rounds) {
  int player = blockIdx.x * blockDim.x + threadIdx.x;
  if (player >= players) return;
  Deck deck = {generators[player]};
  int gain = 0;
#pragma unroll 1
  for (int round = 0; round < rounds; round++) {
    deck.dealt = 0;
    gain += playRound(deck);
  }
  gains[player] = gain;
  generators[player] = deck.state;
}
