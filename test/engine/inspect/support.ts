import { inspect } from '../../../engine/inspect';
import { resolveDesign } from '../../../engine/study/design';

export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Gives a function that answers questions about one run. */
export function inspecting(job, design = 'pdom+gto', overrides = [], options = {}) {
  const resolved = resolveDesign(design, { base: 'fermi', overrides });
  return (kind, rest = {}) => inspect({ kind, ...rest }, job, resolved, options).recording;
}
