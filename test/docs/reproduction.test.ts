import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { fillSections } from '../../benchmarks/speed/generated';
import { verdictOf } from '../../engine/study/claims';
import { BIBLIOGRAPHY } from '../../main/reproduce/record';
import { reproductionSections } from '../../main/reproduce/sections';
import { claimKey } from '../../preload/papers';

const { papers, recorded, causes } = BIBLIOGRAPHY;

it('has a page that matches the record (npm run docs rewrites it)', async () => {
  const page = readFileSync('docs/reproduction.md', 'utf8');
  await expect(fillSections(page, reproductionSections(BIBLIOGRAPHY))).toMatchFileSnapshot(
    '../../docs/reproduction.md',
  );
});

it("has a record of today's claims, judged by today's rule", () => {
  const stated = papers.flatMap((paper) =>
    paper.experiments.flatMap(({ claims, workloads: all }) =>
      claims.map(({ id, text, paperValue, workloads = all }) => [
        paper.id,
        id,
        text,
        paperValue,
        workloads,
      ]),
    ),
  );
  expect(
    recorded.map(({ paper, id, claim, paperValue, byWorkload }) => [
      paper,
      id,
      claim,
      paperValue,
      Object.keys(byWorkload),
    ]),
  ).toEqual(stated);
  for (const { paperValue, measured, verdict } of recorded)
    expect(verdict).toBe(verdictOf(paperValue, measured ?? NaN));
});

it('gives a cause for each disagreement, and for nothing else', () => {
  const disagreements = recorded.filter(({ verdict }) => verdict === 'not-reproduced');
  expect(Object.keys(causes)).toEqual(disagreements.map(claimKey));
});
