import { leavesOf, type Operand, type Register, type Statement } from '../ptx/module';
import { PRED, wordsIn } from '../ptx/types';
import { type Effects, isRegister } from './effects';
import type { FlowGraph } from './flow';
import type { Liveness } from './liveness';

/** The stack pointer, and those that the hardware reserves. */
const RESERVED_REGISTERS = 4;
const MOST_REGISTERS = 255;

/**
 * The most 32-bit values live at once, without those that need no register on a GPU: machine
 * instructions read literals, parameters and launch sizes straight from the constant bank.
 */
export function registerPressure(
  { statements }: FlowGraph,
  effects: readonly Effects[],
  liveness: Liveness,
): number {
  const writers = new Map<Register, number>();
  for (const register of effects.flatMap(({ writes }) => writes).filter(isRegister)) {
    writers.set(register, (writers.get(register) ?? 0) + 1);
  }
  const constants = new Set<Register>();
  const isConstant = (leaf: Operand) => {
    if (leaf.kind === 'register') return constants.has(leaf.register);
    return leaf.kind !== 'name' || /^%n(tid|ctaid)/.test(leaf.name);
  };
  const copiesConstant = ({ name, modifiers, operands }: Statement) =>
    (name === 'mov' || name === 'cvta' || (name === 'ld' && modifiers.includes('param'))) &&
    operands.slice(1).flatMap(leavesOf).every(isConstant);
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

/** What ptxas might use for a kernel with this pressure, under its `.maxnreg` if it has one. */
export function estimateRegisters(pressure: number, limit = MOST_REGISTERS): number {
  return Math.max(1, Math.min(pressure + RESERVED_REGISTERS, limit, MOST_REGISTERS));
}
