import { expect, test } from 'vitest';
import { WORKLOADS } from '../../benchmarks';
import { catalog } from '../../main/catalog';
import { WORKLOAD_GROUPS } from '../../main/catalog/groups';
import { READY_STUDIES } from '../../main/catalog/studies';
import { planStudy } from '../../main/runs/plan';
import { studyDefinition } from '../../preload/study';
import { search } from '../../renderer/forms/search';
import { policyItems } from '../../renderer/forms/shelves';
import { openWorkbench } from './open-workbench';
import { scratchFolder } from './support';

test.each(READY_STUDIES)('the ready study "$name" can be run as it stands', ({ definition }) => {
  const { problems, runs } = planStudy(studyDefinition.parse(definition));
  expect(problems).toEqual([]);
  expect(new Set(runs.map(({ resolution }) => resolution.cacheKey)).size).toBe(runs.length);
});

test('each bundled workload is in one group', () => {
  expect(Object.values(WORKLOAD_GROUPS).flat().sort()).toEqual(
    WORKLOADS.map(({ id }) => id).sort(),
  );
});

test('a search finds a policy by its authors, and puts an exact id first', () => {
  const found = (query) => search(query, policyItems(catalog())).map(({ id }) => id);
  expect(found('aamodt compaction')).toEqual(['tbc']);
  expect(found('pro').length).toBeGreaterThan(1);
  expect(found('pro')[0]).toBe('pro');
});

test('a restored study does not take a name that another has since been given', async () => {
  const { workbench, ask } = openWorkbench(scratchFolder());
  const { id, name } = workbench.view().study;
  await ask('addStudy', { name: 'Kept' });
  await ask('deleteStudy', { id });
  await ask('addStudy', { name });
  expect(workbench.view().deletedStudies).toEqual([{ id, name }]);
  await ask('restoreStudy', { id });
  expect(workbench.view().studies.map((study) => study.name)).toEqual([`${name} 2`, 'Kept', name]);
});

test('a saved figure cannot replace the project', async () => {
  const { workbench, ask } = openWorkbench(scratchFolder());
  await expect(ask('saveFile', { path: workbench.project.path, base64: '' })).rejects.toThrow(
    /would replace the project/,
  );
});
