/** Lays out what `Control.describe` says, by the habits that the policies share. */

export interface Piece {
  text: string;
  mask?: number;
}

/** Each bracketed entry, and each PC:mask outside brackets, takes a line. */
const ENTRY = /(\([^()]*\)|\[[^[\]]*\]|(?<!\S)[\d.]+:[\da-f/]+(?!\S))/;
/** After a colon or a slash, or in the last field of a bracket of three. */
const MASK = /((?<=\d:|[\da-f]\/|^\([^,:]+, [^,:]+, (?:\w+ )*)[\da-f]{1,8}\b)/;

export function stateLines(state: string): Piece[][] {
  const lines = state
    .split(ENTRY)
    .map((line) => line.trim())
    .filter(Boolean);
  return lines.map((line) =>
    line
      .split(MASK)
      .map((text, at) => (at % 2 ? { text, mask: parseInt(text, 16) | 0 } : { text })),
  );
}
