import type { MemorySpace } from '../../compiler/program';
import { SPACES } from '../codegen/addresses';
import {
  CONSTANTS,
  LANES_WORDS,
  lanesOf,
  PARAMETERS,
  POINTER_ROW,
  SIZE_WORDS,
  WarpWord,
  WINDOW_BITS,
  WINDOW_SPACES,
  WINDOWS,
} from '../layout';
import type { LaunchState } from './launch-state';

/** Checks accesses one thread at a time, and explains those that are wrong. */

export interface Access {
  readonly space: MemorySpace;
  readonly address: number;
  readonly bytes: number;
  readonly verb: string;
}

const HOLDERS = {
  shared: "the block's shared memory",
  local: "the thread's local memory",
  const: 'constant memory',
  param: "the kernel's parameters",
};

/** Gives the space that an access falls in, its address there, and its place in WebAssembly memory. */
export function locate(launch: LaunchState, warp: number, lane: number, access: Access) {
  const { memory } = launch;
  const { bytes } = access;
  let { space, address } = access;
  if (space === 'generic') {
    const window = address - (address % 2 ** WINDOW_BITS);
    space = WINDOW_SPACES.find((other) => WINDOWS[other] === window) ?? 'global';
    if (space !== 'global') address -= window;
  }
  const fault = (kind: string, detail: string) =>
    launch.fault(
      warp,
      lane,
      `${kind} ${space} ${access.verb} of ${bytes} ${bytes === 1 ? 'byte' : 'bytes'} at ` +
        `${address < 0 ? '-' : ''}0x${Math.abs(address).toString(16)}: ${detail}`,
    );

  let offset = address;
  let size: number;
  let holder: string;
  let pointer: number;
  if (space === 'global') {
    const allocation = address < 2 ** 32 ? memory.allocationAt(address) : undefined;
    if (!allocation) {
      throw fault(
        'out-of-bounds',
        address >= 0 && address < 4096 ? 'a null pointer' : 'no buffer is there',
      );
    }
    offset -= allocation.address;
    [size, holder, pointer] = [allocation.bytes, `'${allocation.name}'`, memory.pointerTo(address)];
  } else {
    size = memory.words[SIZE_WORDS[space] >> 2];
    holder = HOLDERS[space];
    if (space === 'const' || space === 'param')
      pointer = space === 'const' ? CONSTANTS : PARAMETERS;
    else pointer = memory.words[(warp + WarpWord[space]) >> 2];
    pointer += offset + (space === 'local' ? lane * size : 0);
  }
  if (offset + bytes > size) {
    throw fault('out-of-bounds', `that is byte ${offset} of ${holder}, which has ${size} bytes`);
  }
  if (address % bytes !== 0) throw fault('misaligned', `that is byte ${offset} of ${holder}`);
  if ((space === 'const' || space === 'param') && access.verb !== 'load') {
    throw fault('forbidden', `${holder} cannot be written`);
  }
  return { space, address, pointer };
}

/** The slow half of `resolveAddresses`. `highRow` is negative for 32-bit addresses. */
export function resolveOneByOne(launch: LaunchState, ...args: number[]): void {
  const [warp, mask, lowRow, highRow, lowOffset, highOffset, spaceIndex, bytes] = args;
  const { words, laneValues } = launch.memory;
  const { kind, opcode } = launch.program.instructions[launch.slot];
  const verb = kind === 'atomic' ? kind : opcode.startsWith('st') ? 'store' : 'load';
  for (const space of WINDOW_SPACES) words[LANES_WORDS[space] >> 2] = 0;
  for (const lane of lanesOf(mask)) {
    const low = (words[(lowRow >> 2) + lane] >>> 0) + (lowOffset >>> 0);
    const high =
      highRow < 0 ? 0 : (words[(highRow >> 2) + lane] + highOffset + (low >= 2 ** 32 ? 1 : 0)) | 0;
    const address = high * 2 ** 32 + (low >>> 0);
    const found = locate(launch, warp, lane, { space: SPACES[spaceIndex], address, bytes, verb });
    laneValues[lane] = found.address;
    words[(POINTER_ROW >> 2) + lane] = found.pointer;
    if (found.space !== 'global') words[LANES_WORDS[found.space] >> 2] |= 1 << lane;
  }
}
