import { perfettoFile } from '../../../engine/inspect/perfetto';
import type { Stretch } from '../../../engine/inspect/questions';
import { exportFile } from '../../saving';
import { askRecording, newChannel } from '../use-recording';

export function exportTrace(workload: string, designs: string[], stretch: Stretch): Promise<void> {
  const name = `${workload} SM ${stretch.sm} cycles ${stretch.from}-${stretch.to - 1}`;
  return exportFile({ name, kind: 'Perfetto trace', extension: 'json' }, async () => {
    const answers = designs.map((design, process) => {
      const question = { kind: 'perfetto', process, ...stretch } as const;
      return askRecording<'perfetto'>(newChannel(), { workload, design, question });
    });
    const processes = (await Promise.all(answers)).map((answer) => answer!.recording);
    return new Blob([perfettoFile(processes, workload)]);
  });
}
