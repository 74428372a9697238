import { type Code, unsigned, ValueType } from './code';

const GET = '\x20';
const SET = '\x21';
const ONE = unsigned(1);

/** The code that reads a local variable. */
export type Local = `${typeof GET}${string}`;

const local = (index: number): Local => `${GET}${unsigned(index)}`;

/** Gathers the statements and local variables of one WebAssembly function. */
export class FunctionWriter {
  readonly parameters: Local[] = [];
  private localCount = 0;
  private declarations = '';
  private entry = '';
  private statements = '';

  constructor(parameterCount: number) {
    for (let index = 0; index < parameterCount; index++) this.parameters.push(local(index));
  }

  emit(code: Code): void {
    this.statements += code;
  }

  /** A new variable, which is zero on entry to the function. */
  zeroed(type: ValueType = ValueType.i32): Local {
    this.declarations += ONE + type;
    return local(this.parameters.length + this.localCount++);
  }

  set(variable: Local, value: Code): void {
    this.statements += value + SET + variable.slice(GET.length);
  }

  /** This and the next three evaluate `value` here, into a new variable. */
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

  /** Evaluates `value` once, before all that is emitted, and so outside any loop. */
  onEntry(type: ValueType, value: Code): Local {
    const variable = this.zeroed(type);
    this.entry += this.capture(() => this.set(variable, value));
    return variable;
  }

  /** Returns what `write` emits, for the body of a loop or a condition. */
  capture(write: () => void): Code {
    const outer = this.statements;
    this.statements = '';
    write();
    const inner = this.statements;
    this.statements = outer;
    return inner;
  }

  get body(): string {
    return `${unsigned(this.localCount)}${this.declarations}${this.entry}${this.statements}\x0b`;
  }

  private let(type: ValueType, value: Code): Local {
    const variable = this.zeroed(type);
    this.set(variable, value);
    return variable;
  }
}
