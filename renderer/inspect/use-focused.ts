import { computed, type ComputedRef } from 'vue';
import type { Question } from '../../engine/inspect/questions';
import type { DesignEntry } from '../../preload/study';
import { MOST_FOCUSED } from '../stores/focus';
import { useScreen } from '../stores/screen';
import { type RecordingState, useRecording } from './use-recording';

export interface Focused<Of extends Question['kind']> {
  design: DesignEntry;
  state: RecordingState<Of>;
}

/** Asks one question of every design in focus. */
export function useFocusedRecordings<Of extends Question['kind']>(
  question: () => Question & { kind: Of },
): ComputedRef<Focused<Of>[]> {
  const screen = useScreen();
  const states = Array.from({ length: MOST_FOCUSED }, (_, at) =>
    useRecording<Of>(() => {
      const { focus } = screen;
      const design = screen.focusedDesigns[at]?.text;
      return focus && design
        ? { workload: focus.workload, design, question: question() }
        : undefined;
    }),
  );
  return computed(() => screen.focusedDesigns.map((design, at) => ({ design, state: states[at] })));
}
