import {
  leavesOf,
  type Operand,
  type PtxFunction,
  type Register,
  type Statement,
} from '../ptx/module';
import { PRED, wordsIn } from '../ptx/types';
import { type Effects, isRegister, type Value } from './effects';
import type { FlowGraph } from './flow';
import type { Liveness } from './liveness';

/** The stack pointer, and those that the hardware reserves. */
const RESERVED_REGISTERS = 4;
/** ptxas spends registers on starting loads early. docs/ptx.md compares the estimate with it. */
const SCHEDULING_ROOM = 1.25;
const MOST_REGISTERS = 255;
/** Of the SMs that ptxas compiles for, against which it reads launch bounds. */
const TARGET_REGISTER_FILE = 65_536;

/**
 * The most 32-bit values live at once, without those that need no register on a GPU: machine
 * instructions read literals, parameters and launch sizes straight from the constant bank.
 */
export function registerPressure(
  { statements }: FlowGraph,
  effects: readonly Effects[],
  liveness: Liveness,
): number {
  const writers = new Map<Value, number>();
  for (const { writes } of effects) {
    for (const value of writes) writers.set(value, (writers.get(value) ?? 0) + 1);
  }
  const constants = new Set<Register>();
  const isConstant = (leaf: Operand) => {
    if (leaf.kind === 'register') return constants.has(leaf.register);
    return leaf.kind !== 'name' || /^%n(tid|ctaid)/.test(leaf.name);
  };
  const copiesConstant = ({ name, modifiers, operands }: Statement) =>
    (name === 'mov' || name === 'cvta' || (name === 'ld' && modifiers.includes('param'))) &&
    leavesOf(operands.slice(1)).every(isConstant);
  statements.forEach((statement, position) => {
    if (!copiesConstant(statement)) return;
    for (const register of effects[position].writes.filter(isRegister)) {
      if (writers.get(register) === 1) constants.add(register);
    }
  });

  let most = 0;
  liveness.forEach((_, live) => {
    let words = 0;
    for (const register of live) {
      if (register.type !== PRED && !constants.has(register)) words += wordsIn(register.type);
    }
    most = Math.max(most, words);
  });
  return most;
}

/** What ptxas might use for a kernel with this pressure, within its launch bounds. */
export function estimateRegisters(pressure: number, { tuning }: PtxFunction): number {
  const threads = (tuning.get('maxntid') ?? tuning.get('reqntid'))?.reduce((a, b) => a * b, 1);
  const resident = (threads ?? 0) * (tuning.get('minnctapersm')?.[0] ?? 1);
  const limit = Math.min(
    MOST_REGISTERS,
    tuning.get('maxnreg')?.[0] ?? Infinity,
    Math.floor(TARGET_REGISTER_FILE / resident),
  );
  return Math.max(1, Math.min(Math.round(pressure * SCHEDULING_ROOM) + RESERVED_REGISTERS, limit));
}
