import { lowBits, lowestBit } from '../bits';
import { REGIONS } from './address-map';
import { spread } from './lanes';
import { sectorShift } from './request';
import type { Request, RequestKind, RequestPool } from './request';

const LOCAL_WORD_BYTES = 4;
/** A word of local memory for all 32 threads of a home warp takes four sectors. */
const LOCAL_ROW_SHIFT = 2;
const LOCAL_ROWS = 1 << 26;

/** The requests of one instruction. `requests` keeps stale entries past `count`. */
export class Bundle {
  readonly requests: Request[] = [];
  /** Their lines, and a hash bit for each, which spares most searches. */
  readonly lines: number[] = [];
  lineFilter = 0;
  count = 0;
  kind: RequestKind = 'load';
  bypassesL1 = false;

  /** Indices of the requests by rising line, after `close`. */
  private readonly order: number[] = [];

  byLine(place: number): Request {
    return this.requests[this.count === 1 ? 0 : this.order[place]];
  }

  /** Called when all lanes have been added. */
  close(): void {
    const { order, lines, count, requests } = this;
    for (let index = 0; index < count; index++) {
      requests[index].sectors = alignedSpan(requests[index].sectors);
      if (count === 1) return;
      const line = lines[index];
      let to = index;
      if (to === order.length) order.push(0);
      for (; to > 0 && lines[order[to - 1]] > line; to--) order[to] = order[to - 1];
      order[to] = index;
    }
  }
}

/** Turns the addresses of an issue, from any number of home warps, into a request for each line. */
export class Coalescer {
  /** While this is set, `requestOfLane` gives the request of each lane of the last load added. */
  tracksLanes = false;
  readonly requestOfLane = new Int32Array(32);
  private readonly shift: number;
  private readonly cached: boolean;

  constructor(
    { lineBytes, bytes }: { lineBytes: number; bytes: number },
    private readonly pool: RequestPool,
  ) {
    this.cached = bytes !== 0;
    this.shift = sectorShift(lineBytes);
  }

  addGlobal(bundle: Bundle, addresses: Int32Array, lanes: number, bytes: number): void {
    if (bundle.kind === 'load') this.addLoads(bundle, addresses, lanes);
    else this.addWrites(bundle, addresses, lanes, bytes);
  }

  /**
   * Local memory is interleaved by word over all resident threads, so that a home warp's accesses
   * to one variable coalesce. `warp` is its place among the GPU's `warps`.
   */
  addLocal(
    bundle: Bundle,
    offsets: Int32Array,
    lanes: number,
    bytes: number,
    warp: number,
    warps: number,
  ): void {
    const size = Math.min(bytes, LOCAL_WORD_BYTES);
    for (let done = 0; done < bytes; done += LOCAL_WORD_BYTES) {
      for (let rest = lanes; rest !== 0; rest &= rest - 1) {
        const lane = lowestBit(rest);
        const offset = offsets[lane] + done;
        const row = (Math.imul(offset >> 2, warps) + warp) & (LOCAL_ROWS - 1);
        const sector = REGIONS.local + (row << LOCAL_ROW_SHIFT) + (lane >> 3);
        const byteMask = lowBits(size) << ((lane & 7) * LOCAL_WORD_BYTES + (offset & 3));
        this.requestOfLane[lane] = this.add(bundle, sector, byteMask, true);
      }
    }
  }

  private addLoads(bundle: Bundle, addresses: Int32Array, lanes: number): void {
    const { requestOfLane, tracksLanes } = this;
    // A cache fetches whole lines, so only a load that bypasses it has to know its sectors.
    const shift = 5 + (this.cached && !bundle.bypassesL1 ? this.shift : 0);
    const distinct = lanes === -1 && !tracksLanes && spread(addresses) >>> shift === 0 ? 1 : lanes;
    let previous = -1;
    let index = 0;
    for (let rest = distinct; rest !== 0; rest &= rest - 1) {
      const lane = lowestBit(rest);
      const span = addresses[lane] >>> shift;
      if (span !== previous) index = this.add(bundle, (previous = span) << (shift - 5), 0, false);
      if (tracksLanes) requestOfLane[lane] = index;
    }
  }

  /** Neighbouring stores mostly share a sector, and are added together. */
  private addWrites(bundle: Bundle, addresses: Int32Array, lanes: number, bytes: number): void {
    const size = lowBits(bytes);
    const merges = bundle.kind === 'store';
    let sector = 0;
    let byteMask = 0;
    for (let rest = lanes; rest !== 0; rest &= rest - 1) {
      const address = addresses[lowestBit(rest)];
      if (byteMask !== 0 && (address >>> 5 !== sector || !merges)) {
        this.add(bundle, sector, byteMask, false);
        byteMask = 0;
      }
      sector = address >>> 5;
      byteMask |= size << (address & 31);
    }
    if (byteMask !== 0) this.add(bundle, sector, byteMask, false);
  }

  private add(bundle: Bundle, sector: number, byteMask: number, local: boolean): number {
    // What bypasses the L1 goes by the L2's unit, the sector.
    const shift = bundle.bypassesL1 && !local ? 0 : this.shift;
    const line = (sector >> shift) << shift;
    const within = sector - line;
    // Atomics on the same bytes cannot share a request.
    const exclusive = bundle.kind === 'atomic' ? byteMask : 0;
    const { requests, lines } = bundle;
    const hashBit = 1 << ((line >> shift) % 31);
    let index = bundle.count === 0 || (bundle.lineFilter & hashBit) === 0 ? -1 : bundle.count - 1;
    if (exclusive === 0) while (index >= 0 && lines[index] !== line) index--;
    else if (index >= 0) index = firstWithRoom(bundle, line, within, exclusive);
    if (index < 0) {
      bundle.lineFilter = bundle.count === 0 ? hashBit : bundle.lineFilter | hashBit;
      index = this.open(bundle, line, local);
    }
    const request = requests[index];
    request.sectors |= 1 << within;
    if (byteMask !== 0) request.bytes[within] |= byteMask;
    return index;
  }

  private open(bundle: Bundle, line: number, local: boolean): number {
    const request = this.pool.take(bundle.kind, line, 0);
    request.local = local;
    request.bypassesL1 = bundle.bypassesL1 && !local;
    if (bundle.kind !== 'load') request.clearBytes();
    bundle.requests[bundle.count] = request;
    bundle.lines[bundle.count] = line;
    return (request.index = bundle.count++);
  }
}

/** A request is for 32, 64, 128 or 256 aligned bytes: the least of these that has all its sectors. */
function alignedSpan(sectors: number): number {
  const first = lowestBit(sectors);
  const size = 1 << (32 - Math.clz32(first ^ (31 - Math.clz32(sectors))));
  return lowBits(size) << (first & -size);
}

function firstWithRoom(bundle: Bundle, line: number, within: number, byteMask: number): number {
  for (let index = 0; index < bundle.count; index++) {
    const request = bundle.requests[index];
    if (request.line === line && (request.bytes[within] & byteMask) === 0) return index;
  }
  return -1;
}
