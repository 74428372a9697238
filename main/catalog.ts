import { WORKLOADS } from '../benchmarks';
import { MACHINES } from '../engine/machines';
import { MEMORY_COUNTERS } from '../engine/memory/counters';
import { POLICIES } from '../engine/policies';
import {
  DEFAULT_MAX_CYCLES,
  DEFAULT_MAX_INSTRUCTIONS,
  LARGEST_MAX_CYCLES,
} from '../engine/study/simulate';
import type { Catalog } from '../preload/contract';

/** What is bundled, as plain data. */
export function catalog(): Catalog {
  const policyCounters = POLICIES.flatMap(({ id, counters }) =>
    Object.entries(counters).map(([name, definition]) => [`${id}.${name}`, definition]),
  );
  return {
    workloads: WORKLOADS.map(({ id, name, description, provenance, parameters }) => {
      return { id, name, description, provenance, parameters };
    }),
    policies: POLICIES.map((policy) => {
      const { id, name, slot, summary, citation, machine, parameters, counters } = policy;
      const { departures } = policy;
      return { id, name, slot, summary, citation, machine, parameters, counters, departures };
    }),
    machines: MACHINES.map(({ id, name, summary }) => ({ id, name, summary })),
    counters: { ...MEMORY_COUNTERS, ...Object.fromEntries(policyCounters) },
    defaultLimits: { maxCycles: DEFAULT_MAX_CYCLES, maxInstructions: DEFAULT_MAX_INSTRUCTIONS },
    largestMaxCycles: LARGEST_MAX_CYCLES,
  };
}
