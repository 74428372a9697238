export type Rgb = readonly [number, number, number];

export function rgbOf(hex: string): Rgb {
  const channel = (at: number) => parseInt(hex.slice(at, at + 2), 16);
  return [channel(1), channel(3), channel(5)];
}

export function mix(from: Rgb, to: Rgb, share: number): Rgb {
  const channel = (at: number) => Math.round(from[at] + (to[at] - from[at]) * share);
  return [channel(0), channel(1), channel(2)];
}

export const css = (colour: Rgb) => `rgb(${colour.join(' ')})`;

/** As one opaque pixel of an `ImageData`, read as little-endian words. */
export const pixelOf = ([red, green, blue]: Rgb) => red | (green << 8) | (blue << 16) | (255 << 24);
