import {
  leavesOf,
  type Operand,
  type PtxFunction,
  type Register,
  type Statement,
  type Variable,
} from '../ptx/module';
import { PRED } from '../ptx/types';
import { addressOf, movesArgument } from './classify';

/** The flag that `add.cc` sets and `addc` reads. */
export const CARRY: Register = { name: 'carry', type: PRED };

/** What dependences pass through: a register, or an argument of a call. */
export type Value = Register | Variable;

export interface Effects {
  readonly reads: readonly Value[];
  readonly writes: readonly Value[];
}

export function isRegister(value: Value): value is Register {
  return !('space' in value);
}

const WITHOUT_DESTINATION = new Set(
  'st red bra brx bar barrier nanosleep prefetch prefetchu pmevent'.split(' '),
);
const READ_CARRY = new Set(['addc', 'subc', 'madc']);

function hasDestination({ name, modifiers, operands }: Statement): boolean {
  if (name === 'call') return operands[0]?.kind === 'list';
  return !WITHOUT_DESTINATION.has(name) || modifiers.includes('red');
}

/** The registers among the operands, and with `withArguments` the variables too. */
export function valuesIn(operands: readonly Operand[], withArguments: boolean): Value[] {
  const values: Value[] = [];
  for (const leaf of leavesOf(operands)) {
    if (leaf.kind === 'register') values.push(leaf.register);
    else if (withArguments && leaf.kind === 'variable') values.push(leaf.variable);
  }
  return values;
}

const isFirst = (value: Value, index: number, all: Value[]) => all.indexOf(value) === index;

export function effectsOf(statement: Statement, owner: PtxFunction): Effects {
  const { name, modifiers, operands, guard } = statement;
  const firstSource = hasDestination(statement) ? 1 : 0;
  const writes = valuesIn(operands.slice(0, firstSource), name === 'call');
  const reads = valuesIn(operands.slice(firstSource), name === 'call');
  if (guard) reads.push(guard.register);
  if (READ_CARRY.has(name)) reads.push(CARRY);
  if (modifiers.includes('cc')) writes.push(CARRY);
  if (name === 'ret') reads.push(...valuesIn(owner.results, true));
  if (movesArgument(statement, owner)) {
    const { base } = addressOf(statement);
    if (base?.kind === 'variable') (name === 'st' ? writes : reads).push(base.variable);
  }
  return { reads: reads.filter(isFirst), writes: writes.filter(isFirst) };
}
