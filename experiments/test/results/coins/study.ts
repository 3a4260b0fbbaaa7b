import { createRandom } from "@coot/core/internal/random";
import { z } from "zod";
import { estimateOf, first, frameOf, split } from "../../../src/report/frame.ts";
import { combinations, commonFields, range, rounded, seedOf } from "../../../src/runner/job.ts";

const METHODS = ["coot", "guess"];

const analysis = {
  section: { title: "Coins", beyond: ["A study that no other code knows."] },
  analyse({ rows }) {
    const line = (runs) => [first(runs).method, estimateOf(runs, "accuracy").mean.toFixed(0)];
    return {
      beyond: [
        {
          title: "Tosses",
          header: ["Method", "Accuracy"],
          groups: [split(frameOf(rows), "method").map(line)],
        },
      ],
    };
  },
};

const expectations = {
  cell: () => "",
  baselines: ["guess"],
  floors: { accuracy: { atLeast: { coot: 80 } } },
};

export const study = {
  description: "Calls coin tosses.",
  methods: METHODS,
  repeats: 1,
  flags: {},
  job: z.strictObject(commonFields(METHODS)),
  jobs: ({ methods, repeats, seed }) =>
    combinations({ method: methods, repeat: range(repeats), seed: [seed] }),
  data: () => [],
  run({ method, repeat, seed }) {
    const luck = createRandom(seedOf("coins", repeat, seed)).uniform() / 10;
    const accuracy = rounded((method === "coot" ? 90 : 50) + luck);
    return { measures: { accuracy, seconds: 0 }, arrays: { tosses: [repeat] } };
  },
  protocol: ["--repeats 2", "--repeats 1 --seed 1"],
  recompute: { across: [] },
  analysis: async () => analysis,
  expectations: async () => ({ expectations }),
};
