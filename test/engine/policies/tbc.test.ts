import { describe, expect, it } from 'vitest';
import { kernel, trace } from '../../support/kernels';

describe('tbc', () => {
  // Threads 1 to 4 of the figure are the first four of one warp, and 5 to 8 those of the next.
  const figure = kernel(
    `mov.u32 %r0, %tid.x; and.b32 %r1, %r0, 31; setp.ge.u32 %p0, %r1, 4; @%p0 exit;
     setp.eq.u32 %p1, %r0, 0; setp.eq.or.u32 %p1, %r0, 33, %p1; setp.eq.or.u32 %p1, %r0, 34, %p1;
     @%p1 bra C;
     add.u32 %r2, %r0, 222; bra D;
     C: add.u32 %r2, %r0, 333;
     D: add.u32 %r3, %r2, 444; exit;`,
    { block: 64 },
  );
  const warpsAt = ({ issues }, marker) =>
    issues
      .filter(({ text }) => text.includes(marker))
      .map(({ threads }) => threads.map((thread) => (thread < 32 ? thread + 1 : thread - 27)));

  it('packs the warps of its worked example', () => {
    const run = trace(figure, 'tbc');
    expect(warpsAt(run, '333')).toEqual([[1, 6, 7]]);
    expect(warpsAt(run, '222')).toEqual([[2, 3, 4, 5], [8]]);
    expect(warpsAt(run, '444').sort()).toEqual([
      [1, 2, 3, 4],
      [5, 6, 7, 8],
    ]);
    const warpBlocks = (one) => ['bra C', '222', '333', '444'].flatMap((at) => warpsAt(one, at));
    expect(warpBlocks(run)).toHaveLength(7);
    expect(warpBlocks(trace(figure, 'pdom'))).toHaveLength(8);
  });
});
