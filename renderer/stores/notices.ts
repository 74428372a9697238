import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { messageOf } from '../../preload/words';

export interface Notice {
  text: string;
  isError?: boolean;
  action?: { label: string; run(): unknown };
}

const SHOWN_MS = 8000;
const MOST_SHOWN = 3;

/** Errors stay until they are dismissed; the rest go by themselves. */
export const useNotices = defineStore('notices', () => {
  const notices = shallowRef<Notice[]>([]);
  /** What slow thing is being waited for. */
  const busy = shallowRef<string>();

  function dismiss(notice: Notice): void {
    notices.value = notices.value.filter((other) => other !== notice);
  }

  function show(notice: Notice): void {
    const others = notices.value.filter(({ text }) => text !== notice.text);
    notices.value = [...others, notice].slice(-MOST_SHOWN);
    if (!notice.isError) setTimeout(() => dismiss(notice), SHOWN_MS);
  }

  function fail(error: unknown): void {
    show({ text: messageOf(error), isError: true });
  }

  function during<Result>(activity: string, work: Promise<Result>): Promise<Result> {
    busy.value = activity;
    return work.finally(() => (busy.value = undefined));
  }

  return { notices, busy, show, fail, dismiss, during };
});
