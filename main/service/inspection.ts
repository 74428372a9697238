import type { HandlersOf } from '../../preload/contract';
import type { INSPECTION_REQUESTS } from '../../preload/inspection';
import type { Workbench } from './workbench';

export function inspectionHandlers(
  workbench: Workbench,
): HandlersOf<keyof typeof INSPECTION_REQUESTS> {
  void workbench;
  return {};
}
