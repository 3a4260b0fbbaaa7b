import type { Row } from "../../runner/types.ts";
import type { Estimate } from "../statistics.ts";
import type { Comparison, Measure, Published, Verdict } from "../tolerance.ts";
import type { Cell, TextTable } from "./table.ts";

export const ABSENT = "–";

export const ARROWS: Readonly<Record<Verdict, string>> = { within: "", better: "↑", worse: "↓" };

/** The name of a row's method, with its grid setting if it has one. `names` has those that differ from their flag. */
export function methodName({ method, setting }: Row, names: Readonly<Record<string, string>> = {}): string {
  const name = names[String(method)] ?? (method === "coot" ? "COOT" : String(method));
  return setting ? `${name} (${setting})` : name;
}

/** "mean ± deviation", or the mean alone for a single run or a value printed without a spread. */
export function spread(value: Published | undefined, decimals: number): string {
  if (value === undefined) return ABSENT;
  const mean = value.mean.toFixed(decimals);
  return "band" in value || value.count === 1 ? mean : `${mean} ± ${value.deviation.toFixed(decimals)}`;
}

/** Rounds a half up, as a reader would, also where it is stored as a little less: 9.35 gives 9.4. */
export function fixed(value: number | undefined, decimals: number): string {
  return value === undefined ? ABSENT : (value + 1e-9).toFixed(decimals);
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

export function verdictTable(title: string, comparisons: readonly Comparison[]): TextTable {
  const lines = comparisons.map((comparison) => {
    const { name, paper, ours, tolerance, measure } = comparison;
    const { decimals } = measure;
    return [
      name,
      spread(paper, decimals),
      spread(ours, decimals),
      tolerance.toFixed(decimals),
      verdictCell(comparison),
    ];
  });
  return { title, header: ["Value", "Paper", "Ours", "Tolerance", "Verdict"], groups: [lines] };
}
