import { describe, expect, it } from 'vitest';
import { kernel, trace } from '../../support/kernels';
import { arm, issuesOf, OTHER, TAKEN } from '../../support/regrouping';

describe('sticky', () => {
  it('takes the warps of one block in turn until none is ready', () => {
    const job = kernel(`mov.u32 %r0, 0; ${arm(7001, 20)} exit;`, { block: 256, grid: 2 });
    const options = { machine: 'hybrid-warps', set: ['sm.count=1'] };
    const { issues } = trace(job, 'sticky', options);
    const blocks = issues.map(({ block }) => block);
    expect(blocks.filter((block, i) => i > 0 && block !== blocks[i - 1]).length).toBeLessThan(8);
    const turns = issues.slice(40, 48).map(({ threads }) => threads[0]);
    expect(new Set(turns).size).toBe(8);
  });
});

describe('majority', () => {
  it('serves the PC with the most threads, and leaves the others waiting', () => {
    const job = kernel(
      `mov.u32 %r0, %tid.x; setp.lt.u32 %p1, %r0, 64; @%p1 bra FEW; ${arm(7002, 20)} exit;
       FEW: ${arm(7001, 20)} exit;`,
      { block: 1024 },
    );
    const lag = (design) => {
      const run = trace(job, design, { machine: 'hybrid-warps', set: [] });
      return issuesOf(run, TAKEN)[0].cycle - issuesOf(run, OTHER)[0].cycle;
    };
    expect(lag('lrr')).toBeLessThan(128);
    expect(lag('majority')).toBeGreaterThan(20 * 30 * 4);
  });
});

describe('the pipelines of the presets', () => {
  const job = kernel(
    `ld.param.u64 %rd0, [data]; ld.global.u32 %r0, [%rd0]; ld.global.u32 %r1, [%rd0+4];
     ld.global.u32 %r2, [%rd0+128]; div.u32 %r3, %r0, 3; exit;`,
    { block: 8 },
  );
  const times = (design, machine) => {
    const cycles = trace(job, design, { machine, set: [] }).issues.map(({ cycle }) => cycle);
    const [hit, nextLine, division] = [3, 4, 5].map((i) => cycles[i] - cycles[i - 1]);
    return { hit, nextLine, division };
  };

  it('take as long as their papers say', () => {
    expect(times('pdom', 'hybrid-warps')).toEqual({ hit: 24, nextLine: 24, division: 24 });
    expect(times('pdom:warp-size=8', 'warp-resizing')).toMatchObject({ hit: 24, division: 24 });
    const { hit, nextLine, division } = times('pdom', 'large-warps');
    expect([hit, division]).toEqual([7, 7]);
    // One sector of an open row takes a little less than the four of a line.
    expect(Math.abs(nextLine - hit - 100)).toBeLessThanOrEqual(3);
  });
});
