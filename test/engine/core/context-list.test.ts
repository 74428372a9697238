import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSlots } from '../../../engine/core/issue-slot';

/** One scheduler of `schedulers`, with a candidate at each place. A repeated place makes a guest. */
function candidatesAt(places, schedulers) {
  const slot = createSlots(new Array(schedulers).fill(undefined), 0).at(-1);
  const contexts = places.map((place, age) => {
    const context = { turn: place * schedulers + slot.index, age: (age * 7) % 41, unit: 0 };
    slot.seat(context);
    context.bank.candidates |= context.bit;
    return context;
  });
  return { ready: slot.ready, contexts };
}

test('round-robin and age choose as a sorted list would, in one bank or several', () => {
  const cases = fc.record({
    places: fc
      .constantFrom(7, 31, 32, 100)
      .chain((max) => fc.array(fc.nat(max), { minLength: 1, maxLength: 40 })),
    schedulers: fc.integer({ min: 1, max: 4 }),
    last: fc.integer({ min: -1, max: 140 }),
  });
  fc.assert(
    fc.property(cases, ({ places, schedulers, last }) => {
      const { ready, contexts } = candidatesAt(places, schedulers);
      const turns = contexts.map(({ turn }) => turn).sort((a, b) => a - b);
      expect(ready.after(last).turn).toBe(turns.find((turn) => turn > last) ?? turns[0]);
      expect(ready.oldest().age).toBe(Math.min(...contexts.map(({ age }) => age)));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
