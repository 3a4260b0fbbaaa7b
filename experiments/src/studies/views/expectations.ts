import type { Expectations } from "../../report/expectations.ts";
import type { Target } from "../../report/targets.ts";
import type { Row } from "../../runner/types.ts";
import { calibrationError, poolBins } from "./reliability.ts";
import { RIVALS } from "./rivals.ts";
import { accuracyOf, isMain, select, trustOf } from "./summary.ts";

export const expectations: Expectations = {
  cell: ({ condition, nt, task }) => `${condition}/nt${nt}/${task}`,
  baselines: RIVALS,
  // The targets judge these over all cells together.
  unjudged: ["trusted", "absentRight", "bins"],
  floors: {
    accuracy: {
      atLeast: {},
    },
  },
  targets,
};

function targets(rows: readonly Row[]): Target[] {
  const main = rows.filter(isMain);
  const same = select(main, { condition: "same" });
  const ours = select(main, { method: "default" });
  const { precision, recall } = trustOf(ours);
  const leads = [1, 3].flatMap((nt) =>
    [...new Set(same.map(({ task }) => task))].flatMap(
      (task) => leadOverRivals(select(same, { nt, task })) ?? [],
    ),
  );
  const atLeast = (name: string, measured: number | undefined, required: number, aim?: number): Target => ({
    name: `default on views, ${name}`,
    bound: "at least",
    required,
    aim,
    decimals: 1,
    measured,
  });
  return [
    atLeast("nt = 1: mean accuracy in %", accuracyOf(same, { method: "default", nt: 1 }), 63, 68),
    atLeast("nt = 3: mean accuracy in %", accuracyOf(same, { method: "default", nt: 3 }), 70, 75),
    atLeast("worst task: points above the best rival", leads.length > 0 ? Math.min(...leads) : undefined, -2),
    ...[1, 3].map((nt) =>
      atLeast(
        `shifted, nt = ${nt}: points above the best rival`,
        leadOverRivals(select(main, { condition: "shifted", nt })),
        0,
      ),
    ),
    ...["fac-pix", "kar-fac"].map((task) =>
      atLeast(`${task}, nt = 0: accuracy in %`, accuracyOf(same, { method: "default", nt: 0, task }), 75),
    ),
    atLeast("% of trusted runs that score 60 or more", precision, 90),
    atLeast("% of runs that score 80 or more that are trusted", recall, 66.7),
    {
      ...atLeast("expected calibration error", calibrationError(poolBins(ours)), 0.1),
      bound: "at most",
      decimals: 3,
    },
  ];
}

function leadOverRivals(rows: readonly Row[]): number | undefined {
  const own = accuracyOf(rows, { method: "default" });
  const rivals = RIVALS.flatMap((method) => accuracyOf(rows, { method }) ?? []);
  return own === undefined || rivals.length === 0 ? undefined : own - Math.max(...rivals);
}
