import { shallowRef, watchEffect } from 'vue';
import { messageOf } from '../../preload/words';

/** Asks the service whenever a form changes, and keeps only the latest answer. */
export function useCheck<Value>(check: () => Promise<Value> | undefined) {
  const value = shallowRef<Value>();
  const error = shallowRef<string>();
  watchEffect(async (onCleanup) => {
    let isLatest = true;
    onCleanup(() => (isLatest = false));
    try {
      const answer = await check();
      if (isLatest) [value.value, error.value] = [answer, undefined];
    } catch (refusal) {
      if (isLatest) error.value = messageOf(refusal);
    }
  });
  return { value, error };
}
