import { lowBits, lowestBit } from '../bits';
import { REGIONS } from './address-map';
import { MAX_SECTORS_PER_LINE, sectorShift } from './request';
import type { Request, RequestKind, RequestPool } from './request';

const LOCAL_WORD_BYTES = 4;
/** A word of local memory for all 32 threads of a home warp takes four sectors. */
const LOCAL_ROW_SHIFT = 2;
const LOCAL_ROWS = 1 << 26;

/** The requests of one instruction. `requests` keeps stale entries past `count`. */
export class Bundle {
  readonly requests: Request[] = [];
  count = 0;
  kind: RequestKind = 'load';
  bypassesL1 = false;
}

/** Turns the addresses of an issue, from any number of home warps, into a request for each line. */
export class Coalescer {
  /** By lane, for the home warp last added: the request that brings its (last) word. */
  readonly requestOfLane = new Int32Array(32);
  private readonly shift: number;

  constructor(
    lineBytes: number,
    private readonly pool: RequestPool,
  ) {
    this.shift = sectorShift(lineBytes);
  }

  addGlobal(bundle: Bundle, addresses: Int32Array, lanes: number, bytes: number): void {
    if (bundle.kind === 'load') {
      this.addLoads(bundle, addresses, lanes);
      return;
    }
    for (let rest = lanes; rest !== 0; rest &= rest - 1) {
      const lane = lowestBit(rest);
      const address = addresses[lane];
      const byteMask = lowBits(bytes) << (address & 31);
      this.requestOfLane[lane] = this.add(bundle, address >>> 5, byteMask, false);
    }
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

  /** Neighbouring lanes mostly share a sector, and a load has no bytes to record. */
  private addLoads(bundle: Bundle, addresses: Int32Array, lanes: number): void {
    let previous = -1;
    let index = 0;
    for (let rest = lanes; rest !== 0; rest &= rest - 1) {
      const lane = lowestBit(rest);
      const sector = addresses[lane] >>> 5;
      if (sector !== previous) index = this.add(bundle, (previous = sector), 0, false);
      this.requestOfLane[lane] = index;
    }
  }

  private add(bundle: Bundle, sector: number, byteMask: number, local: boolean): number {
    // What bypasses the L1 goes by the L2's unit, the sector.
    const shift = bundle.bypassesL1 && !local ? 0 : this.shift;
    const line = (sector >> shift) << shift;
    const within = sector - line;
    // Atomics on the same bytes cannot share a request.
    const exclusive = bundle.kind === 'atomic' ? byteMask : 0;
    const { requests } = bundle;
    let index = bundle.count - 1;
    if (exclusive === 0) while (index >= 0 && requests[index].line !== line) index--;
    else index = firstWithRoom(bundle, line, within, exclusive);
    if (index < 0) index = this.open(bundle, line, local);
    const request = requests[index];
    request.sectors |= 1 << within;
    if (byteMask !== 0) request.bytes[within] |= byteMask;
    return index;
  }

  private open(bundle: Bundle, line: number, local: boolean): number {
    const request = this.pool.take(bundle.kind, line, 0);
    request.local = local;
    request.bypassesL1 = bundle.bypassesL1 && !local;
    if (bundle.kind !== 'load') {
      for (let sector = 0; sector < MAX_SECTORS_PER_LINE; sector++) request.bytes[sector] = 0;
    }
    bundle.requests[bundle.count] = request;
    return (request.index = bundle.count++);
  }
}

function firstWithRoom(bundle: Bundle, line: number, within: number, byteMask: number): number {
  for (let index = 0; index < bundle.count; index++) {
    const request = bundle.requests[index];
    if (request.line === line && (request.bytes[within] & byteMask) === 0) return index;
  }
  return -1;
}
