import { createRandom } from "@coot/core/internal/random";
import type { DataSetName } from "@coot/data-scripts";
import { type AdaptResult, adapt } from "@coot/hda";
import { z } from "zod";
import type { Study } from "../../report/study.ts";
import { subset } from "../../runner/flags.ts";
import { combinations, commonFields, range, rounded, seedOf, timed } from "../../runner/job.ts";
import type { CommonSettings, Outcome } from "../../runner/types.ts";
import { KINDS, type Kind, type Problem } from "./problems.ts";

const METHODS = ["default"] as const;
const NAMES = Object.keys(KINDS) as Kind[];

const schema = z.strictObject({ kind: z.literal(NAMES), ...commonFields(METHODS) });

type TrustJob = z.infer<typeof schema>;

interface Settings {
  readonly kinds: readonly Kind[];
}

function jobs({ kinds, methods, repeats, seed }: Settings & CommonSettings<TrustJob["method"]>): TrustJob[] {
  return combinations({ kind: kinds, method: methods, repeat: range(repeats), seed: [seed] });
}

function solve({ source, target, sourceLabels, targetLabels, batches }: Problem): AdaptResult<string> {
  return adapt(source, target, { sourceLabels, targetLabels, batches });
}

function percentOf(rows: readonly number[], passes: (row: number) => boolean): number {
  return rounded((100 * rows.filter(passes).length) / rows.length);
}

/** A repeat seeds all kinds alike, so `outlier` is that repeat's `plain` problem with one more row. */
function run({ kind, repeat, seed }: TrustJob): Outcome {
  const problem = KINDS[kind](createRandom(seedOf("trust", repeat, seed)));
  const { truth, sourceLabels, targetLabels, special, wildRow } = problem;
  const { result, seconds } = timed(() => solve(problem));
  const hidden = range(truth.length).filter((row) => targetLabels[row] === null);
  const ordinary = hidden.filter((row) => sourceLabels.includes(truth[row]));
  const singled = hidden.filter((row) => truth[row] === special || row === wildRow);
  const isUnmatched = (row: number): boolean => result.unmatched.includes(row);
  const isRight = (row: number): boolean => result.labels[row] === truth[row] && !isUnmatched(row);
  return {
    measures: {
      accuracy: percentOf(ordinary, isRight),
      trusted: result.trusted,
      found: singled.length === 0 ? null : percentOf(singled, kind === "rare" ? isRight : isUnmatched),
      falselyUnmatched: percentOf(ordinary, isUnmatched),
      seconds,
    },
  };
}

export const study: Study<TrustJob, Settings> = {
  description: "Whether adapt knows when it is wrong, on generated problems that are made to mislead it.",
  methods: METHODS,
  repeats: 50,
  flags: { kinds: subset("the kinds of problem", NAMES) },
  job: schema,
  jobs,
  data: (): DataSetName[] => [],
  run: async (job: TrustJob): Promise<Outcome> => run(job),
  protocol: ["--repeats 50"],
  recompute: { across: ["kind"] },
  analysis: () => import("./analysis.ts"),
  expectations: () => import("./expectations.ts"),
};
