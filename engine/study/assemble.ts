import type { Mechanisms } from '../core/hooks';
import { zeroCounters } from '../memory/counters';
import type { Design } from './design';

export interface Assembly {
  mechanisms: Mechanisms;
  /** The policies' counters, once the run is over. */
  finish(): Record<string, number>;
}

/** Builds a design's policies for one run. */
export function assemble({ policies, machine }: Design, attach?: Mechanisms['attach']): Assembly {
  const parts = policies.map(({ policy, parameters }) => {
    const counters = zeroCounters(policy.counters);
    return { id: policy.id, counters, built: policy.build({ parameters, machine, counters }) };
  });
  const mechanisms: Mechanisms = Object.assign({}, ...parts.map(({ built }) => built));
  mechanisms.attach = (sm) => {
    for (const { built } of parts) built.attach?.(sm);
    attach?.(sm);
  };
  const finish = () =>
    Object.fromEntries(
      parts.flatMap(({ id, counters, built }) => {
        built.finish?.();
        return Object.entries(counters).map(([name, value]) => [`${id}.${name}`, value]);
      }),
    );
  return { mechanisms, finish };
}
