import { type Code, flatten, unsigned, type ValueType } from './code';
import { FunctionWriter } from './function-writer';
import { i32 } from './ops';

export interface Signature {
  readonly parameters: readonly ValueType[];
  readonly results: readonly ValueType[];
}

/** A function that instructions share. It joins a module when first called. */
export interface Subroutine {
  readonly signature: Signature;
  write(writer: FunctionWriter, module: ModuleWriter): void;
}

const list = (items: readonly Code[]): Code => [unsigned(items.length), items];
const name = (text: string) => list([...text].map((character) => character.charCodeAt(0)));

function hashOf(bytes: readonly number[]): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < bytes.length; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return hash;
}

/** Assembles a module that imports `host.memory` and functions, and has one table of functions. */
export class ModuleWriter {
  private readonly signatures: Signature[] = [];
  private readonly imports: readonly (readonly [string, number])[];
  private readonly functions: { signature: number; body: number[] }[] = [];
  private readonly byHash = new Map<number, number>();
  private readonly subroutines = new Map<Subroutine, number>();

  constructor(imports: Readonly<Record<string, Signature>>) {
    this.imports = Object.entries(imports).map(([key, type]) => [key, this.signatureIndex(type)]);
  }

  importIndex(wanted: string): number {
    return this.imports.findIndex(([key]) => key === wanted);
  }

  signatureIndex(signature: Signature): number {
    const index = this.signatures.indexOf(signature);
    return index < 0 ? this.signatures.push(signature) - 1 : index;
  }

  /** Returns the function's index. Identical functions share one. */
  define(type: Signature, writer: FunctionWriter): number {
    const signature = this.signatureIndex(type);
    const body = writer.bytes();
    const hash = hashOf(body);
    let index = this.byHash.get(hash);
    const twin = index === undefined ? undefined : this.functions[index];
    const same =
      twin?.signature === signature &&
      twin.body.length === body.length &&
      twin.body.every((byte, at) => byte === body[at]);
    if (index === undefined || !same) {
      index = this.functions.push({ signature, body }) - 1;
      this.byHash.set(hash, index);
    }
    return this.imports.length + index;
  }

  use(subroutine: Subroutine): number {
    let index = this.subroutines.get(subroutine);
    if (index === undefined) {
      const writer = new FunctionWriter(subroutine.signature.parameters.length);
      subroutine.write(writer, this);
      index = this.define(subroutine.signature, writer);
      this.subroutines.set(subroutine, index);
    }
    return index;
  }

  assemble(table: readonly number[], exports: Readonly<Record<string, number>>) {
    const { signatures, imports, functions } = this;
    const bytes = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
    const section = (id: number, items: readonly Code[]) => {
      bytes.push(id, 0, 0, 0, 0, 0);
      const start = bytes.length;
      const size = flatten(list(items), bytes).length - start;
      // A five-byte LEB128, filled in once the size is known.
      for (let at = 0; at < 5; at++) {
        bytes[start - 5 + at] = ((size >>> (7 * at)) & 0x7f) | (at < 4 ? 0x80 : 0);
      }
    };
    const types = signatures.map(({ parameters, results }) => [
      0x60,
      list(parameters),
      list(results),
    ]);
    const imported = imports.map(([key, type]) => [name('host'), name(key), 0, unsigned(type)]);
    const declared = functions.map(({ signature }) => unsigned(signature));
    const exported = Object.entries(exports).map(([key, index]) => [name(key), 0, unsigned(index)]);
    const bodies = functions.map(({ body }) => list(body));
    section(1, types);
    section(2, [...imported, [name('host'), name('memory'), 2, 0, 1]]);
    section(3, declared);
    section(4, [[0x70, 1, unsigned(table.length), unsigned(table.length)]]);
    section(7, exported);
    section(9, [[0, i32.const(0), 0x0b, list(table.map(unsigned))]]);
    section(10, bodies);
    return new Uint8Array(bytes);
  }
}
