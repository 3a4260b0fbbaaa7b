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
  unjudged: ["trusted", "absentRight", "unmatched", "bins"],
  floors: {
    accuracy: {
      atLeast: {
        // Without labels most tasks cannot be solved, and the paper's method is near chance on most.
        "same/nt0/*/default,coot-search,coot": 1,
        "same/nt0/fac-pix/default,coot-search": 75,
        "same/nt0/kar-fac/default,coot-search": 55,
        "same/nt0/classic3/default": 90,
        "same/nt0/reuters,reuters-4-5,scgem,tdt2-rare/default,coot-search": 13,
        "same/nt0/prokaryotic/default,coot-search": 36,
        "same/nt0/reuters,prokaryotic/coot": 30,
        "same/nt0,nt1,nt3/wikipedia/coot": 12,
        "same/nt1,nt3/pix-fou/coot": 12,
        "same/nt1,nt3/fac-pix,kar-fac,kar-zer,reuters,prokaryotic/coot": 30,
        "same,absent/nt1/fac-pix,kar-fac,classic3,tdt2-rare,zer-pix/default,coot-search": 82,
        "same,absent/nt3/fac-pix,kar-fac,classic3,tdt2-rare,zer-pix/default,coot-search": 88,
        "same/nt1,nt3/scgem/default": 72,
        "same/nt1/kar-zer,reuters,wikipedia/default,coot-search": 57,
        "same/nt1,nt3/pix-fou,prokaryotic,reuters-4-5/default,coot-search": 47,
        "same,absent/nt3/kar-zer,pix-fou,reuters,prokaryotic,wikipedia/default,coot-search": 57,
        "absent/nt1/kar-zer,pix-fou,prokaryotic,wikipedia/default": 48,
        "absent/nt1/reuters/default": 36,
        "shifted/nt1/fac-pix,kar-fac/default": 68,
        "shifted/nt3/fac-pix,kar-fac/default": 85,
        "shifted/nt1,nt3/kar-zer,pix-fou,wikipedia/default": 46,
        "shifted/nt1/reuters/default": 25,
        "shifted/nt1,nt3/prokaryotic/default": 37,
        "shifted/nt3/reuters/default": 42,
      },
    },
  },
  targets,
};

function targets(rows: readonly Row[]): Target[] {
  const main = rows.filter(isMain);
  const same = select(main, { condition: "same" });
  const ours = select(main, { method: "default" });
  const { precision, recall } = trustOf(ours);
  const heldOut = rows.filter((row) => !isMain(row));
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
    atLeast("worst task: points above the best rival", leastLead(same), -2),
    atLeast("worst held-out task: points above the best rival", leastLead(heldOut), -2),
    ...[1, 3].map((nt) =>
      atLeast(
        `shifted, nt = ${nt}: points above the best rival`,
        leadOverRivals(select(main, { condition: "shifted", nt })),
        0,
      ),
    ),
    atLeast(
      "fac-pix, nt = 0: accuracy in %",
      accuracyOf(same, { method: "default", nt: 0, task: "fac-pix" }),
      75,
    ),
    // A draw of this task is either solved or has whole classes swapped, so the mean of five varies by over ten points.
    atLeast(
      "kar-fac, nt = 0: accuracy in %",
      accuracyOf(same, { method: "default", nt: 0, task: "kar-fac" }),
      55,
      75,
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

/** The least lead over the rivals, among the tasks and the numbers of labels. */
function leastLead(rows: readonly Row[]): number | undefined {
  const tasks = [...new Set(rows.map(({ task }) => task))];
  const leads = [1, 3].flatMap((nt) =>
    tasks.flatMap((task) => leadOverRivals(select(rows, { nt, task })) ?? []),
  );
  return leads.length > 0 ? Math.min(...leads) : undefined;
}

function leadOverRivals(rows: readonly Row[]): number | undefined {
  const own = accuracyOf(rows, { method: "default" });
  const rivals = RIVALS.flatMap((method) => accuracyOf(rows, { method }) ?? []);
  return own === undefined || rivals.length === 0 ? undefined : own - Math.max(...rivals);
}
