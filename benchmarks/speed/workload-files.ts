import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bytesOf } from '../../engine/study/host';
import { ELEMENT_ARRAYS } from '../../engine/study/workload';
import type { DeviceBuffer, Elements, Gpu, Job } from '../../engine/study/workload';
import { runVerified } from './suite';

/** Writes a job whose host steps are fixed as a workload file, and returns the file's path. */
export function writeWorkloadFile(folder: string, name: string, job: Job): string {
  const buffers: Record<string, object> = {};
  const launches: object[] = [];
  const expect: Record<string, object> = {};
  const save = (suffix: string, content: string | Uint8Array) => {
    writeFileSync(join(folder, name + suffix), content);
    return name + suffix;
  };
  const typeOf = (data: Elements) =>
    Object.entries(ELEMENT_ARRAYS).find(([, kind]) => data instanceof kind)![0];
  const recording = (gpu: Gpu): Gpu => ({
    upload(buffer, data) {
      buffers[buffer] = { type: typeOf(data), file: save(`-${buffer}.bin`, bytesOf(data)) };
      return gpu.upload(buffer, data);
    },
    allocate(buffer, type, count) {
      buffers[buffer] = { type, count };
      return gpu.allocate(buffer, type, count);
    },
    setSymbol: (symbol, data) => gpu.setSymbol(symbol, data),
    launch(launch) {
      const args = launch.args.map((arg) =>
        typeof arg === 'object' ? (arg as DeviceBuffer).name : arg,
      );
      launches.push({ ...launch, args });
      gpu.launch(launch);
    },
  });
  const run = (gpu: Gpu) => {
    const outputs = job.run(recording(gpu));
    for (const [buffer, data] of Object.entries(outputs)) {
      expect[buffer] = { file: save(`-${buffer}-expected.bin`, bytesOf(data)) };
    }
    return outputs;
  };
  runVerified(name, { ...job, run }, 'pdom');
  const description = { source: save('.ptx', job.ptx), buffers, launches, expect };
  return join(folder, save('.json', JSON.stringify(description)));
}
