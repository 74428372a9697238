import { Refusal } from '../../ptx/diagnostics';
import type { Opcode } from '../../ptx/opcode';
import { type ScalarType, typeNamed } from '../../ptx/types';

/** Hands out an instruction's modifiers. One that nobody takes is refused, never ignored. */
export class Modifiers {
  private readonly left: string[];

  constructor(private readonly instruction: Opcode) {
    this.left = [...instruction.modifiers];
  }

  has(name: string): boolean {
    return this.oneOf([name]) !== undefined;
  }

  oneOf<const Name extends string>(names: readonly Name[]): Name | undefined {
    return this.take((modifier) => names.includes(modifier as Name)) as Name | undefined;
  }

  required<const Name extends string>(names: readonly Name[]): Name {
    const found = this.oneOf(names);
    if (!found) throw this.refusal(`it needs one of .${names.join(', .')}`);
    return found;
  }

  /** Takes those that change nothing here, such as cache hints. */
  discard(pattern: RegExp): void {
    while (this.take((modifier) => pattern.test(modifier)));
  }

  /** The next type, which `allowed` must match by name. */
  type(allowed: RegExp): ScalarType {
    const type = typeNamed(this.take((modifier) => typeNamed(modifier) !== undefined) ?? '');
    if (!type) throw this.refusal('it lacks a type that is supported');
    if (!allowed.test(type.name)) throw this.refusal(`it cannot take .${type.name}`);
    return type;
  }

  /** Looks at the first type without taking it. */
  peekType(): ScalarType | undefined {
    return this.left.map(typeNamed).find(Boolean);
  }

  get allTaken(): boolean {
    return this.left.length === 0;
  }

  finish(): void {
    if (!this.allTaken) throw this.refusal(`it cannot take .${this.left[0]}`);
  }

  refusal(reason?: string): Refusal {
    const { opcode } = this.instruction;
    return new Refusal(`'${opcode}' is not supported${reason ? `: ${reason}` : ''}`);
  }

  private take(wanted: (modifier: string) => boolean): string | undefined {
    const index = this.left.findIndex(wanted);
    return index < 0 ? undefined : this.left.splice(index, 1)[0];
  }
}
