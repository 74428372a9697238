import { InputError } from '../../errors';
import { LIMITS } from '../../ptx/limits';
import { alignUp } from '../../ptx/types';
import { GLOBAL_BASE, HOME_WARP_SIZE } from '../executor';
import { ALLOCATION_ALIGNMENT } from '../image';
import { ALLOCATIONS, HEAP, LANE_ROW, MASK_VECTORS, ROW_BYTES, VALUE_ROW, Word } from '../layout';

const PAGE_BYTES = 65_536;

export interface Allocation {
  readonly name: string;
  readonly address: number;
  readonly bytes: number;
}

/** Fresh pages cost the host many times what zeroing does, so one small memory is kept for reuse. */
let spare: { wasm: WebAssembly.Memory; untouched: number } | undefined;
const MOST_SPARE_BYTES = 32 * 2 ** 20;

/** A device's WebAssembly memory. The views are replaced whenever it grows. */
export class DeviceMemory {
  private held: WebAssembly.Memory | undefined =
    spare?.wasm ?? new WebAssembly.Memory({ initial: Math.ceil(HEAP / PAGE_BYTES) + 1 });
  bytes = new Uint8Array(this.wasm.buffer);
  words = new Int32Array(this.wasm.buffer);
  laneValues = new Int32Array(this.wasm.buffer, VALUE_ROW, HOME_WARP_SIZE);
  private readonly allocations: Allocation[] = [];
  /** Where global memory ends. */
  heapEnd = HEAP;
  /** Nothing from here on was ever used, so it needs no clearing and the host keeps no pages for it. */
  private untouched = spare?.untouched ?? 0;

  constructor() {
    spare = undefined;
    this.clear(0, HEAP);
    for (let lane = 0; lane < HOME_WARP_SIZE; lane++) this.words[LANE_ROW / 4 + lane] = lane;
    for (let at = 0; at < 64; at++)
      this.words[MASK_VECTORS / 4 + at] = -((at >> (2 + (at & 3))) & 1);
  }

  get wasm(): WebAssembly.Memory {
    if (!this.held) throw new Error('a device was used after it was released');
    return this.held;
  }

  /** With `address`, the place is one that was planned for a variable. */
  allocate(name: string, bytes: number, address?: number): number {
    if (!Number.isSafeInteger(bytes) || bytes < 0) {
      throw new InputError(`buffer '${name}' cannot have ${bytes} bytes`);
    }
    const start = address === undefined ? this.heapEnd : this.pointerTo(address);
    const room = address === undefined ? Math.max(bytes, 1) : bytes;
    const end = start + alignUp(room, ALLOCATION_ALIGNMENT);
    if (end - HEAP > LIMITS.globalBytes) {
      throw new InputError(
        `buffer '${name}' of ${bytes} bytes brings global memory past the limit of ${LIMITS.globalBytes} bytes`,
      );
    }
    if (this.allocations.length === LIMITS.allocations) {
      throw new InputError(`buffer '${name}' is past the limit of ${LIMITS.allocations} buffers`);
    }
    this.clear(start, end);
    this.heapEnd = end;
    const allocation = { name, address: GLOBAL_BASE + start - HEAP, bytes };
    this.words.set([allocation.address, bytes], ALLOCATIONS / 4 + 2 * this.allocations.length);
    this.words[Word.allocations / 4] = this.allocations.push(allocation);
    return allocation.address;
  }

  /** Gives the memory up to the next device, and keeps no hold on it. Call it once. */
  release(): void {
    if (this.untouched <= MOST_SPARE_BYTES) spare = { wasm: this.wasm, untouched: this.untouched };
    this.held = undefined;
    this.bytes = new Uint8Array(0);
    this.words = this.laneValues = new Int32Array(0);
  }

  /** The last allocation that starts at or before this address. */
  allocationAt(address: number): Allocation | undefined {
    const { allocations } = this;
    let [low, high] = [0, allocations.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (allocations[middle].address <= address) low = middle + 1;
      else high = middle;
    }
    return low > 0 ? allocations[low - 1] : undefined;
  }

  pointerTo(globalAddress: number): number {
    return globalAddress - GLOBAL_BASE + HEAP;
  }

  /** Makes this range exist and hold zeros. */
  clear(start: number, end: number): void {
    if (start < this.untouched) this.bytes.fill(0, start, Math.min(end, this.untouched));
    this.untouched = Math.max(this.untouched, end);
    // A row of slack, since a vector copy also touches the words of lanes that do not run.
    const missing = end + ROW_BYTES - this.bytes.length;
    if (missing <= 0) return;
    const ahead = Math.min(this.bytes.length / 2, Math.max(0, LIMITS.totalBytes - end));
    this.wasm.grow(Math.ceil((missing + ahead) / PAGE_BYTES));
    const { buffer } = this.wasm;
    this.bytes = new Uint8Array(buffer);
    this.words = new Int32Array(buffer);
    this.laneValues = new Int32Array(buffer, VALUE_ROW, HOME_WARP_SIZE);
  }

  /** Continues a hash over a range of whole words. */
  fingerprint(start: number, end: number, seed: number): number {
    let hash = seed;
    for (let at = start / 4; at < end / 4; at++) {
      hash = Math.imul(hash ^ this.words[at], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return hash;
  }

  fillRow(row: number, value: number): void {
    // For so few words, a loop is quicker than `fill`.
    const { words } = this;
    for (let lane = 0; lane < HOME_WARP_SIZE; lane++) words[(row >> 2) + lane] = value;
  }
}
