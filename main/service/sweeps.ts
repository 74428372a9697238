import type { HandlersOf } from '../../preload/contract';
import type { SWEEP_REQUESTS } from '../../preload/sweeps';
import type { Workbench } from './workbench';

export function sweepHandlers(workbench: Workbench): HandlersOf<keyof typeof SWEEP_REQUESTS> {
  void workbench;
  return {};
}
