import { POLICIES, type Policy } from '../../engine/policies';
import { resolveDesign } from '../../engine/study/design';
import { simulate, type SimulationOptions } from '../../engine/study/simulate';
import type { Job } from '../../engine/study/workload';

export interface RunOptions extends SimulationOptions {
  machine?: string;
  set?: string[];
  /** Policies of the test's own. */
  policies?: Policy[];
}

export function runJob(job: Job, design = 'pdom+gto', options: RunOptions = {}) {
  const { machine = 'fermi', set = [], policies = [] } = options;
  const catalogue = [...POLICIES, ...policies];
  const resolved = resolveDesign(design, { base: machine, overrides: set }, catalogue);
  return simulate('test', job, resolved, options);
}
