import { expect, test } from 'vitest';
import { rehearse } from '../../../engine/study/rehearsal';

test('the rehearsal is short, and reaches the paths that it is there for', () => {
  const results = rehearse();
  expect(results.map(({ status }) => status)).toEqual(['unchecked', 'unchecked', 'unchecked']);
  expect(results.reduce((sum, run) => sum + run.warpInstructions, 0)).toBeLessThan(3000);
  const { counters, issueSlots } = results[1];
  expect(issueSlots.barrier).toBeGreaterThan(0);
  const reached = [
    'branch.divergent',
    'shared.conflictCycles',
    'l1.stallCycles',
    'l2.pendingHits',
    'dram.writes',
  ];
  for (const name of reached) expect(counters[name], name).toBeGreaterThan(0);
});
