import { type Code, flatten, unsigned, ValueType } from './code';

/** The code that reads a local variable. */
export type Local = readonly [0x20, Code];

const local = (index: number): Local => [0x20, unsigned(index)];

/** Gathers the statements and local variables of one WebAssembly function. */
export class FunctionWriter {
  readonly parameters: readonly Local[];
  private readonly locals: ValueType[] = [];
  private statements: Code[] = [];

  constructor(parameterCount: number) {
    this.parameters = Array.from({ length: parameterCount }, (_, index) => local(index));
  }

  emit(...code: Code[]): void {
    this.statements.push(code);
  }

  /** Evaluates `value` here, into a new variable. */
  let(type: ValueType, value: Code): Local {
    const variable = this.zeroed(type);
    this.set(variable, value);
    return variable;
  }

  /** A new variable, which is zero on entry to the function. */
  zeroed(type: ValueType = ValueType.i32): Local {
    return local(this.parameters.length + this.locals.push(type) - 1);
  }

  set(variable: Local, value: Code): void {
    this.statements.push([value, 0x21, variable[1]]);
  }

  int(value: Code): Local {
    return this.let(ValueType.i32, value);
  }

  long(value: Code): Local {
    return this.let(ValueType.i64, value);
  }

  double(value: Code): Local {
    return this.let(ValueType.f64, value);
  }

  vector(value: Code): Local {
    return this.let(ValueType.v128, value);
  }

  /** Returns what `write` emits, for the body of a loop or a condition. */
  capture(write: () => void): Code {
    const outer = this.statements;
    const inner: Code[] = [];
    this.statements = inner;
    write();
    this.statements = outer;
    return inner;
  }

  bytes(): number[] {
    const declarations = this.locals.map((type) => [1, type]);
    return flatten([unsigned(declarations.length), declarations, this.statements, 0x0b]);
  }
}
