import { type ZodType, z } from "zod";
import { outcomeSchema, type Result } from "../task.ts";

/** One queue serves all experiments. A job's name is its run's, its data a `Task`, and its return value a `Reply`. */
export const QUEUE_NAME = "coot";

/** BullMQ's version check sends INFO, one of the @dangerous commands that a user may lack. */
export const QUEUE_OPTIONS = { skipVersionCheck: true } as const;

/** A worker's answer to a task that it cannot run as asked. */
export interface Refusal {
  readonly worker: string;
  /** The task's fingerprint, of code or of data, that the worker does not match. */
  readonly fingerprint: string;
  readonly reason: string;
}

/** A task is `abandoned`, and not run, if the run that submitted it is gone. */
export type Reply = Result | { readonly refusal: Refusal } | { readonly abandoned: true };

export const replySchema: ZodType<Reply> = z.union([
  z.strictObject({ outcome: outcomeSchema }),
  z.strictObject({ error: z.string() }),
  z.strictObject({ abandoned: z.literal(true) }),
  z.strictObject({
    refusal: z.strictObject({ worker: z.string(), fingerprint: z.string(), reason: z.string() }),
  }),
]);
