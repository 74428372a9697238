import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, type Ref } from 'vue';

/** Up to so many rows or columns are all drawn. */
const MOST_WHOLE = 32;
/** Enough to cover the headings, which push the first row and column along. */
const OVERSCAN = 7;

/** Which of a large table's rows or columns are near enough to be drawn, and the pixels left out. */
export function useWindow(
  scroller: Readonly<Ref<HTMLElement | null>>,
  horizontal: boolean,
  measure: () => { count: number; size: number },
) {
  const virtualizer = useVirtualizer(
    computed(() => ({
      count: measure().count,
      estimateSize: () => measure().size,
      getScrollElement: () => scroller.value,
      // A change of size must have every item measured again.
      getItemKey: (index: number) => `${measure().size} ${index}`,
      horizontal,
      overscan: OVERSCAN,
    })),
  );
  return computed(() => {
    const { count, size } = measure();
    if (count <= MOST_WHOLE) return { first: 0, end: count, before: 0, after: 0, isPartial: false };
    const items = virtualizer.value.getVirtualItems();
    const [first, end] = [items[0]?.index ?? 0, (items.at(-1)?.index ?? 0) + 1];
    return { first, end, before: first * size, after: (count - end) * size, isPartial: true };
  });
}
