import { ELEMENT_ARRAYS } from '../../../../engine/study/workload';
import { jobFromBundle } from '../../../../engine/study/workload-file';

export const bytesOf = (data) =>
  typeof data === 'string'
    ? new TextEncoder().encode(data)
    : new Uint8Array(data.buffer, data.byteOffset, data.byteLength);

export const LAUNCH = { kernel: 'k', grid: [1], block: [1] };

export function jobOf(description, files = {}) {
  const entries = Object.entries({ 'k.ptx': '', ...files });
  return jobFromBundle({
    name: 'w.json',
    description: { source: 'k.ptx', launches: [LAUNCH], ...description },
    files: Object.fromEntries(entries.map(([path, data]) => [path, bytesOf(data)])),
  });
}

/** Runs a job on a GPU that records its calls. `kernel` stands in for every kernel. */
export function record(job, kernel = undefined) {
  const memory = {};
  const calls = [];
  const launches = [];
  const symbols = [];
  const place = (call, name, data) => {
    calls.push(`${call} ${name}`);
    memory[name] = data;
    return {
      name,
      address: 0x1000 * Object.keys(memory).length,
      read: () => data.slice(),
      write: (values, offset) => data.set(values, offset),
    };
  };
  const outputs = job.run({
    upload: (name, data) => place('upload', name, data.slice()),
    allocate: (name, type, count) => place('allocate', name, new ELEMENT_ARRAYS[type](count)),
    setSymbol(name, data) {
      calls.push(`set ${name}`);
      symbols.push(data);
    },
    launch(launch) {
      calls.push(`launch ${launch.kernel}`);
      launches.push(launch);
      kernel?.(launch, memory);
    },
  });
  return { outputs, calls, launches, symbols };
}

/** What a buffer holds when the kernels start. */
export const contentsOf = (buffer, files = {}) => [
  ...record(jobOf({ buffers: { x: buffer } }, files)).outputs.x,
];
