import { located, Refusal } from '../ptx/diagnostics';
import { LIMITS } from '../ptx/limits';
import type { PtxFunction, Register } from '../ptx/module';
import { PRED, wordsIn } from '../ptx/types';
import { type Effects, isRegister, valuesIn } from './effects';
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
  func: PtxFunction,
  { statements }: FlowGraph,
  effects: readonly Effects[],
  liveness: Liveness,
  fileName: string,
): Allocation {
  const signature = valuesIn([...func.parameters, ...func.results], false).filter(isRegister);
  const registers = new Set(signature);
  for (const { reads, writes } of effects) {
    for (const value of writes.concat(reads)) if (isRegister(value)) registers.add(value);
  }
  const nodes = new Map(
    [...registers].map((register, order) => [
      register,
      { order, isPredicate: register.type === PRED, earlier: [] as number[] },
    ]),
  );
  const interfere = (register: Register, others: Iterable<Register>) => {
    const a = nodes.get(register);
    for (const other of others) {
      const b = nodes.get(other);
      if (!a || !b || a === b || a.isPredicate !== b.isPredicate) continue;
      if (a.order < b.order) b.earlier.push(a.order);
      else a.earlier.push(b.order);
    }
  };

  // A call writes all the parameters at once.
  for (const register of signature) interfere(register, signature);
  const liveAcrossCall = new Map<number, Register[]>();
  liveness.forEach((position, live) => {
    const statement = statements[position];
    if (live.size > LIMITS.liveRegisters) {
      located(fileName, statement, () => {
        throw new Refusal(`more than ${LIMITS.liveRegisters} registers are live here`);
      });
    }
    const written = effects[position].writes.filter(isRegister);
    for (const register of written) {
      interfere(register, live);
      if (written.length > 1) interfere(register, written);
    }
    if (statement.name === 'call') liveAcrossCall.set(position, [...live]);
  });

  const chosen: number[][] = [];
  const slots = new Map<Register, number[]>();
  const takenFor: number[] = [];
  const counts = { rows: 0, predicates: 0 };
  for (const [register, { order, isPredicate, earlier }] of nodes) {
    for (const other of earlier) for (const slot of chosen[other]) takenFor[slot] = order;
    const own: number[] = [];
    for (let slot = 0; own.length < wordsIn(register.type); slot++) {
      if (takenFor[slot] !== order) own.push(slot);
    }
    const file = isPredicate ? 'predicates' : 'rows';
    counts[file] = Math.max(counts[file], own[own.length - 1] + 1);
    chosen.push(own);
    slots.set(register, own);
  }
  return { slots, ...counts, liveAcrossCall };
}
