import type { Simulated } from "@coot/coclustering";
import { selectRows, transpose } from "@coot/core/internal/matrix";
import { z } from "zod";
import type { Study } from "../../report/study.ts";
import { combinations, commonFields, range, timed } from "../../runner/job.ts";
import type { Outcome } from "../../runner/types.ts";
import { drawBlocks, score } from "../cocluster/blocks.ts";
import { fit } from "../cocluster/methods.ts";

/** The order of the matrix's rows and columns. */
const METHODS = ["shuffled", "sorted"] as const;

const job = z.strictObject(commonFields(METHODS));

type OrderJob = z.infer<typeof job>;

export const study: Study<OrderJob> = {
  description: "A control: CCOT on D4, with the rows and columns in random order and sorted by cluster.",
  methods: METHODS,
  repeats: 100,
  flags: {},
  job,
  jobs: ({ methods, repeats, seed }) =>
    combinations({ method: methods, repeat: range(repeats), seed: [seed] }),
  data: () => [],
  run,
  protocol: ["--repeats 100"],
  recompute: { across: [] },
  analysis: () => import("./analysis.ts"),
  expectations: () => import("./expectations.ts"),
};

function run({ method, repeat, seed }: OrderJob): Outcome {
  const drawn = drawBlocks({ dataset: "D4", noise: "documented", repeat, seed });
  const blocks = method === "sorted" ? sortByCluster(drawn) : drawn;
  const { result, seconds } = timed(() => fit("ccot", blocks, { seed }));
  return { measures: { cce: score(blocks, result).cce, seconds } };
}

function sortByCluster(blocks: Simulated): Simulated {
  const { x, rowLabels, columnLabels } = blocks;
  const [rows, columns] = [rowLabels, columnLabels].map((labels) =>
    range(labels.length).sort((a, b) => labels[a] - labels[b]),
  );
  return {
    ...blocks,
    x: transpose(selectRows(transpose(selectRows(x, rows)), columns)),
    rowLabels: rows.map((row) => rowLabels[row]),
    columnLabels: columns.map((column) => columnLabels[column]),
  };
}
