import { expect, test } from 'vitest';
import { rehearse } from '../../../engine/study/rehearsal';

test('the rehearsal is short, and reaches the paths that it is there for', () => {
  const results = rehearse();
  expect(results.map(({ status }) => status)).toEqual(['unchecked', 'unchecked']);
  const [{ counters, warpInstructions, issueSlots }] = results;
  expect(warpInstructions).toBeLessThan(3000);
  expect(issueSlots.barrier).toBeGreaterThan(0);
  const reached = ['branch.divergent', 'shared.conflictCycles', 'l1.stallCycles', 'dram.writes'];
  for (const name of reached) expect(counters[name], name).toBeGreaterThan(0);
});
