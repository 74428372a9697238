import { PAPERS } from '../../benchmarks/papers';
import { CAUSES } from '../../benchmarks/papers/causes';
import recorded from '../../benchmarks/papers/recorded.json';
import type { Bibliography, ClaimResult } from '../../preload/papers';

export const BIBLIOGRAPHY: Bibliography = {
  papers: PAPERS,
  recorded: recorded.claims as unknown as ClaimResult[],
  causes: CAUSES,
};
