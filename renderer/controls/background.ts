import type { Look } from '../figures/theme';

/** A chart's colour and hatching, in CSS. */
export function backgroundOf({ fill, hatch }: Look): string {
  if (hatch === undefined) return fill;
  return `repeating-linear-gradient(${-hatch}deg, ${fill} 0 3px, var(--surface) 3px 4px)`;
}
