import type { Program } from '../compiler/program';
import type { Mechanisms } from '../core/hooks';
import type { Machine } from '../machines/schema';
import type { Parameters, ValuesOf } from '../parameters';

/** A design has at most one policy in each of these. */
export const SLOTS = {
  divergence: 'Groups threads into contexts, and decides where they reconverge.',
  scheduler: 'Chooses which ready context issues.',
  fetch: 'Chooses which empty instruction buffer is refilled.',
} as const;
export type Slot = keyof typeof SLOTS;

export interface KernelFacts {
  program: Program;
  /** The kernel relies on a warp's threads running together without `.sync`. */
  lockstep: boolean;
}

export interface Setup<Declared extends Parameters, Counter extends string> {
  parameters: ValuesOf<Declared>;
  machine: Machine;
  /** Start at zero, and appear in the results as `id.name`. */
  counters: Record<Counter, number>;
}

export interface Built extends Partial<Mechanisms> {
  /** Called at the end of the run, to work out counters that derive from others. */
  finish?(): void;
}

/** A mechanism, declared once. The command line, the forms and the reference pages derive from it. */
export interface Policy<Declared extends Parameters = Parameters, Counter extends string = string> {
  id: string;
  name: string;
  slot: Slot;
  summary: string;
  citation?: string;
  /** The preset of its paper's machine. */
  machine: string;
  parameters: Declared;
  counters: Readonly<Record<Counter, string>>;
  /** Where we depart from the paper, or settle what it leaves open. */
  departures: readonly string[];
  /** Why it cannot be right for a kernel, if it cannot. */
  notApplicable?(kernel: KernelFacts, parameters: ValuesOf<Declared>): string | undefined;
  /** Called once for a run. What it returns is called for each SM of each launch. */
  build(setup: Setup<Declared, Counter>): Built;
}

/** Infers the types of a policy's parameters and counters from their declaration. */
export function definePolicy<const Declared extends Parameters, Counter extends string>(
  policy: Policy<Declared, Counter>,
): Policy {
  return policy as Policy;
}
