import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { search } from '../forms/search';
import { type Item, machineItems, policyItems, workloadItems } from '../forms/shelves';
import { useWorkbench } from '../stores/workbench';

export const SHELVES = ['Studies', 'Policies', 'Workloads', 'Machines'] as const;
export type Shelf = (typeof SHELVES)[number];

/** Where the user is in the Library, which outlasts a visit to another view. */
export const useLibrary = defineStore('library', () => {
  const workbench = useWorkbench();
  const query = shallowRef('');
  const wanted = shallowRef<{ shelf: Shelf; id?: string }>({ shelf: 'Studies' });

  const found = computed((): Record<Shelf, Item[]> => {
    const { catalog } = workbench;
    const studies = catalog.studies.map(({ name, notes, definition: { workloads, designs } }) => {
      const keywords = [...workloads, ...designs].map(({ text }) => text).join(' ');
      return { id: name, name: '', about: notes, keywords };
    });
    return {
      Studies: search(query.value, studies),
      Policies: search(query.value, policyItems(catalog)),
      Workloads: search(query.value, workloadItems(catalog)),
      Machines: search(query.value, machineItems(catalog)),
    };
  });

  /** A search that empties the open shelf opens one that has something. */
  const shelf = computed(
    () =>
      [wanted.value.shelf, ...SHELVES].find((name) => found.value[name].length) ??
      wanted.value.shelf,
  );
  const shown = computed((): Item | undefined => {
    const items = found.value[shelf.value];
    return items.find(({ id }) => id === wanted.value.id) ?? items[0];
  });

  /** Follows a link, to something that the search may be hiding. */
  function open(shelf: Shelf, id: string): void {
    query.value = '';
    wanted.value = { shelf, id };
  }

  return { query, wanted, found, shelf, shown, open };
});
