import * as z from 'zod';
import type { Question, Recording } from '../engine/inspect/questions';
import { text } from './study';

const index = z.int().min(0);
const stretch = { sm: index, from: index, to: index };

const question: z.ZodType<Question> = z
  .discriminatedUnion('kind', [
    z.object({ kind: z.enum(['timeline', 'profile', 'output']) }),
    z.object({ kind: z.literal('overview'), sm: index }),
    z.object({ kind: z.enum(['activity', 'trace']), ...stretch }),
    z.object({ kind: z.literal('perfetto'), process: index.max(1000), ...stretch }),
  ])
  .refine(
    (asked) => !('to' in asked) || asked.to > asked.from,
    'A stretch must end after it starts.',
  );

/** Names who is asking. A new question on a channel cancels the one before. */
const channel = z.object({ channel: text });

export const INSPECTION_REQUESTS = {
  /** Runs a cell of the open study again. It need not have been run before. */
  inspect: channel.extend({ workload: text, design: text, question }),
  inspectionProgress: channel,
  cancelInspection: channel,
};

export interface Inspection<Kind = Recording> {
  recording: Kind;
  /** What the reader must know before trusting it. */
  warnings: string[];
}

export interface InspectionOutputs {
  inspect: Inspection | { cancelled: true };
  /** The cycles simulated so far. */
  inspectionProgress: number;
}
