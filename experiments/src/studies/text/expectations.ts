import type { Expectations } from "../../report/expectations.ts";
import { frameOf, meanWhere, numbers, where } from "../../report/frame.ts";
import type { Target } from "../../report/targets.ts";
import type { Row } from "../../runner/types.ts";
import { CORPORA } from "./analysis.ts";

export const expectations: Expectations = {
  cell: ({ dataset }) => String(dataset),
  baselines: [],
  floors: {
    accuracy: {
      atLeast: { "cstr/coot": 51, "classic3/coot": 62, "cstr/coot-free": 85, "classic3/coot-free": 98 },
    },
    nmi: {
      atLeast: {
        "cstr/coot": 0.27,
        "classic3/coot": 0.29,
        "cstr/coot-free": 0.75,
        "classic3/coot-free": 0.935,
      },
    },
  },
  targets,
};

function targets(rows: readonly Row[]): Target[] {
  const frame = where(frameOf(rows), { variant: "coot-free" });
  const information = (dataset: string, required: number, aim: number): Target => ({
    name: `coot-free on ${CORPORA[dataset]}: mean NMI of the rows`,
    bound: "at least",
    required,
    aim,
    decimals: 4,
    measured: meanWhere(frame, { dataset }, "nmi"),
  });
  const times = numbers(where(frame, { dataset: "classic3" }), "seconds");
  return [
    information("cstr", 0.75, 0.8),
    information("classic3", 0.935, 0.96),
    {
      name: "coot-free on Classic3: seconds of the slowest fit",
      bound: "at most",
      required: 5,
      decimals: 2,
      measured: times.length > 0 ? Math.max(...times) : undefined,
    },
  ];
}
