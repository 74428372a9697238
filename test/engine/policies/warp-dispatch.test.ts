import { describe, expect, it } from 'vitest';
import { expectRandomKernelsToConform } from '../../support/conformance';
import { kernel } from '../../support/kernels';
import { runJob } from '../../support/run';
import { work } from '../../support/scheduling';

const paper = { machine: 'micro-kernels-paper', set: ['sm.count=1'] };
const run = (job, design, options = paper) => runJob(job, design, options).result;

describe('warp-dispatch', () => {
  it("holds the 800 threads of the paper's example, where blocks allow 512", () => {
    const job = kernel(`${work(10)} ret;`, { grid: 40, block: 64, registers: 20 });
    expect(run(job, 'pdom').kernels[0].occupancy).toBe(512 / 1024);
    const byWarps = run(job, 'warp-dispatch');
    expect(byWarps.kernels[0]).toMatchObject({ occupancy: 800 / 1024, limitedBy: ['registers'] });
    expect(byWarps.counters['warp-dispatch.mostWarps']).toBe(25);
    expect(byWarps.achievedOccupancy).toBeLessThanOrEqual(800 / 1024);
  });

  it('wins where one more warp fits than whole blocks allow, and not otherwise', () => {
    const job = kernel(`${work(50)} ret;`, { grid: 3, block: 64 });
    const withRoomFor = (warps) => ({ ...paper, set: ['sm.count=1', `sm.threads=${32 * warps}`] });
    const [blocks, warps] = ['pdom', 'warp-dispatch'].map((one) => run(job, one, withRoomFor(3)));
    expect(warps.cycles).toBeLessThan(0.8 * blocks.cycles);
    expect(warps.counters['warp-dispatch.splitBlocks']).toBe(2);

    const roomy = run(job, 'warp-dispatch', withRoomFor(6));
    expect(roomy.cycles).toBe(run(job, 'pdom', withRoomFor(6)).cycles);
    expect(roomy.counters['warp-dispatch.splitBlocks']).toBe(0);
  });

  it('does not apply to a kernel that needs whole blocks', () => {
    expect(run(kernel('bar.sync 0; ret;'), 'warp-dispatch').reason).toMatch(/uses a barrier/);
  });

  it('computes what pdom does when blocks are split', () =>
    expectRandomKernelsToConform('warp-dispatch', 16, ['sm.count=1', 'sm.threads=160']));
});
