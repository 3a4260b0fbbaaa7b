import { type Claim, verdictOn } from "../../report/claims.ts";
import { estimateOf, type Frame, first, keep, levels, meanWhere, split, where } from "../../report/frame.ts";
import type { Comparison } from "../../report/tolerance.ts";

const CAUSE =
  "The paper did not run its baselines: it copied their errors from Laclau et al. (2017), whose data have ten times the " +
  "noise of those that gave COOT's. [Run on the same matrices](cocluster/README.md), plain K-means makes no error at " +
  "either level of noise, so the noise does not explain the copied errors. Why they are so high: cause unknown.";

/** `frame` holds the paper's methods. Ranks are judged at the scripts' noise, at which the paper ran COOT. */
export function claimsOf(frame: Frame, comparisons: readonly Comparison[]): Claim[] {
  const own = comparisons.filter(({ method }) => method === "coot");
  const ranks = split(where(frame, { noise: "paper" }), "dataset").flatMap(rankOfCoot);
  const [d3, others] = [true, false].map((isD3) =>
    ranks.filter(({ dataset }) => (dataset === "D3") === isD3),
  );
  const describe = (list: readonly Rank[]): string =>
    list
      .map(
        ({ dataset, ahead, level, behind }) =>
          `${dataset}: COOT beats ${behind} of them, ties with ${level} and loses to ${ahead.length}`,
      )
      .join("<br>") || "No runs";
  const restsOn = "CCOT, CCOT-GW and RBC are reconstructions. K-means, which decides it, is not.";
  return [
    {
      claim: "COOT co-clusters the simulated data sets D1 to D4 with little error",
      brief: "its co-clustering errors",
      paper: `Table 3: errors of ${own.map(({ paper }) => paper.mean.toFixed(3)).join(", ") || "0 to 0.068"}`,
      ours: own.map(({ ours }) => ours.mean.toFixed(3)).join(", ") || "No runs",
      verdict: verdictOn(own.map(({ verdict }) => verdict !== "worse")),
    },
    {
      claim: "COOT beats all nine co-clustering baselines on D1, D2 and D4",
      brief: "its first place in co-clustering on three data sets",
      paper: "Table 3",
      ours: describe(others),
      verdict: verdictOn(others.map(({ ahead, level }) => ahead.length + level === 0)),
      restsOn,
      cause: CAUSE,
    },
    {
      claim: "On D3, only CCOT and CCOT-GW are ahead of COOT",
      brief: "its third place on the fourth",
      paper: "Table 3",
      ours: describe(d3),
      verdict: verdictOn(d3.map(({ ahead }) => ahead.every((method) => method.startsWith("ccot")))),
      restsOn,
      cause:
        "The reason is that of the claim before it: our baselines do far better than the copied ones. Cause unknown.",
    },
  ];
}

interface Rank {
  readonly dataset: string;
  /** The baselines with less error than COOT, and the numbers with as much and with more. */
  readonly ahead: readonly string[];
  readonly level: number;
  readonly behind: number;
}

/** Errors that print alike, to three decimals, are a tie. */
function rankOfCoot(all: Frame): Rank[] {
  const coot = meanWhere(all, { variant: "coot" }, "cce");
  const rivals = keep(all, ({ method }) => method !== "coot");
  if (coot === undefined || rivals.numRows() === 0) return [];
  const signs = split(rivals, "variant").map((runs) =>
    Math.sign(Math.round(1000 * estimateOf(runs, "cce").mean) - Math.round(1000 * coot)),
  );
  return [
    {
      dataset: String(first(all).dataset),
      ahead: levels(rivals, "variant").filter((_, k) => signs[k] < 0),
      level: signs.filter((sign) => sign === 0).length,
      behind: signs.filter((sign) => sign > 0).length,
    },
  ];
}
