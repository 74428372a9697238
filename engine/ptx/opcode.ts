export interface Opcode {
  /** As in `ld.global.u32`, which has the name `ld` and two modifiers. */
  readonly opcode: string;
  readonly name: string;
  readonly modifiers: readonly string[];
}

/** Far more than real files have between them. */
const MOST_REMEMBERED = 4096;

/** Works `derive` out once for each opcode, since a long kernel has few. */
export function byOpcode<Fact extends object>(derive: (opcode: Opcode) => Fact) {
  const known = new Map<string, Fact>();
  return (opcode: string): Fact => {
    let fact = known.get(opcode);
    if (!fact) {
      if (known.size === MOST_REMEMBERED) known.clear();
      const [name, ...modifiers] = opcode.split('.');
      // A copy, since a piece of a file's text keeps all of it in memory.
      const copy = [name, ...modifiers].join('.');
      known.set(copy, (fact = derive({ opcode: copy, name, modifiers })));
    }
    return fact;
  };
}

export const splitOpcode = byOpcode((parts) => parts);
