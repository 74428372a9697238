import { registerSharingPaper, virtualThreadPaper } from '../papers/residency';
import { sharingTracker, sharingTrackerPrivateL2 } from '../papers/sharing-tracker';
import { sharingTrackerSharedL2 } from '../papers/sharing-tracker';
import type { Machine } from '../schema';

export const machines: readonly Machine[] = [
  registerSharingPaper,
  virtualThreadPaper,
  sharingTracker,
  sharingTrackerPrivateL2,
  sharingTrackerSharedL2,
];
