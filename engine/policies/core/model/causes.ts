import type { SlotCause } from '../../../study/result';

/** Why a scalar core left a slot unused. They are numbered, so that counting them is cheap. */
export const CAUSES: readonly SlotCause[] = [
  'idle',
  'barrier',
  'fetch',
  'gated',
  'dependence',
  'memory',
  'loadStoreBusy',
  'aluBusy',
  'sfuBusy',
];
export const IDLE = CAUSES.indexOf('idle');
/** Includes the saving and restoring of threads. */
export const BARRIER = CAUSES.indexOf('barrier');
export const FETCH = CAUSES.indexOf('fetch');
/** The refill after a load was flushed. */
export const ALIAS_FLUSH = CAUSES.indexOf('gated');
export const DEPENDENCE = CAUSES.indexOf('dependence');
export const MEMORY = CAUSES.indexOf('memory');
export const LOAD_STORE_BUSY = CAUSES.indexOf('loadStoreBusy');
export const ALU_BUSY = CAUSES.indexOf('aluBusy');
export const SFU_BUSY = CAUSES.indexOf('sfuBusy');
