import { fermi } from './fermi';
import { machines as reconvergence } from './lists/reconvergence';
import { machines as regrouping } from './lists/regrouping';
import { machines as coIssue } from './lists/co-issue';
import { machines as scheduling } from './lists/scheduling';
import { machines as residency } from './lists/residency';
import { machines as cores } from './lists/cores';
import { maxwell } from './maxwell';
import type { Machine } from './schema';
import { tesla } from './tesla';
import { volta } from './volta';

export const MACHINES: readonly Machine[] = [
  fermi,
  tesla,
  maxwell,
  volta,
  ...reconvergence,
  ...regrouping,
  ...coIssue,
  ...scheduling,
  ...residency,
  ...cores,
];
