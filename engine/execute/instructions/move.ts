import { Refusal } from '../../ptx/diagnostics';
import { B32, F32, PRED, resized, S32, type ScalarType, wordsIn } from '../../ptx/types';
import type { Shape } from '../codegen/form';
import { byWords, type Group, groups, mapGroups, type Words } from '../codegen/groups';
import type { Definition } from '../codegen/instruction-writer';
import { blend, f32x4, i32, i32x4, v128 } from '../wasm/ops';
import { flushed } from './float-lanes';
import { elementsOf } from './memory';
import { NUMBERS } from './type-sets';

function partType(whole: ScalarType, parts: readonly Shape[]): ScalarType {
  const bits = whole.bits / parts.length;
  if (![1, 2, 4].includes(parts.length) || bits < 8) {
    throw new Refusal(`a .${whole.name} cannot be ${parts.length} parts`);
  }
  return resized(B32, bits);
}

/** Reads a value, or packs `{a, b}` into one. */
function readPacked(group: Group, source: Shape, type: ScalarType): Words {
  if (source.kind !== 'vector') return group.read(source, type);
  const part = partType(type, source.elements);
  const values = source.elements.flatMap((element) => group.read(element, part));
  if (part.bits >= 32) return values;
  const perWord = 32 / part.bits;
  return Array.from({ length: wordsIn(type) }, (_, word) =>
    values
      .slice(word * perWord, (word + 1) * perWord)
      .reduce((all, value, index) => v128.or(all, i32x4.shl(value, i32.const(index * part.bits)))),
  );
}

function writePacked(group: Group, destination: Shape, type: ScalarType, value: Words): void {
  if (destination.kind !== 'vector') return group.write(destination, type, value);
  const part = partType(type, destination.elements);
  destination.elements.forEach((element, index) => {
    const bit = index * part.bits;
    const words = value.slice(bit >> 5);
    group.write(element, part, bit % 32 ? [i32x4.shrU(words[0], i32.const(bit % 32))] : words);
  });
}

const mov: Definition = (w) => {
  const type = w.modifiers.type(/./);
  const [destination, source] = w.operands(2);
  if (type === PRED) return w.writeMask(destination, w.readMask(source));
  const isVector = w.form.modifiers.some((modifier) => modifier.startsWith('v'));
  const [to, from] = isVector ? elementsOf(w, destination, source) : [[destination], [source]];
  groups(w, (group) => {
    const values = from.map((element) => readPacked(group, element, type));
    to.forEach((element, index) => writePacked(group, element, type, values[index]));
  });
};

const selp: Definition = (w) => {
  const type = w.modifiers.type(NUMBERS);
  mapGroups(w, [type, type, type, PRED], (a, b, [holds]) =>
    byWords([a, b], (x, y) => blend(holds, x, y)),
  );
};

const slct: Definition = (w) => {
  const type = w.modifiers.type(NUMBERS);
  const tested = w.modifiers.type(/^[sf]32$/);
  const flushes = tested === F32 && w.flushesSingles();
  mapGroups(w, [type, type, type, tested], (a, b, [c]) => {
    const atLeast = tested === S32 ? i32x4.geS : f32x4.ge;
    const holds = w.vector(atLeast(flushes ? flushed(w, c) : c, i32x4.const(0)));
    return byWords([a, b], (x, y) => blend(holds, x, y));
  });
};

export const MOVES: Record<string, Definition> = { mov, selp, slct };
