import { Refusal } from '../../ptx/diagnostics';
import type { Operand, Statement } from '../../ptx/module';
import type { Code } from '../wasm/code';
import { FunctionWriter } from '../wasm/function-writer';
import type { ModuleWriter, Subroutine } from '../wasm/module-writer';
import { call, i32, leave, when } from '../wasm/ops';
import type { Action, LaneFunction } from './host';
import { Modifiers } from './modifiers';
import type { Places } from './places';

/** Writes the code for one PTX instruction. */
export type Definition = (w: InstructionWriter) => void;

/** The function for one instruction. Its body runs only if some thread's guard holds. */
export class InstructionWriter extends FunctionWriter {
  readonly warp = this.parameters[0];
  /** The threads that run, after the guard. */
  readonly mask = this.parameters[1];
  readonly statement: Statement;
  readonly modifiers: Modifiers;
  action: Action | undefined;
  laneFunction: LaneFunction | undefined;
  /** The second half of a barrier or warp-sync. */
  completion: Definition | undefined;
  private readonly gathered: [Operand, Code][] = [];

  constructor(
    readonly module: ModuleWriter,
    readonly places: Places,
    /** Within its function. */
    readonly position: number,
  ) {
    super(2);
    this.statement = places.routine.graph.statements[position];
    this.modifiers = new Modifiers(this.statement);
    const { guard } = this.statement;
    if (guard) this.set(this.mask, i32.and(this.mask, this.readMask(guard)));
    this.emit(when(i32.eqz(this.mask), leave(this.mask)));
  }

  operands(least: number, most = least): readonly Operand[] {
    const { operands } = this.statement;
    if (operands.length < least || operands.length > most) {
      const wanted = least === most ? least : `${least} to ${most}`;
      throw new Refusal(`expected ${wanted} operands, found ${operands.length}`);
    }
    return operands;
  }

  /** Takes `.ftz` from an f32 instruction. */
  flushesSingles(): boolean {
    return this.modifiers.has('ftz') || this.places.kernel.alwaysFlushes;
  }

  /** A predicate for the whole warp. */
  readMask(operand: Operand): Code {
    if (operand.kind === 'integer') return i32.const(operand.value ? -1 : 0);
    const bits = i32.load(this.warp, this.places.predicate(operand));
    return operand.kind === 'register' && operand.negated ? i32.xor(bits, i32.const(-1)) : bits;
  }

  writeMask(operand: Operand, bits: Code): void {
    if (operand.kind !== 'sink') this.mergeMask(this.places.predicate(operand), bits);
  }

  /** In a loop, adds some threads' bits to a predicate. `storeGathered` writes it after the loop. */
  gatherMask(operand: Operand, bits: Code): void {
    const all = this.zeroed();
    this.set(all, i32.or(all, bits));
    this.gathered.push([operand, all]);
  }

  storeGathered(): void {
    for (const [operand, bits] of this.gathered.splice(0)) this.writeMask(operand, bits);
  }

  /** Changes the running threads' bits of a word in the warp. */
  mergeMask(offset: number, bits: Code): void {
    const old = this.int(i32.load(this.warp, offset));
    this.emit(i32.store(this.warp, offset, i32.xor(old, i32.and(i32.xor(old, bits), this.mask))));
  }

  call(subroutine: Subroutine, ...args: Code[]): Code {
    return call(this.module.use(subroutine), ...args);
  }

  /** Leaves the work to TypeScript. */
  act(action: Action): void {
    if (this.action) throw this.modifiers.refusal('it cannot read a clock');
    this.action = action;
    this.emit(call(this.module.importIndex('act'), this.warp, this.mask));
  }

  /** An i64 that TypeScript computes from up to three others. */
  compute(laneFunction: LaneFunction, a: Code, b = a, c = a): Code {
    this.laneFunction = laneFunction;
    return call(this.module.importIndex('compute'), a, b, c);
  }
}

/** The two destinations of `d|p`, of which the second may be missing. */
export function splitPair(operand: Operand): readonly Operand[] {
  return operand.kind === 'pair' ? operand.elements : [operand, { kind: 'sink' }];
}
