const ROUNDS = 10;

/** Times two in the field of 256 elements. */
function twice(byte: number): number {
  return (byte << 1) ^ (byte & 0x80 ? 0x11b : 0);
}

/** Each byte's inverse in the field, through the affine map of FIPS 197. */
export function substitutionBox(): Uint8Array {
  const powersOfThree = [1];
  for (let i = 0; i < 255; i++) powersOfThree.push(twice(powersOfThree[i]) ^ powersOfThree[i]);
  return new Uint8Array(256).map((_, byte) => {
    const inverse = byte && powersOfThree[255 - powersOfThree.indexOf(byte)];
    const spread = inverse ^ (inverse << 1) ^ (inverse << 2) ^ (inverse << 3) ^ (inverse << 4);
    return spread ^ (spread >> 8) ^ 0x63;
  });
}

export function mixTable(box: Uint8Array): Uint32Array {
  return Uint32Array.from(box, (s) => twice(s) | (s << 8) | (s << 16) | ((twice(s) ^ s) << 24));
}

export function expandKey(key: Uint8Array, box: Uint8Array): Uint8Array {
  const keys = new Uint8Array(16 * (ROUNDS + 1));
  keys.set(key);
  for (let start = 16, constant = 1; start < keys.length; start += 16, constant = twice(constant)) {
    for (let i = 0; i < 16; i++) {
      const mixedIn = i < 4 ? box[keys[start - 4 + ((i + 1) % 4)]] : keys[start + i - 4];
      keys[start + i] = keys[start + i - 16] ^ mixedIn ^ (i ? 0 : constant);
    }
  }
  return keys;
}

/** A byte at a time, as the standard describes it, without the kernel's table. */
export function encrypt(plain: Uint8Array, keys: Uint8Array, box: Uint8Array): Uint8Array {
  const text = plain.map((byte, i) => byte ^ keys[i % 16]);
  const shifted = new Uint8Array(16);
  for (let start = 0; start < text.length; start += 16) {
    for (let round = 1; round <= ROUNDS; round++) {
      for (let i = 0; i < 16; i++) shifted[i] = box[text[start + ((i + 4 * (i % 4)) % 16)]];
      for (let i = 0; i < 16; i++) {
        const byte = round === ROUNDS ? shifted[i] : mixed(shifted, i & ~3, i);
        text[start + i] = byte ^ keys[16 * round + i];
      }
    }
  }
  return text;
}

function mixed(state: Uint8Array, column: number, i: number): number {
  const next = state[column + ((i + 1) % 4)];
  const others = state[column + ((i + 2) % 4)] ^ state[column + ((i + 3) % 4)];
  return twice(state[i]) ^ twice(next) ^ next ^ others;
}
