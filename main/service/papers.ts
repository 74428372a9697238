import type { HandlersOf } from '../../preload/contract';
import type { PAPER_REQUESTS } from '../../preload/papers';
import type { Workbench } from './workbench';

export function paperHandlers(workbench: Workbench): HandlersOf<keyof typeof PAPER_REQUESTS> {
  void workbench;
  return {};
}
