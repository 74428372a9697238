import { shallowRef, watch } from 'vue';
import type { Trace } from '../../../engine/inspect/questions';
import { formatCount } from '../../../engine/study/metrics';
import { useNotices } from '../../stores/notices';
import { useInspection } from '../store';
import { type Cursor, cursorOf, type Step, stepFrom } from './stepping';
import {
  around,
  centreOf,
  CLOSE_SPAN,
  contains,
  DETAIL_SPAN,
  reveal,
  type Viewport,
} from './viewport';

export interface Track {
  design(): string;
  view(): Viewport;
  trace(): Trace | undefined;
  move(view: Viewport): void;
}

interface Pending {
  step: Step;
  start: Cursor;
  /** It waits for a trace that has this cycle. */
  needs: number;
  /** Only the first trace may lead to another, since each takes a re-run. */
  mayGoOn: boolean;
}

/** Steps through one design's issues, moving on to the next trace where this one ends. */
export function useStepping(track: Track) {
  const inspection = useInspection();
  const pending = shallowRef<Pending>();

  function pick(index: number): void {
    inspection.cursor = { design: track.design(), ...cursorOf(track.trace()!, index) };
  }

  /** From the cursor if that is on the screen, and otherwise from the middle. */
  function step(wanted: Step): void {
    if (pending.value) return;
    const view = track.view();
    const { cursor } = inspection;
    const start =
      cursor && contains(view, cursor.cycle)
        ? { cycle: cursor.cycle, order: cursor.design === track.design() ? cursor.order : 0 }
        : { cycle: Math.floor(centreOf(view)), order: -1 };
    if (view.span > DETAIL_SPAN) track.move(around(start.cycle, CLOSE_SPAN));
    pending.value = { step: wanted, start, needs: start.cycle, mayGoOn: true };
  }

  function carryOut(trace: Trace, { step, start, mayGoOn }: Pending): Pending | undefined {
    const index = stepFrom(trace, start, step, inspection.followed);
    const forwards = step.direction > 0;
    const beyond = forwards ? trace.next : trace.previous;
    if (index !== undefined) {
      pick(index);
      track.move(reveal(track.view(), trace.issues[index].cycle));
    } else if (beyond !== undefined && mayGoOn) {
      track.move(around(beyond, track.view().span));
      return { step, start, needs: beyond, mayGoOn: false };
    } else {
      const what = `${forwards ? 'later' : 'earlier'} ${step.toBranch ? 'branch' : 'issue'}`;
      const whose = inspection.followed ? 'This warp' : 'This SM';
      const limit = formatCount(forwards ? trace.to : trace.from);
      const reach = beyond === undefined ? '' : ` as far as cycle ${limit}`;
      useNotices().show({ text: `${whose} has no ${what}${reach}.` });
    }
    return undefined;
  }

  watch(
    [pending, track.trace, track.view],
    ([waiting, trace, view]) => {
      if (!waiting) return;
      if (trace && waiting.needs >= trace.from && waiting.needs < trace.to)
        pending.value = carryOut(trace, waiting);
      else if (!contains(view, waiting.needs)) pending.value = undefined;
    },
    { flush: 'post' },
  );

  return { pick, step };
}
