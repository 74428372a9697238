import { InputError } from '../../engine/errors';
import { resolveDesign } from '../../engine/study/design';
import { DEFAULT_MAX_CYCLES, DEFAULT_MAX_INSTRUCTIONS } from '../../engine/study/simulate';
import type { Problem } from '../../preload/contract';
import type { StudyDefinition, WorkloadEntry } from '../../preload/study';
import { sha256 } from '../files';
import { ENGINE_VERSION } from '../version';
import { workloadKey } from './workloads';

/** What this engine makes of a request. */
export interface Resolution {
  workloadKey: string;
  /** Covers all that can change the result. Runs with equal keys are the same run. */
  cacheKey: string;
  canonicalDesign: string;
  machineId: string;
  machineJson: string;
}

/** One cell of a study. */
export interface PlannedRun {
  workload: WorkloadEntry;
  design: string;
  /** Covers the cell as the user wrote it, so it means the same to every engine version. */
  requestKey: string;
  /** Missing where the workload or the design has a problem. */
  resolution?: Resolution;
}

export interface Plan {
  definition: StudyDefinition;
  runs: PlannedRun[];
  problems: Problem[];
}

/** Never refuses: a study that this engine cannot run may still have results to show. */
export function planStudy(definition: StudyDefinition): Plan {
  const { machine, size } = definition;
  const { maxCycles, maxInstructions } = definition.limits;
  const problems: Problem[] = [];
  function attempt<Value>(subject: string, resolve: () => Value): Value | undefined {
    try {
      return resolve();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push({ subject, message: error.message });
      return undefined;
    }
  }

  const designs = definition.designs.map(({ text }) => {
    const resolved = attempt(text, () => {
      const design = resolveDesign(text, machine);
      const machineJson = JSON.stringify(design.machine);
      const limits = [maxCycles ?? DEFAULT_MAX_CYCLES, maxInstructions ?? DEFAULT_MAX_INSTRUCTIONS];
      const key = sha256(JSON.stringify([ENGINE_VERSION, design.canonical, machineJson, limits]));
      return { key, canonicalDesign: design.canonical, machineId: design.machine.id, machineJson };
    });
    return { text, resolved };
  });

  const runs = definition.workloads.flatMap((workload) => {
    const key = attempt(workload.name, () => workloadKey(workload, size));
    const input = [workload.description ?? [workload.text, size], workload.files];
    return designs.map(({ text, resolved }): PlannedRun => {
      const request = [input, text, machine.base, machine.overrides, maxCycles, maxInstructions];
      const run = { workload, design: text, requestKey: sha256(JSON.stringify(request)) };
      if (!key || !resolved) return run;
      const { key: designKey, ...design } = resolved;
      return {
        ...run,
        resolution: { ...design, workloadKey: key, cacheKey: sha256(key + designKey) },
      };
    });
  });
  return { definition, runs, problems };
}
