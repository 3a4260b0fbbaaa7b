import { type ZodType, z } from "zod";
import { combinations } from "../../runner/job.ts";
import {
  DATASETS,
  type Dataset,
  DEFAULT_PAIRS,
  DIRECTIONS,
  type Direction,
  PAIRS,
  type Pair,
} from "./datasets.ts";

/** One adaptation task: which features, in which direction, on which two domains. */
export type OfficeTask = { dataset: Dataset; direction: Direction; pair: Pair };

export const taskFields: { [K in keyof OfficeTask]: ZodType<OfficeTask[K]> } = {
  dataset: z.literal(DATASETS),
  direction: z.literal(DIRECTIONS),
  pair: z.literal(PAIRS),
};

/** Every pair of the paper's own features that needs no other CaffeNet file than dslr's, and no Caltech. */
export const DSLR_PAIRS: Readonly<Record<Direction, readonly Pair[]>> = {
  "decaf-googlenet": ["D-A", "D-W", "D-D"],
  "googlenet-decaf": ["A-D", "W-D", "D-D"],
};

export function dslrTasks(direction: Direction): OfficeTask[] {
  return combinations({ dataset: ["paper"], direction: [direction], pair: DSLR_PAIRS[direction] });
}

export function standInTasks(direction: Direction): OfficeTask[] {
  return combinations({ dataset: ["decaf6"], direction: [direction], pair: DEFAULT_PAIRS.decaf6 });
}
