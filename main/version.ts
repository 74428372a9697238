declare const __APP_VERSION__: string;
declare const __ENGINE_VERSION__: string;

export const APP_VERSION = __APP_VERSION__;

/** A hash of the engine's and the benchmarks' sources. Results are reused only within one. */
export const ENGINE_VERSION = __ENGINE_VERSION__;
