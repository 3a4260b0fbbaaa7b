import { type ZodType, z } from "zod";
import { outcomeSchema, type Result } from "../task.ts";

/** One queue serves all experiments. Its jobs are `Task`s, and their return values are `Reply`s. */
export const QUEUE_NAME = "coot";

/** A worker's answer to a task that it cannot run as asked. */
export interface Refusal {
  readonly worker: string;
  /** The task's fingerprint, of code or of data, that the worker does not match. */
  readonly fingerprint: string;
  readonly reason: string;
}

export type Reply = Result | { readonly refusal: Refusal };

export const replySchema: ZodType<Reply> = z.union([
  z.strictObject({ outcome: outcomeSchema }),
  z.strictObject({ error: z.string() }),
  z.strictObject({
    refusal: z.strictObject({ worker: z.string(), fingerprint: z.string(), reason: z.string() }),
  }),
]);
