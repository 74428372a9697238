import { basename, dirname, extname, resolve } from 'node:path';
import { InputError } from '../../engine/errors';
import { ptxFileName, type WorkloadBundle } from '../../engine/study/workload-file/job';
import { parseJson } from '../../engine/study/workload-file/json';
import { LIMITS, tooLarge } from '../../engine/study/workload-file/limits';
import { Place } from '../../engine/study/workload-file/place';
import { dataFilesOf } from '../../engine/study/workload-file/references';
import { parseDescription } from '../../engine/study/workload-file/validate';
import { readBytes, readText } from './read-file';

/** Room for a full device and as much again that is expected of it. */
const MAX_BUNDLE_BYTES = 2 * LIMITS.bufferBytes;

export interface KernelSource {
  ptx: string;
  /** Names the PTX in messages. */
  fileName: string;
  /** The text of a `.cu` file. */
  cuda?: string;
}

/** Reads a `.ptx` file, or compiles a `.cu` file with nvcc. Throws InputError. */
export async function readKernelSource(path: string): Promise<KernelSource> {
  const fileName = ptxFileName(path);
  switch (extname(path).toLowerCase()) {
    case '.ptx':
      return { ptx: await readText(path), fileName };
    case '.cu': {
      const { compileCuda } = await import('./nvcc');
      const cuda = await readText(path);
      return { ptx: await compileCuda(cuda, path), fileName, cuda };
    }
    default:
      throw new InputError(`${path} is not a kernel source, whose name ends in .ptx or .cu.`);
  }
}

/** Reads a workload file and all that it names. `jobFromBundle` checks their contents. */
export async function readWorkloadFile(path: string): Promise<WorkloadBundle> {
  const name = basename(path);
  const description = parseDescription(
    parseJson(await readText(path), name, ['source', 'file']),
    name,
  );
  const locate = (relative: string) => resolve(dirname(path), relative.replaceAll('\\', '/'));

  const files = new Map<string, Uint8Array>();
  let total = 0;
  for (const { path: file, place, maxBytes } of dataFilesOf(description, name)) {
    if (files.has(file)) continue;
    const bytes = await readBytes(locate(file), maxBytes).catch((error) => place.rethrow(error));
    total += bytes.length;
    if (total > MAX_BUNDLE_BYTES)
      throw place.error(`With this file, ${tooLarge(total, MAX_BUNDLE_BYTES)}`);
    files.set(file, bytes);
  }
  const { ptx, cuda } = await readKernelSource(locate(description.source)).catch((error) =>
    new Place(name).at('source').rethrow(error),
  );
  files.set(description.source, new TextEncoder().encode(ptx));
  return { name, description, files: Object.fromEntries(files), cuda };
}

/** Reads a machine file's JSON, which `resolveMachine` checks. Throws InputError. */
export async function readMachineFile(path: string): Promise<Record<string, unknown>> {
  const json = parseJson(await readText(path), basename(path));
  if (typeof json !== 'object' || json === null || Array.isArray(json))
    throw new InputError(`${basename(path)}: A machine file must be a JSON object.`);
  return json as Record<string, unknown>;
}
