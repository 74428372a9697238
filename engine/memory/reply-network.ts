import { filled } from '../arrays';
import { countBits } from '../bits';
import type { Clock, Timer } from '../clock';
import type { Machine } from '../machines/schema';
import { Queue } from '../queue';
import type { MemoryCounters } from './counters';
import type { Request } from './request';
import { flitsFor } from './request-network';

/** A slice's way back to the SMs. Each sector is answered in a packet of its own. */
export class ReplyPort {
  readonly queue = new Queue<Request>();
  packets = 0;
  freeAt = 0;
  listener: Timer | undefined = undefined;

  constructor(
    private readonly network: ReplyNetwork,
    private readonly capacity: number,
  ) {}

  /** If not, the listener is fired when there may be. */
  hasRoom(listener: Timer): boolean {
    if (this.packets < this.capacity) return true;
    this.listener = listener;
    return false;
  }

  send(reply: Request): void {
    this.packets += reply.packets = countBits(reply.sectors);
    this.queue.push(reply);
    if (this.queue.length === 1) this.network.activate(this);
  }
}

/**
 * The crossbar from the slices to the SMs. It is input-queued: a packet that waits for its SM holds
 * up those behind it, which limits random traffic to about 60% of the ports' bandwidth.
 */
export class ReplyNetwork implements Timer {
  readonly ports: readonly ReplyPort[];
  /** The ports with packets, the least recently served first. */
  private readonly active: ReplyPort[];
  private activeCount = 0;
  private readonly served: ReplyPort[];
  private readonly smFreeAt: number[];
  private readonly latency: number;
  private readonly dataFlits: number;
  private readonly acknowledgementFlits: number;

  constructor(
    { crossbar, dram, l2, sm }: Machine,
    private readonly clock: Clock,
    private readonly counters: MemoryCounters,
  ) {
    const length = dram.channels * l2.slicesPerChannel;
    this.ports = Array.from({ length }, () => new ReplyPort(this, l2.queue + crossbar.bufferFlits));
    this.active = [...this.ports];
    this.served = [...this.ports];
    this.smFreeAt = filled(sm.count);
    this.latency = crossbar.latency;
    this.dataFlits = flitsFor(crossbar, 1);
    this.acknowledgementFlits = flitsFor(crossbar, 0);
  }

  activate(port: ReplyPort): void {
    this.active[this.activeCount++] = port;
    if (this.activeCount === 1) this.clock.at(this.clock.now + 1, this);
  }

  fire(now: number): void {
    const { active, served, smFreeAt } = this;
    let waiting = 0;
    let again = 0;
    for (let i = 0; i < this.activeCount; i++) {
      const port = active[i];
      const reply = port.queue.first;
      if (port.freeAt > now || smFreeAt[reply.sm] > now) active[waiting++] = port;
      else {
        this.transmit(port, reply, now);
        if (port.packets !== 0) served[again++] = port;
      }
    }
    for (let i = 0; i < again; i++) active[waiting++] = served[i];
    this.activeCount = waiting;
    if (waiting !== 0) this.clock.at(now + 1, this);
  }

  private transmit(port: ReplyPort, reply: Request, now: number): void {
    const flits = reply.kind === 'store' ? this.acknowledgementFlits : this.dataFlits;
    port.freeAt = this.smFreeAt[reply.sm] = now + flits;
    port.packets--;
    this.counters['crossbar.replyFlits'] += flits;
    if (--reply.packets !== 0) return;
    this.clock.at(now + flits - 1 + this.latency, port.queue.shift());
    port.listener?.fire(now);
    port.listener = undefined;
  }
}
