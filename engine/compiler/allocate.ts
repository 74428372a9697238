import type { Register } from '../ptx/module';
import { PRED } from '../ptx/types';
import { type Effects, isRegister, type Values } from './effects';
import type { FlowGraph } from './flow';
import type { Liveness } from './liveness';

export interface Allocation {
  /** A row for each 32-bit word, lowest first. For a predicate, the index of its mask. */
  readonly slots: ReadonlyMap<Register, readonly number[]>;
  readonly rows: number;
  readonly predicates: number;
  /** By position, the registers whose values must outlast a call. */
  readonly liveAcrossCall: ReadonlyMap<number, readonly Register[]>;
}

/** Colours the interference graph greedily, in order of first appearance. Nothing is spilled. */
export function allocateRegisters(
  { statements }: FlowGraph,
  effects: readonly Effects[],
  values: Values,
  signature: readonly number[],
  liveness: Liveness,
): Allocation {
  /** For each register, lists of those that it must not overwrite. */
  const rivals = values.all.map((): (readonly number[])[] => []);
  // A call writes all the parameters at once.
  for (const register of signature) rivals[register].push(signature);
  const liveAcrossCall = new Map<number, Register[]>();
  liveness.forEach((live, position) => {
    const { writes } = effects[position];
    for (let index = 0; index < writes.length; index++) rivals[writes[index]].push(live, writes);
    if (statements[position].name !== 'call') return;
    liveAcrossCall.set(position, live.map((number) => values.all[number]).filter(isRegister));
  });
  return { ...colour(values, rivals), liveAcrossCall };
}

function colour({ all, words }: Values, rivals: readonly (readonly number[])[][]) {
  const chosen: number[][] = [];
  const slots = new Map<Register, number[]>();
  /** The rivals that a register learns of from those coloured before it. */
  const told = all.map((): number[] => []);
  const takenFor: number[] = [];
  const avoid = (number: number, others: readonly number[]) => {
    for (let index = 0; index < others.length; index++) {
      const other = others[index];
      // Predicates and rows lie apart.
      if ((words[other] === 0) !== (words[number] === 0)) continue;
      if (other > number) {
        told[other].push(number);
        continue;
      }
      for (let word = 0; word < chosen[other].length; word++)
        takenFor[chosen[other][word]] = number;
    }
  };
  const counts = { rows: 0, predicates: 0 };
  all.forEach((value, number) => {
    const own: number[] = [];
    chosen.push(own);
    if (!isRegister(value)) return;
    for (let at = 0; at < rivals[number].length; at++) avoid(number, rivals[number][at]);
    avoid(number, told[number]);
    for (let slot = 0; own.length < (words[number] || 1); slot++) {
      if (takenFor[slot] !== number) own.push(slot);
    }
    const file = value.type === PRED ? 'predicates' : 'rows';
    counts[file] = Math.max(counts[file], own[own.length - 1] + 1);
    slots.set(value, own);
  });
  return { slots, ...counts };
}
