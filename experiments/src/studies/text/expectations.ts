import { mean, min } from "simple-statistics";
import type { Expectations } from "../../report/expectations.ts";
import { frameOf, meanWhere, numbers, where } from "../../report/frame.ts";
import type { Target } from "../../report/targets.ts";
import type { Row } from "../../runner/types.ts";
import { CORPORA } from "./analysis.ts";
import { DATASETS, HELD_OUT } from "./corpora.ts";

export const expectations: Expectations = {
  cell: ({ dataset }) => String(dataset),
  baselines: ["lsa-kmeans", "itcc"],
  floors: {
    accuracy: {
      atLeast: {
        "cstr/coot": 51,
        "classic3/coot": 62,
        "cstr/coot-free": 85,
        "classic3/coot-free": 98,
        "classic3-small/coot-free": 70,
        "tdt2,webace-small,tdt2-short/coot-free": 55,
        "webace,reuters,reuters-2/coot-free": 45,
      },
    },
    nmi: {
      atLeast: {
        "cstr/coot": 0.27,
        "classic3/coot": 0.29,
        "cstr/coot-free": 0.75,
        "classic3/coot-free": 0.935,
        "webace/coot-free": 0.62,
        "tdt2/coot-free": 0.81,
        "reuters,reuters-2/coot-free": 0.33,
        "classic3-small,webace-small,tdt2-short/coot-free": 0.5,
      },
    },
  },
  targets,
};

function targets(rows: readonly Row[]): Target[] {
  const frame = frameOf(rows);
  const meanOf = (dataset: string, variant: string): number | undefined =>
    meanWhere(frame, { dataset, variant }, "nmi");
  const information = (dataset: string, required: number, aim: number): Target => ({
    name: `coot-free on ${CORPORA[dataset]}: mean NMI of the rows`,
    bound: "at least",
    required,
    aim,
    decimals: 4,
    measured: meanOf(dataset, "coot-free"),
  });
  const lead = (
    which: string,
    datasets: readonly string[],
    summarise: (leads: number[]) => number,
  ): Omit<Target, "required"> => {
    const leads = datasets.flatMap((dataset) => {
      const [ours, rival] = ["coot-free", "lsa-kmeans"].map((variant) => meanOf(dataset, variant));
      return ours === undefined || rival === undefined ? [] : [ours - rival];
    });
    return {
      name: `coot-free's lead in NMI over tf-idf, SVD and k-means: ${which}`,
      bound: "at least",
      decimals: 4,
      measured: leads.length > 0 ? summarise(leads) : undefined,
    };
  };
  const times = numbers(where(frame, { dataset: "classic3", variant: "coot-free" }), "seconds");
  return [
    information("cstr", 0.75, 0.8),
    information("classic3", 0.935, 0.96),
    { ...lead("the least of any task", DATASETS, min), required: -0.02, aim: 0 },
    { ...lead("the mean of WebACE, TDT2 and Reuters", ["webace", "tdt2", "reuters"], mean), required: 0.03 },
    { ...lead("the mean of the held-out tasks", HELD_OUT, mean), required: 0.03 },
    {
      name: "coot-free on Classic3: seconds of the slowest fit",
      bound: "at most",
      required: 5,
      decimals: 2,
      measured: times.length > 0 ? Math.max(...times) : undefined,
    },
  ];
}
