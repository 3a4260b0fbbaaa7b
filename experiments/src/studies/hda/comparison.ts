import {
  estimateOf,
  type Frame,
  first,
  levels,
  split,
  testAgainstCoot,
  unconvergedNote,
} from "../../report/frame.ts";
import { methodName } from "../../report/output/cells.ts";
import { average, type Estimate } from "../../report/statistics.ts";
import { ACCURACY, type Comparison, compare } from "../../report/tolerance.ts";
import { type HdaSetting, paperAccuracy } from "./published.ts";

export type Setting = HdaSetting & { readonly dataset: string; readonly source: string };

/** Our accuracy, and the verdict on it if the paper has a value to compare with. */
export interface Score {
  readonly ours: Estimate;
  readonly comparison?: Comparison;
}

/** One method in one setting. */
export interface MethodColumn {
  readonly variant: string;
  readonly name: string;
  readonly byPair: readonly (Score | undefined)[];
  readonly overall: Score;
  readonly p: number | undefined;
  readonly seconds: Estimate;
}

/** All methods in one setting: one block of the paper's tables. */
export interface Block {
  readonly setting: Setting;
  readonly pairs: readonly string[];
  readonly repeats: number;
  readonly columns: readonly MethodColumn[];
  readonly unconverged: string;
}

export const METHOD_NAMES: Readonly<Record<string, string>> = {
  knn: "3-NN",
  cca: "CCA by class",
  kcca: "KCCA by class",
  "cca-index": "CCA by row",
  "kcca-index": "KCCA by row",
  egw: "EGW",
  sgw: "SGW",
};

export function blockOf(frame: Frame): Block {
  const pairs = levels(frame, "pair");
  const columns = split(frame, "variant").map((rows): MethodColumn => {
    const parts = split(rows, "pair");
    const estimates = parts.map((runs) => estimateOf(runs, "accuracy"));
    const role = pairs.length > 1 ? "part" : undefined;
    const scores = new Map(
      levels(rows, "pair").map((pair, k) => [pair, scoreOf(parts[k], estimates[k], pair, role)]),
    );
    return {
      variant: String(first(rows).variant),
      name: methodName(first(rows), METHOD_NAMES),
      byPair: pairs.map((pair) => scores.get(pair)),
      overall: scoreOf(rows, average(estimates), "mean", "mean"),
      p: testAgainstCoot(rows, frame, ["pair", "repeat"], "accuracy"),
      seconds: estimateOf(rows, "seconds"),
    };
  });
  const [setting, repeats] = [first<Setting>(frame), levels(frame, "repeat").length];
  return { setting, pairs, repeats, columns, unconverged: unconvergedNote(frame) };
}

function scoreOf(rows: Frame, ours: Estimate, label: string, role: Comparison["role"]): Score {
  const { dataset, direction, nt, method, variant } = first(rows);
  // The paper prints one value for CCA and one for KCCA. Pairing by row stands for it only where there is no other way.
  const paper = String(method).endsWith("-index") && nt !== 0 ? undefined : paperMean(rows, String(method));
  const name = `hda/${dataset}/${direction}/nt${nt}/${label}/${variant}`;
  return { ours, comparison: paper && { ...compare(name, ACCURACY, paper, ours, String(method)), role } };
}

/** The paper's mean over the pairs that the rows hold, if it prints them all. Generated data has no counterpart there. */
export function paperMean(rows: Frame, method: string): Estimate | undefined {
  const setting = first<Setting>(rows);
  if (setting.dataset === "simulated") return undefined;
  const printed = levels(rows, "pair").map((pair) => paperAccuracy(setting, pair, method));
  return printed.every((value) => value !== undefined) ? average(printed) : undefined;
}

export function comparisonsOf({ pairs, columns }: Block): Comparison[] {
  return columns
    .flatMap(({ byPair, overall }) => (pairs.length > 1 ? [...byPair, overall] : byPair))
    .flatMap((score) => score?.comparison ?? []);
}
