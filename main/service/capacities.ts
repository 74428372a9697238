import { rebuiltMachine } from '../../engine/study/assemble';
import type { Design } from '../../engine/study/design';
import type { Capacities } from '../../preload/contract';

export function capacitiesOf(design: Design): Capacities {
  const { sm, l2, dram, clockMHz } = rebuiltMachine(design);
  const slices = dram.channels * l2.slicesPerChannel;
  return {
    sms: sm.count,
    slices,
    ports: Math.min(sm.count, slices),
    dramCycles: (dram.channels * dram.clockMHz) / clockMHz,
  };
}
