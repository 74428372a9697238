import { setFlagsFromString } from 'node:v8';
import { v8Settings } from '../../engine/v8-settings';

let isTuned = false;

/** Call it late: a script that is loaded afterwards cannot use code that was cached without it. */
export function tuneCompiler(): void {
  if (!isTuned) for (const setting of v8Settings(process.versions.v8)) setFlagsFromString(setting);
  isTuned = true;
}
