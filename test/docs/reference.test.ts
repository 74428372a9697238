import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { POLICIES } from '../../engine/policies';
import { referencePages } from '../../main/reference/pages';

it('has reference pages that match the declarations (npm run docs rewrites them)', async () => {
  for (const [path, text] of Object.entries(referencePages())) {
    await expect(text).toMatchFileSnapshot(`../../docs/reference/${path}`);
  }
  const pages = POLICIES.map(({ id }) => `${id}.md`);
  expect(readdirSync('docs/reference/policies').filter((name) => !pages.includes(name))).toEqual(
    [],
  );
});
