import type { Label, Operand, Variable, VariableScope } from './module';
import type { ScalarType } from './types';

interface RegisterDeclaration {
  readonly type: ScalarType;
  /** 2 or 4 for a vector register, otherwise 1. */
  readonly width: number;
  /** For `%r<100>`. */
  readonly count?: number;
}

/** Of a register's index within its range. */
const MOST_DIGITS = 11;

/** The names of a module, a function or a `{ }` block. */
export class Scope implements VariableScope {
  readonly variables: Variable[] = [];
  readonly children: Scope[] = [];
  readonly labels = new Map<string, Label>();
  private readonly variablesByName = new Map<string, Variable>();
  private readonly declarations = new Map<string, RegisterDeclaration>();
  private readonly ranges = new Map<string, RegisterDeclaration>();
  /** Made on first use, since a range may declare millions. */
  private readonly registers = new Map<string, Operand>();

  constructor(private readonly parent?: Scope) {
    parent?.children.push(this);
  }

  /** Returns false if the name is taken. */
  declareRegister(name: string, declaration: RegisterDeclaration): boolean {
    const isRange = declaration.count !== undefined;
    const declared = isRange ? this.ranges : this.declarations;
    if (declared.has(name) || (!isRange && this.variablesByName.has(name))) return false;
    declared.set(name, declaration);
    return true;
  }

  /** Returns false if the name is taken. A definition completes an `.extern` declaration. */
  declareVariable(variable: Variable): boolean {
    const earlier = this.variablesByName.get(variable.name);
    if (earlier?.external) Object.assign(earlier, variable);
    if (earlier) return variable.external || earlier.initial === variable.initial;
    if (this.declarations.has(variable.name)) return false;
    this.variables.push(variable);
    this.variablesByName.set(variable.name, variable);
    return true;
  }

  /** A register, a vector of registers or a variable. */
  find(name: string): Operand | undefined {
    const variable = this.variablesByName.get(name);
    if (variable) return { kind: 'variable', variable, offset: 0 };
    return this.registers.get(name) ?? this.makeRegister(name) ?? this.parent?.find(name);
  }

  findLabel(name: string): Label | undefined {
    return this.labels.get(name) ?? this.parent?.findLabel(name);
  }

  private makeRegister(name: string): Operand | undefined {
    const declaration = this.declarations.get(name) ?? this.rangeHolding(name);
    if (!declaration) return undefined;
    const { type, width } = declaration;
    const scalar = (): Operand => ({ kind: 'register', register: { name, type }, negated: false });
    const operand: Operand =
      width > 1 ? { kind: 'vector', elements: Array.from({ length: width }, scalar) } : scalar();
    this.registers.set(name, operand);
    return operand;
  }

  private rangeHolding(name: string): RegisterDeclaration | undefined {
    const shortest = Math.max(1, name.length - MOST_DIGITS);
    for (let split = name.length - 1; split >= shortest; split--) {
      if (name[split] < '0' || name[split] > '9') break;
      const range = this.ranges.get(name.slice(0, split));
      if (range && Number(name.slice(split)) < (range.count ?? 0)) return range;
    }
    return undefined;
  }
}
