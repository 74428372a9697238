import { expect, test } from 'vitest';
import { prepare } from '../../../benchmarks/speed/suite';
import { resolveDesign } from '../../../engine/study/design';
import { simulate } from '../../../engine/study/simulate';

const EVENTS = [
  ...['issued', 'lanesTaken', 'exited', 'arrivedAtBarrier', 'barrierReleased'],
  ...['traffic', 'accessed', 'stalledOnMemory', 'memoryAnswered'],
];

function count(events) {
  const heard = Object.fromEntries(events.map((event) => [event, 0]));
  const listener = Object.fromEntries(events.map((event) => [event, () => heard[event]++]));
  const design = resolveDesign('swi', { base: 'fermi', overrides: [] });
  const attach = (sm) => sm.listen(listener);
  simulate('matmul', prepare('matmul', 'tiny'), design, { attach });
  return heard;
}

test('a listener for one event hears of it as often as a listener for all', () => {
  const all = count(EVENTS);
  for (const event of EVENTS) {
    expect(all[event], event).toBeGreaterThan(0);
    expect(count([event])).toEqual({ [event]: all[event] });
  }
});
