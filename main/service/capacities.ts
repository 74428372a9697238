import type { Design } from '../../engine/study/design';
import type { Capacities } from '../../preload/contract';

/** Of the machine that the design runs on, which its policies may have rebuilt. */
export function capacitiesOf({ policies, machine }: Design): Capacities {
  const { sm, l2, dram, clockMHz } = policies.reduce(
    (before, { policy, parameters }) => policy.rebuild?.(before, parameters) ?? before,
    machine,
  );
  const slices = dram.channels * l2.slicesPerChannel;
  return {
    sms: sm.count,
    slices,
    ports: Math.min(sm.count, slices),
    dramCycles: (dram.channels * dram.clockMHz) / clockMHz,
  };
}
