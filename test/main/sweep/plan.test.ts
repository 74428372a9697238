import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MemoryFiles } from '../../../main/files';
import { planStudy } from '../../../main/runs/plan';
import { withAxisFiles } from '../../../main/sweep/axes';
import { studyAt } from '../../../main/sweep/point-study';
import { definitionOf, scratchFolder } from '../support';

function swept(workloads, designs, vary, seeds = 1, overrides = []) {
  const axes = Object.entries(vary).map(([name, values]) => ({ name, values }));
  return definitionOf(workloads, designs, {
    sweep: { axes, seeds },
    machine: { base: 'fermi', overrides },
  });
}
const keysOf = ({ runs }) => runs.map(({ resolution }) => resolution.cacheKey);

test('a sweep is written out as designs that could be typed', () => {
  const designs = ['lrr', 'pdom:warp-size=4', 'tbc@volta:l1.bytes=32k'];
  const { runs } = planStudy(
    swept(['bfs'], designs, { 'pdom:warp-size': '8,16', 'l1.bytes': '8k' }),
  );
  expect(runs.map(({ design, point }) => [design, Object.values(point.values).join()])).toEqual([
    ['pdom:warp-size=8+lrr@:l1.bytes=8192', '8,8192'],
    ['pdom:warp-size=16+lrr@:l1.bytes=8192', '16,8192'],
    ['pdom:warp-size=4@:l1.bytes=8192', '8192'],
    ['tbc@volta:l1.bytes=32k', ''],
  ]);
});

test('workloads take their parameters and seeds, unless they set their own', () => {
  const { runs } = planStudy(
    swept(['bfs', 'spmv:seed=7'], ['gto'], { 'bfs:size': '64', 'workload:block': '32' }, 2),
  );
  expect(runs.map(({ workload, point }) => [workload.text, point.seed])).toEqual([
    ['bfs:size=64:block=32:seed=1', 1],
    ['bfs:size=64:block=32:seed=2', 2],
    ['spmv:seed=7:block=32', undefined],
  ]);
});

test('a point is the same run as the study that sets those values', () => {
  const plan = planStudy(
    swept(['bfs'], ['gto'], { 'pdom:warp-size': '8', 'l1.bytes': '8k' }, 1, ['l1.bytes=4k']),
  );
  const machine = { base: 'fermi', overrides: ['l1.bytes=8k'] };
  expect(keysOf(plan)).toEqual(
    keysOf(planStudy(definitionOf(['bfs'], ['pdom:warp-size=8'], { machine }))),
  );
});

test('a default policy keeps the settings that it came with when another is varied', () => {
  const definition = swept(['bfs'], ['pdom'], { 'two-level:group': '2' }, 1, [
    'defaults=pdom+two-level:limit=99',
  ]);
  expect(planStudy(definition).runs[0].resolution.canonicalDesign).toMatch(/group=2.*limit=99/);
});

test('a point opens as a study of its own runs', () => {
  const plan = planStudy(swept(['bfs'], ['tbc', 'gto'], { 'pdom:warp-size': '8,16' }, 2));
  const study = studyAt(plan, { 'pdom:warp-size': '16' });
  expect(study).toMatchObject({
    baseline: 'tbc',
    designs: [{ text: 'tbc' }, { text: 'pdom:warp-size=16+gto' }],
  });
  expect(keysOf(planStudy(study))).toEqual([keysOf(plan)[0], keysOf(plan)[2]]);
});

test('an axis of files keeps each, and keys runs by their content', () => {
  const folder = scratchFolder({ 'a.txt': '0 1\n', 'b.txt': '0 2\n', 'c.txt': '0 1\n' });
  const paths = ['a', 'b', 'c'].map((name) => join(folder, `${name}.txt`)).join();
  const files = new MemoryFiles();
  const [a, b, c] = keysOf(
    planStudy(withAxisFiles(swept(['bfs'], ['gto'], { 'bfs:graph': paths }), files)),
  );
  expect([files.contents.size, a === b, a === c]).toEqual([2, false, true]);
});

test('an impossible combination is left out, with its reason', () => {
  const { runs, problems, leftOut } = planStudy(
    swept(['bfs'], ['gto'], { 'l1.bytes': '512,16k', 'l1.ways': '4,8' }),
  );
  expect([runs.length, problems]).toEqual([3, []]);
  expect(leftOut).toEqual([
    { subject: 'gto@:l1.bytes=512:l1.ways=8', message: expect.stringContaining('impossible') },
  ]);
});

test.each([
  [{ 'l1.size': '1' }, 'Choose from l1.bytes'],
  [{ 'warp-size': '8' }, 'pdom:warp-size'],
  [{ 'pdom:size': '8' }, 'It takes warp-size'],
  [{ 'nothing:size': '8' }, 'names no policy'],
  [{ 'pdom:warp-size': '8,7' }, 'not "7"'],
  [{ 'pdom:warp-size': '8+lrr' }, 'not a value'],
  [{ 'sm.count': '0..2' }, 'sm.count must be'],
  [{ 'bfs:block': '32,5000' }, 'not "5000"'],
  [{ 'two-level:group': '2' }, 'changes nothing'],
  [{ 'bfs:size': '64', 'workload:size': '64' }, 'varied twice'],
  [
    { 'sm.count': '1..101', 'l1.latency': '1..100' },
    'can have 10,000 runs, and this one has 10,100',
  ],
  [
    { 'sm.count': '1..200', 'l1.latency': '1..1000', 'l1.mshrs': '1..1000', 'bfs:seed': '1..1000' },
    'has 200,000,000,000',
  ],
])('varying %j is refused', (vary, reason) => {
  expect(planStudy(swept(['bfs'], ['gto'], vary)).problems[0]?.message).toContain(reason);
});
