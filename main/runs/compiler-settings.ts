import { setFlagsFromString } from 'node:v8';

/** These change how the JavaScript engine compiles, and nothing that it computes. */
const SETTINGS = [
  // An issue passes through dozens of small methods, and a call costs as much as most of them.
  '--max-inlined-bytecode-size-cumulative=2000',
  '--max-inlined-bytecode-size-absolute=20000',
  '--max-inlined-bytecode-size=200',
  '--min-inlining-frequency=0.05',
  // Most loops here go round once or twice.
  '--no-turbo-loop-peeling',
  // An instruction's function is tiny and often called: compile it early, and cheaply.
  '--wasm-tiering-budget=1000000',
  '--no-wasm-loop-unrolling',
  '--no-wasm-loop-peeling',
  '--no-wasm-inlining',
];

let isTuned = false;

/** Call it late: a script that is loaded afterwards cannot use code that was cached without it. */
export function tuneCompiler(): void {
  if (!isTuned) setFlagsFromString(SETTINGS.join(' '));
  isTuned = true;
}
