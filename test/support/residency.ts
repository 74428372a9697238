import { expect, onTestFinished, vi } from 'vitest';
import { checkRun } from '../../engine/checking/conformance';
import { randomJob } from '../../engine/checking/random-kernel';
import { Pairs } from '../../engine/policies/residency/register-sharing/pairs';
import { Swapper } from '../../engine/policies/residency/swapping/swapper';
import { resolveDesign } from '../../engine/study/design';
import { kernel } from './kernels';
import { runJob } from './run';
import { IDEAL_FETCH } from './scheduling';

/** One SM on which every miss takes 200 cycles, and only data misses. */
export const SLOW_MEMORY = [
  'sm.count=1',
  'memory.model=fixed',
  'constantCache.bytes=0',
  ...IDEAL_FETCH,
];

/** Leaves in %rd1 the address of a line for this warp alone, with the next few free too. */
export const OWN_LINE = `ld.param.u64 %rd0, [data]; mov.u32 %r0, %tid.x; shr.u32 %r0, %r0, 5;
  mov.u32 %r1, %ctaid.x; mad.lo.u32 %r0, %r1, 8, %r0; mad.wide.u32 %rd1, %r0, 1024, %rd0;`;

export const miss = (line) => `ld.global.u32 %r2, [%rd1+${128 * line}]; add.u32 %r3, %r2, 1;`;

/** Every warp waits for some misses, one after the other. */
export function missesInTurn(count, options) {
  const misses = Array.from({ length: count }, (_, line) => miss(line)).join('');
  return kernel(`${OWN_LINE} ${misses} ret;`, { data: options.grid * 2048, ...options });
}

/** Without repeats: who issued, in order. */
export function turns(issues, who = ({ block }) => block) {
  return issues.map(who).filter((one, index, all) => one !== all[index - 1]);
}

/** Outputs cannot show that a warp issued while absent, or without its lock. This lists those that did. */
function watchForTrespass(): string[] {
  const trespasses: string[] = [];
  const watch = (prototype, mayIssue) => {
    const { issued } = prototype;
    const spy = vi.spyOn(prototype, 'issued').mockImplementation(function (
      this: unknown,
      context,
      instruction,
    ) {
      const warps = context.warps.slice(0, context.parts);
      if (!warps.every((warp) => mayIssue(this, warp, instruction)))
        trespasses.push(instruction.text);
      issued.call(this, context, instruction);
    });
    onTestFinished(() => spy.mockRestore());
  };
  watch(Swapper.prototype, ({ units }, warp) => units[warp.slot].state === 'present');
  watch(Pairs.prototype, ({ sides, needsShared }, warp, { pc }) => {
    const side = sides[warp.block.slot];
    return !side || !needsShared[pc] || (side.holders.has(warp) && side.partner.holders.size === 0);
  });
  return trespasses;
}

const expected = new Map();

/** Random kernels conform, and move a counter that shows that the mechanism took part. */
export function expectToConformAndAct(text, set, counter, seeds = [0, 1, 3]) {
  const design = resolveDesign(text, { base: 'fermi', overrides: set });
  const trespasses = watchForTrespass();
  let acted = 0;
  for (const seed of seeds) {
    const job = randomJob(seed, { warpSyncs: seed % 2 === 0 });
    if (!expected.has(seed)) expected.set(seed, runJob(job).result.outputHash);
    const { result, faults } = checkRun(job, design);
    expect([seed, faults, result.outputHash]).toEqual([seed, [], expected.get(seed)]);
    acted += result.counters[counter];
  }
  expect(trespasses).toEqual([]);
  expect(acted).toBeGreaterThan(0);
}
