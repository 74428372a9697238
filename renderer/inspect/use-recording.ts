import { onScopeDispose, shallowReactive, watch } from 'vue';
import type { Question, Recordings } from '../../engine/inspect/questions';
import type { Inspection } from '../../preload/inspection';
import { messageOf } from '../../preload/words';
import { ask } from '../bridge';
import { useWorkbench } from '../stores/workbench';

type Kind = Question['kind'];

export interface Asked<Of extends Kind> {
  workload: string;
  design: string;
  question: Question & { kind: Of };
}

export interface RecordingState<Of extends Kind = Kind> {
  /** The answer to an earlier question of the same run stays until the next has come. */
  recording?: Recordings[Of];
  warnings: string[];
  error?: string;
  loading: boolean;
  /** Simulated so far, while loading. */
  cycles: number;
}

const PROGRESS_INTERVAL_MS = 400;
/** The parts of a study that do not bear on one of its runs. */
const IRRELEVANT = { designs: undefined, baseline: undefined, sweep: undefined };

/** Several windows may share a service. */
export const newChannel = () => Math.random().toString(36).slice(2);

/** Gives undefined if the channel was cancelled, or asked something else, meanwhile. */
export async function askRecording<Of extends Kind>(channel: string, asked: Asked<Of>) {
  const answer = await ask('inspect', { channel, ...asked });
  return 'cancelled' in answer ? undefined : (answer as Inspection<Recordings[Of]>);
}

/** It fails only if the service is gone, and the re-run with it. */
export function cancelRecording(channel: string): void {
  ask('cancelInspection', { channel }).catch(() => {});
}

/** Keeps the answer to a question up to date, and cancels the re-run when it is no longer wanted. */
export function useRecording<Of extends Kind>(
  wanted: () => Asked<Of> | undefined,
): RecordingState<Of> {
  const workbench = useWorkbench();
  const channel = newChannel();
  const state: RecordingState<Of> = shallowReactive({ warnings: [], loading: false, cycles: 0 });
  let latest = 0;

  /** All that decides the run. */
  function runKey(): string | undefined {
    const asked = wanted();
    const { workloads, ...settings } = workbench.definition;
    const entry = workloads.find(({ name }) => name === asked?.workload);
    return asked && JSON.stringify([entry, asked.design, { ...settings, ...IRRELEVANT }]);
  }

  /** The service compares a re-run with this, so the warnings change with it. */
  function storedKey(): string {
    const { workload, design } = wanted() ?? {};
    const { runs } = workbench.view;
    const run = runs.find(({ result }) => result.workload === workload && result.design === design);
    return JSON.stringify([run?.result.cycles, run?.current]);
  }

  async function load(asked: Asked<Of>, turn: number): Promise<void> {
    const update = (changes: Partial<RecordingState<Of>>) =>
      turn === latest && Object.assign(state, changes);
    const showProgress = async () =>
      update({ cycles: await ask('inspectionProgress', { channel }).catch(() => 0) });
    const timer = setInterval(showProgress, PROGRESS_INTERVAL_MS);
    try {
      update({ ...(await askRecording(channel, asked)), loading: false });
    } catch (error) {
      update({ recording: undefined, warnings: [], error: messageOf(error), loading: false });
    }
    clearInterval(timer);
  }

  watch(
    [runKey, () => JSON.stringify(wanted()?.question), storedKey],
    ([run], [earlierRun]) => {
      const asked = wanted();
      if (!asked && state.loading) cancelRecording(channel);
      if (run !== earlierRun) Object.assign(state, { recording: undefined, warnings: [] });
      Object.assign(state, { error: undefined, loading: Boolean(asked), cycles: 0 });
      latest++;
      if (asked) void load(asked, latest);
    },
    // After rendering, by when an edit of the study has been sent to the service.
    { immediate: true, flush: 'post' },
  );
  onScopeDispose(() => {
    latest++;
    if (state.loading) cancelRecording(channel);
  });
  return state;
}
