import type { Job, Size } from '../engine/study/workload';
import { resolveBundled } from './runs/workloads';

/** What `import … from 'warpbench'` gives, to scripts and to plugins alike. */

export { WORKLOADS } from '../benchmarks';
export * from '../engine';

/** Builds a bundled workload, named as on the command line. `files` is by parameter. */
export function bundledJob(text: string, size: Size, files?: Record<string, Uint8Array>): Job {
  const { workload, values } = resolveBundled(text);
  return workload.prepare(size, values, files);
}
