export const PAPER_REQUESTS = {};

export type PaperOutputs = Record<never, never>;
