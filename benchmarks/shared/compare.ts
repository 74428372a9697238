import type { Elements, Outputs } from '../../engine/study/workload';

/** What each output must hold. */
export type Expected<Answer extends Outputs> = { readonly [Name in keyof Answer]: Elements };

/** Names the first element that is not the reference's, or is further from it than `tolerance`. */
export function firstDifference(
  outputs: Outputs,
  expected: Outputs,
  tolerance?: number,
): string | undefined {
  for (const [name, wanted] of Object.entries(expected)) {
    const found = outputs[name];
    if (found?.length !== wanted.length)
      return `${name} has ${found?.length ?? 'no'} elements, but should have ${wanted.length}.`;
    for (let i = 0; i < wanted.length; i++) {
      const agrees =
        tolerance === undefined
          ? Object.is(found[i], wanted[i])
          : Math.abs(Number(found[i]) - Number(wanted[i])) <= tolerance;
      if (!agrees) return `${name}[${i}] is ${found[i]}, but should be ${wanted[i]}.`;
    }
  }
  return undefined;
}
