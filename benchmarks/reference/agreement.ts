import { resolveDesign } from '../../engine/study/design';
import type { RunResult } from '../../engine/study/result';
import { simulate } from '../../engine/study/simulate';
import type { ReferenceCase } from './cases';
import { RECORDED_SCHEDULERS, type RecordedRun, type RecordedScheduler } from './recording';

/** One case under one scheduler, here and on GPGPU-Sim. Errors are signed shares of its figures. */
export interface Pairing {
  name: string;
  scheduler: RecordedScheduler;
  ours: RunResult;
  theirs: RecordedRun;
  cycleError: number;
  l1MissError: number;
  l2MissError: number;
}

export function errorOf(ours: number, theirs: number): number {
  return ours === theirs ? 0 : ours / theirs - 1;
}

export function pair(reference: ReferenceCase): Pairing[] {
  const { name, recorded } = reference;
  const job = reference.job();
  return RECORDED_SCHEDULERS.map((scheduler) => {
    const design = resolveDesign(`pdom+${scheduler}`, { base: 'fermi', overrides: [] });
    const ours = simulate(name, job, design).result;
    const theirs = recorded[scheduler];
    return {
      ...{ name, scheduler, ours, theirs },
      cycleError: errorOf(ours.cycles, theirs.cycles),
      l1MissError: errorOf(ours.counters['l1.misses'], theirs.l1d.misses),
      l2MissError: errorOf(ours.counters['l2.misses'], theirs.l2.misses),
    };
  });
}

export function summarise(errors: readonly number[]): { mean: number; worst: number } {
  const sizes = errors.map(Math.abs);
  return {
    mean: sizes.reduce((sum, size) => sum + size, 0) / sizes.length,
    worst: Math.max(...sizes),
  };
}
