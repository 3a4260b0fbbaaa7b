import type { Row } from "../../runner/types.ts";
import type { Estimate } from "../statistics.ts";
import type { Comparison, Measure, Published, Verdict } from "../tolerance.ts";
import type { Cell, Table } from "./table.ts";

export const ABSENT = "–";

export const ARROWS: Readonly<Record<Verdict, string>> = { within: "", better: "↑", worse: "↓" };

const METHOD_NAMES: Readonly<Record<string, string>> = {
  knn: "3-NN",
  cca: "CCA by class",
  "cca-index": "CCA by row",
  kcca: "KCCA by class",
  "kcca-index": "KCCA by row",
  kmeans: "K-means",
  trinmf: "Tri-NMF",
  "coot-entropic": "COOT, entropic",
  "coot-search": "coot-search",
  "coot-free": "coot-free",
};

/** The name of a row's method, with its grid setting if it has one. */
export function methodName({ method, setting }: Row): string {
  const name = METHOD_NAMES[String(method)] ?? String(method).toUpperCase();
  return setting ? `${name} (${setting})` : name;
}

export function noiseName({ noise }: Row): string {
  return noise === "paper" ? "the paper's noise" : "the documented noise";
}

/** "mean ± deviation", or the mean alone for a single run or a figure printed without a spread. */
export function spread(figure: Published | undefined, decimals: number): string {
  if (figure === undefined) return ABSENT;
  const mean = figure.mean.toFixed(decimals);
  return "band" in figure || figure.count === 1 ? mean : `${mean} ± ${figure.deviation.toFixed(decimals)}`;
}

export function pValue(p: number | undefined): string {
  if (p === undefined) return ABSENT;
  return p < 0.001 ? "<0.001" : p.toFixed(3);
}

export function seconds({ mean }: Estimate): string {
  return mean.toFixed(mean < 0.1 ? 3 : 2);
}

/** The verdict, with its band if the paper gives no spread. */
export function verdictCell(comparison: Comparison | undefined): string {
  if (comparison === undefined) return ABSENT;
  const { paper, verdict } = comparison;
  return "band" in paper ? `${verdict} (band ${paper.band})` : verdict;
}

/** One cell for each estimate, with the best and the second best marked. Means that print alike share a mark. */
export function ranked(estimates: readonly (Estimate | undefined)[], { better, decimals }: Measure): Cell[] {
  const score = ({ mean }: Estimate): number =>
    Number(mean.toFixed(decimals)) * (better === "higher" ? 1 : -1);
  const podium = [...new Set(estimates.flatMap((each) => (each ? [score(each)] : [])))].sort((a, b) => b - a);
  return estimates.map((each) => {
    const text = spread(each, decimals);
    const rank = each && (["best", "second"] as const)[podium.indexOf(score(each))];
    return rank ? { text, rank } : text;
  });
}

export function verdictTable(title: string, comparisons: readonly Comparison[]): Table {
  const lines = comparisons.map((comparison) => {
    const { figure, paper, ours, tolerance, measure } = comparison;
    const { decimals } = measure;
    return [
      figure,
      spread(paper, decimals),
      spread(ours, decimals),
      tolerance.toFixed(decimals),
      verdictCell(comparison),
    ];
  });
  return { title, header: ["Figure", "Paper", "Ours", "Tolerance", "Verdict"], groups: [lines] };
}
