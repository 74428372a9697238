export const INSPECTION_REQUESTS = {};

export type InspectionOutputs = Record<never, never>;
