import { movesArgument } from '../../compiler/classify';
import { CARRY } from '../../compiler/effects';
import { Refusal } from '../../ptx/diagnostics';
import type { Operand, RegisterOperand, Statement, StateSpace } from '../../ptx/module';
import type { Opcode } from '../../ptx/opcode';
import { PRED, U64 } from '../../ptx/types';
import { CLOCK_REGISTERS } from '../special-registers';
import type { Places, WordSource } from './places';

/**
 * A statement is split into its form and a record of numbers: where its registers lie, and what its
 * literals are. Statements of one form share a function, which reads the record as it runs. A
 * definition sees only the form, so it cannot build in a number that is another statement's.
 */

/** The operand as written, for `RecordReader` alone. As a symbol, it is no part of a form's key. */
export const WRITTEN = Symbol('written');

/** An operand without its numbers. `field` is where in the record they begin. */
export type Shape = { readonly [WRITTEN]: Operand } & (
  | {
      readonly kind: 'register';
      readonly field: number;
      readonly rows: number;
      readonly selector: string | undefined;
      readonly minus: boolean | undefined;
    }
  | { readonly kind: 'predicate'; readonly field: number; readonly negated: boolean }
  /** Two fields, the low word first. */
  | { readonly kind: 'integer'; readonly field: number }
  | { readonly kind: 'float'; readonly field: number; readonly width: 32 | 64 }
  /** A variable or a name. `words` holds fields in place of numbers, if it has a value. */
  | {
      readonly kind: 'symbol';
      readonly words: readonly WordSource[] | undefined;
      readonly space: StateSpace | undefined;
    }
  /** The two fields are its offset. */
  | { readonly kind: 'address'; readonly base: Shape | undefined; readonly field: number }
  | { readonly kind: 'vector' | 'list' | 'pair'; readonly elements: readonly Shape[] }
  | { readonly kind: 'sink' }
);

export const SINK: Shape = { kind: 'sink', [WRITTEN]: { kind: 'sink' } };

export interface Form extends Opcode {
  readonly guard: Shape | undefined;
  readonly operands: readonly Shape[];
  /** The carry flag, in a function that has one. */
  readonly carry: Shape | undefined;
  /** It is a `.param` access that goes to the thread's frame. */
  readonly movesArgument: boolean;
  readonly readsClock: boolean;
  /** As its kernel's. */
  readonly alwaysFlushes: boolean;
}

/** Equal for the forms that a definition cannot tell apart. */
export const keyOf = (form: Form): string => JSON.stringify(form);

const CARRY_OPERAND: RegisterOperand = { kind: 'register', register: CARRY, negated: false };

/** Splits the statements of one function, and adds their records to `fields`. */
export class FormReader {
  private readonly hasCarry: boolean;
  private recordStart = 0;
  private readsClock = false;

  constructor(
    private readonly places: Places,
    private readonly fields: number[],
  ) {
    this.hasCarry = places.offsetsOf(CARRY).length > 0;
  }

  read(statement: Statement): Form {
    this.recordStart = this.fields.length;
    this.readsClock = false;
    return {
      opcode: statement.opcode,
      name: statement.name,
      modifiers: statement.modifiers,
      guard: statement.guard && this.shapeOf(statement.guard),
      operands: this.shapesOf(statement.operands),
      carry: this.hasCarry ? this.shapeOf(CARRY_OPERAND) : undefined,
      movesArgument: movesArgument(statement, this.places.routine.func),
      readsClock: this.readsClock,
      alwaysFlushes: this.places.kernel.alwaysFlushes,
    };
  }

  private shapesOf(operands: readonly Operand[]): Shape[] {
    return operands.map((operand) => this.shapeOf(operand));
  }

  private shapeOf(operand: Operand): Shape {
    const field = this.fields.length - this.recordStart;
    switch (operand.kind) {
      case 'register': {
        const { register, negated, selector, minus } = operand;
        this.places.offsetsOf(register, this.fields);
        if (register.type === PRED)
          return { kind: 'predicate', field, negated, [WRITTEN]: operand };
        const rows = this.fields.length - this.recordStart - field;
        return { kind: 'register', field, rows, selector, minus, [WRITTEN]: operand };
      }
      case 'integer':
        this.addLong(operand.value);
        return { kind: 'integer', field, [WRITTEN]: operand };
      case 'float':
        this.addLong(operand.bits);
        return { kind: 'float', field, width: operand.width, [WRITTEN]: operand };
      case 'address':
        this.addLong(operand.offset);
        return {
          kind: 'address',
          field,
          base: operand.base && this.shapeOf(operand.base),
          [WRITTEN]: operand,
        };
      case 'variable': {
        // A `.param` variable that is not the kernel's lies in local memory.
        const { variable } = operand;
        const space = this.places.routine.frame.has(variable) ? 'local' : variable.space;
        return { kind: 'symbol', words: this.addWords(operand), space, [WRITTEN]: operand };
      }
      case 'name': {
        this.readsClock ||= CLOCK_REGISTERS.has(operand.name);
        const words = operand.label ? undefined : this.addWords(operand);
        return { kind: 'symbol', words, space: undefined, [WRITTEN]: operand };
      }
      case 'sink':
        return SINK;
      default:
        return {
          kind: operand.kind,
          elements: this.shapesOf(operand.elements),
          [WRITTEN]: operand,
        };
    }
  }

  private add(value: number): number {
    return this.fields.push(value) - 1 - this.recordStart;
  }

  private addLong(value: bigint): void {
    this.fields.push(Number(BigInt.asIntN(32, value)), Number(BigInt.asIntN(32, value >> 32n)));
  }

  private addWords(operand: Operand): WordSource[] | undefined {
    try {
      return this.places.words(operand, U64).map(({ row, plus }) => ({
        row: row === undefined ? undefined : this.add(row),
        plus: plus === undefined ? undefined : this.add(plus),
      }));
    } catch (error) {
      // Only a definition that wants the value refuses it.
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }
}
