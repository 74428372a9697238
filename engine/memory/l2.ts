import { filled } from '../arrays';
import { countBits, lowestBit } from '../bits';
import type { Timer } from '../clock';
import type { Machine } from '../machines/schema';
import type { AddressMap } from './address-map';
import type { MemoryCounters } from './counters';
import type { DramChannel, DramClient, Transfer } from './dram';
import type { ReplyPort } from './reply-network';
import { sectorShift, type Request } from './request';
import type { SliceBackEnd } from './slice';
import { NO_WAY, Tags } from './tags';

/** One slice of the L2: sectored, write-back, and allocating on a write without fetching. */
export class L2 implements SliceBackEnd, DramClient {
  private readonly shift: number;
  private readonly mshrs: number;
  /** `reserved` holds the sectors that are on their way. */
  private readonly tags: Tags;
  private readonly valid: number[];
  private readonly dirty: number[];
  /** By way and sector. A sector that has been written all over can be read without DRAM. */
  private readonly writtenBytes: number[];
  private readonly waiters: (Request[] | undefined)[];
  private sectorsOnTheirWay = 0;
  private stalled: Timer | undefined = undefined;

  constructor(
    { l2, dram }: Machine,
    private readonly map: AddressMap,
    private readonly channel: DramChannel,
    private readonly replies: ReplyPort,
    private readonly counters: MemoryCounters,
  ) {
    const lines = l2.bytes / l2.lineBytes / (dram.channels * l2.slicesPerChannel);
    this.shift = sectorShift(l2.lineBytes);
    this.mshrs = l2.mshrs;
    this.tags = new Tags(lines, l2.ways);
    this.valid = filled(lines);
    this.dirty = filled(lines);
    this.writtenBytes = filled(lines << this.shift);
    this.waiters = new Array<Request[] | undefined>(lines).fill(undefined);
  }

  serve(request: Request, retry: Timer): boolean {
    const { tags } = this;
    const line = (request.line >> this.shift) << this.shift;
    const sectors = request.sectors << (request.line - line);
    const set = this.map.lineInSlice(line) % tags.sets;
    const found = tags.find(set, line);
    const way = found === NO_WAY ? tags.victim(set) : found;
    const known = found === NO_WAY ? 0 : this.valid[way] | tags.reserved[way];
    const absent = request.kind === 'store' ? 0 : sectors & ~known;
    if (way === NO_WAY || this.sectorsOnTheirWay + countBits(absent) > this.mshrs) {
      this.stalled = retry;
      return false;
    }
    const writesBack = found === NO_WAY && this.dirty[way] !== 0;
    if ((absent !== 0 || writesBack) && !this.channel.hasRoom(retry)) return false;

    if (absent !== 0) this.channel.start(false, line, absent, this).way = way;
    if (writesBack) this.channel.start(true, tags.lines[way], this.dirty[way]);
    if (found === NO_WAY) this.replace(way, line);
    else tags.touch(way);
    this.counters['l2.accesses'] += countBits(sectors);
    if (request.kind === 'store') this.write(request, way, request.line - line);
    else this.read(request, way, sectors, absent);
    return true;
  }

  transferred({ way, sectors }: Transfer, now: number): void {
    this.valid[way] |= sectors;
    this.tags.reserved[way] &= ~sectors;
    this.sectorsOnTheirWay -= countBits(sectors);
    const waiters = this.waiters[way]!;
    let kept = 0;
    for (const request of waiters) {
      request.missing &= ~sectors;
      if (request.missing !== 0) waiters[kept++] = request;
      else this.replies.send(request);
    }
    while (waiters.length > kept) waiters.pop();
    this.stalled?.fire(now);
    this.stalled = undefined;
  }

  /** A copy from the host leaves these sectors of a line here, clean, at no cost in time. */
  warm(line: number, sectors: number): void {
    const set = this.map.lineInSlice(line) % this.tags.sets;
    let way = this.tags.find(set, line);
    if (way === NO_WAY) this.replace((way = this.tags.victim(set)), line);
    else this.tags.touch(way);
    this.valid[way] |= sectors;
  }

  private replace(way: number, line: number): void {
    for (let rest = this.dirty[way]; rest !== 0; rest &= rest - 1) {
      this.writtenBytes[(way << this.shift) + lowestBit(rest)] = 0;
    }
    this.tags.install(way, line);
    this.valid[way] = this.dirty[way] = 0;
  }

  private read(request: Request, way: number, sectors: number, absent: number): void {
    if (request.kind === 'atomic') this.dirty[way] |= sectors;
    request.missing = sectors & ~this.valid[way];
    if (request.missing === 0) {
      this.replies.send(request);
      return;
    }
    this.counters['l2.misses'] += countBits(absent);
    this.counters['l2.pendingHits'] += countBits(request.missing & ~absent);
    this.sectorsOnTheirWay += countBits(absent);
    this.tags.reserved[way] |= absent;
    (this.waiters[way] ??= []).push(request);
  }

  private write(request: Request, way: number, offset: number): void {
    const sectors = request.sectors << offset;
    const present = this.valid[way] | this.dirty[way] | this.tags.reserved[way];
    this.counters['l2.misses'] += countBits(sectors & ~present);
    this.dirty[way] |= sectors;
    for (let rest = sectors; rest !== 0; rest &= rest - 1) {
      const sector = lowestBit(rest);
      const written = (this.writtenBytes[(way << this.shift) + sector] |=
        request.bytes[sector - offset]);
      if (written === -1) this.valid[way] |= 1 << sector;
    }
    this.replies.send(request);
  }
}

/** On a machine without an L2, every request goes to DRAM. */
export class NoL2 implements SliceBackEnd, DramClient {
  constructor(
    private readonly channel: DramChannel,
    private readonly replies: ReplyPort,
  ) {}

  serve(request: Request, retry: Timer): boolean {
    const { kind, line, sectors } = request;
    if (!this.channel.hasRoom(retry)) return false;
    this.channel.start(kind === 'store', line, sectors, this).request = request;
    if (kind === 'atomic') this.channel.start(true, line, sectors);
    return true;
  }

  transferred({ request }: Transfer): void {
    this.replies.send(request!);
  }
}
