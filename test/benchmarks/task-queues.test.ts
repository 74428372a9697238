import { expect, test } from 'vitest';
import { runJob } from '../support/run';
import { hostSteps, prepare } from './support';

// The thesis's example: 1000 queries and four subtrees. The radius is too large to prune anything.
function queue(settings) {
  const job = prepare(`point-correlation:size=1000:radius=3:block=32:${settings}`);
  const { data, launches } = hostSteps(job);
  const column = (offset) => [...data.tasks].filter((_, i) => i % 2 === offset);
  const subtrees = [...new Set(column(0))].sort((a, b) => a - b);
  return {
    counters: job.hostCounters,
    threads: data.taskStarts.length - 1,
    warps: launches[0].grid[0],
    tasks: column(1).map((query, i) => [query, subtrees.indexOf(data.tasks[2 * i])]),
  };
}

test('data-parallel gives each query a thread, and the host no traversal', () => {
  const { threads, warps, counters } = queue('queue=data-parallel');
  expect([threads, warps, counters['host.visits']]).toEqual([1000, 32, 0]);
});

test("locality-agnostic keeps a query's four tasks together", () => {
  const { tasks, warps, counters } = queue('queue=locality-agnostic');
  expect(tasks).toEqual(Array.from({ length: 4000 }, (_, t) => [t >> 2, t % 4]));
  expect([warps, counters['host.domainsPerWarp'], counters['host.visits']]).toEqual([125, 4, 3000]);
});

test('locality-aware mixes subtrees in only the three warps at the joins', () => {
  const { tasks, counters } = queue('queue=locality-aware');
  expect(tasks).toEqual(Array.from({ length: 4000 }, (_, t) => [t % 1000, Math.floor(t / 1000)]));
  expect(counters['host.domainsPerWarp']).toBe((122 + 2 * 3) / 125);
});

test('a thread runs consecutive tasks, but never those of two queues', () => {
  expect(queue('queue=locality-agnostic:tasks-per-thread=2')).toMatchObject({
    threads: 2000,
    warps: 63,
  });
  expect(queue('queue=locality-aware:tasks-per-thread=3').threads).toBe(4 * 334);
});

test('the estimate of host cost weighs the counted work', () => {
  const costs = 'visit-cycles=100:task-cycles=10:lookup-cycles=1:byte-cycles=0.5';
  // 31 nodes, 48 points and 1000 queries; then each task, its start and its result, and one end.
  const bytes = 31 * 64 + 1048 * 32 + 4000 * (8 + 4 + 4) + 4;
  expect(queue(`queue=locality-aware:${costs}`).counters).toMatchObject({
    'host.bytesMoved': bytes,
    'host.estimatedCycles': 3000 * 100 + 4000 * 10 + 4000 + bytes / 2,
  });
});

test('all three orders give the same counts, and report their host cost', () => {
  const results = ['data-parallel', 'locality-agnostic', 'locality-aware'].map(
    (order) => runJob(prepare(`point-correlation:size=64:queue=${order}`)).result,
  );
  for (const result of results) {
    expect(result).toMatchObject({ status: 'verified', outputHash: results[0].outputHash });
    expect(result.counters['host.estimatedCycles']).toBeGreaterThan(0);
  }
});
