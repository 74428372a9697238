import { located, Refusal } from '../ptx/diagnostics';
import { LIMITS } from '../ptx/limits';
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
  fileName: string,
): Allocation {
  /** For each register, those that appear before it and are live at the same time. */
  const earlier = values.all.map((): number[] => []);
  const interfere = (register: number, others: readonly number[]) => {
    for (let index = 0; index < others.length; index++) {
      const other = others[index];
      if (other < register) earlier[register].push(other);
      else if (other > register) earlier[other].push(register);
    }
  };

  // A call writes all the parameters at once.
  for (const register of signature) interfere(register, signature);
  const liveAcrossCall = new Map<number, Register[]>();
  liveness.forEach((position, live) => {
    const statement = statements[position];
    if (live.length > LIMITS.liveRegisters) {
      located(fileName, statement, () => {
        throw new Refusal(`more than ${LIMITS.liveRegisters} registers are live here`);
      });
    }
    const { writes } = effects[position];
    for (let index = 0; index < writes.length; index++) {
      interfere(writes[index], live);
      if (writes.length > 1) interfere(writes[index], writes);
    }
    if (statement.name !== 'call') return;
    liveAcrossCall.set(position, live.map((number) => values.all[number]).filter(isRegister));
  });
  return { ...colour(values, earlier), liveAcrossCall };
}

function colour({ all, words }: Values, earlier: readonly (readonly number[])[]) {
  const chosen: number[][] = [];
  const slots = new Map<Register, number[]>();
  const takenFor: number[] = [];
  const counts = { rows: 0, predicates: 0 };
  all.forEach((value, number) => {
    const own: number[] = [];
    chosen.push(own);
    if (!isRegister(value)) return;
    const isPredicate = value.type === PRED;
    for (let index = 0; index < earlier[number].length; index++) {
      const other = earlier[number][index];
      if ((words[other] === 0) !== isPredicate) continue;
      for (let word = 0; word < chosen[other].length; word++)
        takenFor[chosen[other][word]] = number;
    }
    for (let slot = 0; own.length < (words[number] || 1); slot++) {
      if (takenFor[slot] !== number) own.push(slot);
    }
    const file = isPredicate ? 'predicates' : 'rows';
    counts[file] = Math.max(counts[file], own[own.length - 1] + 1);
    slots.set(value, own);
  });
  return { slots, ...counts };
}
