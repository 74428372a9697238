import { lowBits } from '../bits';
import type { Clock } from '../clock';
import type { Machine } from '../machines/schema';
import { AddressMap } from './address-map';
import { MEMORY_COUNTERS, zeroCounters, type MemoryCounters } from './counters';
import { DramChannel } from './dram';
import { L1 } from './l1';
import { L2, NoL2 } from './l2';
import { ReadOnlyCache } from './read-only-cache';
import { ReplyNetwork } from './reply-network';
import { CrossbarPort, RequestNetwork } from './request-network';
import { RequestPool, SECTOR_BYTES, sectorShift, type Port } from './request';
import { Slice } from './slice';

export interface SmCaches {
  readonly l1: L1;
  readonly instructions: ReadOnlyCache;
  readonly constants: ReadOnlyCache;
}

/** The caches, the crossbar and the DRAM of one run. They hold no data, and decide only when. */
export class MemorySystem {
  readonly counters = zeroCounters(MEMORY_COUNTERS);
  readonly pool = new RequestPool();
  readonly ports: readonly Port[];
  readonly caches: readonly SmCaches[];
  private readonly map: AddressMap;
  private readonly l2: L2[] = [];

  constructor(
    private readonly machine: Machine,
    private readonly clock: Clock,
  ) {
    this.map = new AddressMap(machine);
    this.ports = machine.memory.model === 'detailed' ? this.buildDetailed() : this.buildFixed();
    const perfect = machine.memory.model === 'perfect' ? { bytes: 0 } : {};
    this.caches = this.ports.map((port) => ({
      l1: new L1(machine, clock, port, this.pool, this.counters),
      instructions: new ReadOnlyCache({ ...machine.instructionCache, ...perfect }, port, this.pool),
      constants: new ReadOnlyCache({ ...machine.constantCache, ...perfect }, port, this.pool),
    }));
  }

  /** A copy from the host passes through the L2. */
  copyIn(address: number, bytes: number): void {
    if (!this.l2.length || !bytes) return;
    const shift = sectorShift(this.machine.l2.lineBytes);
    const first = Math.floor(address / SECTOR_BYTES);
    const end = Math.ceil((address + bytes) / SECTOR_BYTES);
    for (let line = (first >> shift) << shift; line < end; line += 1 << shift) {
      const below = lowBits(Math.max(first - line, 0));
      const sectors = lowBits(Math.min(end - line, 1 << shift)) & ~below;
      this.l2[this.map.slice(line)].warm(line, sectors);
    }
  }

  startKernel(): void {
    for (const { l1, constants } of this.caches) {
      l1.invalidate();
      constants.invalidate();
    }
  }

  totals(): MemoryCounters {
    const totals = { ...this.counters };
    for (const { instructions, constants } of this.caches) {
      totals['fetch.accesses'] += instructions.accesses;
      totals['fetch.misses'] += instructions.misses;
      totals['constant.accesses'] += constants.accesses;
      totals['constant.misses'] += constants.misses;
    }
    return totals;
  }

  private buildDetailed(): Port[] {
    const { machine, clock, map, counters } = this;
    const { ports } = new ReplyNetwork(machine, clock, counters);
    const channels = times(machine.dram.channels, () => {
      return new DramChannel(machine, clock, map, counters);
    });
    const slices = ports.map((replies, index) => {
      const channel = channels[index % channels.length];
      if (machine.l2.bytes) this.l2.push(new L2(machine, map, channel, replies, counters));
      return new Slice(
        index,
        machine,
        clock,
        this.l2[index] ?? new NoL2(channel, replies),
        replies,
      );
    });
    const requests = new RequestNetwork(machine, clock, counters, map, slices);
    return times(machine.sm.count, (sm) => {
      return new CrossbarPort(sm, machine.l1.missQueue, requests);
    });
  }

  private buildFixed(): Port[] {
    const port: Port = {
      hasRoom: () => true,
      send: (request, now) => this.clock.at(now + this.machine.memory.fixedLatency, request),
    };
    return times(this.machine.sm.count, () => port);
  }
}

function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}
