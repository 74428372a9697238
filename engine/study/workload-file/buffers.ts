import type { Elements, ElementType } from '../workload';
import { loadContents, type Files } from './contents';
import type { BufferDescription } from './description';
import { LIMITS, tooLarge } from './limits';
import { bytesPer } from './numbers';
import { quote, suggest, type Place } from './place';

export interface HostBuffer {
  name: string;
  type: ElementType;
  count: number;
  /** Undefined for zeros, which need no copy. */
  data: Elements | undefined;
}

/** In the order of the description, which is that of their addresses. */
export type HostBuffers = ReadonlyMap<string, HostBuffer>;

export function loadBuffers(
  descriptions: Readonly<Record<string, BufferDescription>>,
  files: Files,
  place: Place,
): HostBuffers {
  const entries = Object.entries(descriptions);
  let bytes = 0;
  const reserve = (name: string, type: ElementType, count: number) => {
    bytes += count * bytesPer(type);
    if (bytes > LIMITS.bufferBytes)
      throw place.at(name).error(`With this buffer, ${tooLarge(bytes, LIMITS.bufferBytes)}`);
    return count;
  };
  // Stated counts come first, so that too much is refused before any of it is built.
  for (const [name, { type, count = 0 }] of entries) reserve(name, type, count);

  const buffers = new Map<string, HostBuffer>();
  for (const [name, description] of entries) {
    const { type } = description;
    const data = loadContents(description, type, files, place.at(name));
    const count = description.count ?? reserve(name, type, data?.length ?? 0);
    buffers.set(name, { name, type, count, data });
  }
  return buffers;
}

export function findBuffer(buffers: HostBuffers, name: string, place: Place): HostBuffer {
  const buffer = buffers.get(name);
  if (buffer) return buffer;
  throw place.error(`There is no buffer ${quote(name)}. ${suggest(name, [...buffers.keys()])}`);
}
