export const SWEEP_REQUESTS = {};

export type SweepOutputs = Record<never, never>;
