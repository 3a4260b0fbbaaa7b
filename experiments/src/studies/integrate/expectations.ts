import type { Expectations } from "../../report/expectations.ts";
import { frameOf, meanWhere } from "../../report/frame.ts";
import type { Target } from "../../report/targets.ts";
import type { Row } from "../../runner/types.ts";
import { MAIN_TASKS, UNRELATED_TASKS } from "./tasks.ts";

export const expectations: Expectations = {
  cell: ({ task, anchors }) => `${task}/${anchors}`,
  baselines: ["align", "geodesic-gw", "augmented-gw", "cca"],
  // The targets judge `trusted` and the unmatched rows.
  unjudged: ["trusted", "unmatchedLacking", "unmatchedShared"],
  floors: {
    foscttm: {
      atMost: {
        // Chance, for the cells that nothing below names: those where no method finds anything.
        "*/*/integrate": 0.55,
        "fac-pix,kar-pix,fac-kar/*/integrate": 0.01,
        "fac-pix-split,kar-pix-split/*/integrate": 0.12,
        "snare/*/integrate": 0.15,
        "snare-split/*/integrate": 0.17,
        "scgem,cite,cite-split/*/integrate": 0.22,
        "scgem-split/*/integrate": 0.28,
        "cite,kar-zer,fac-zer/30/integrate": 0.135,
        "kar-zer/10/integrate": 0.22,
        "kar-zer-split/30/integrate": 0.21,
        "fac-kar-uneven,fac-kar-missing/0/integrate": 0.32,
        "fac-zer/0/integrate": 0.42,
        "kar-zer,kar-fou/0/integrate": 0.47,
        "kar-fou/30/integrate": 0.16,
        "wikipedia/30/integrate": 0.45,
        "prokaryotic/30/integrate": 0.32,
        "fac-kar-uneven,fac-kar-missing/10,30/integrate": 0.13,
        "snare-missing/10,30/integrate": 0.23,
      },
    },
    accuracy: {
      atLeast: {
        // With no class in common, none can be right.
        "fac-kar-apart/*/integrate": 0,
        // At or below chance.
        "kar-zer-split,kar-fou/0/integrate": 2,
        "kar-zer,wikipedia/0/integrate": 12,
        "wikipedia/30/integrate": 12,
        "snare-pix/*/integrate": 20,
        "fac-zer/0/integrate": 20,
        "prokaryotic,fac-kar-uneven,fac-kar-missing,snare-missing/0/integrate": 28,
        "snare,fac-pix,kar-pix,fac-kar,snare-split,fac-pix-split,kar-pix-split/*/integrate": 92,
        "scgem,scgem-split/*/integrate": 45,
        "cite,cite-split/*/integrate": 57,
        "kar-zer/10/integrate": 48,
        "kar-zer,kar-zer-split,fac-zer,kar-fou/30/integrate": 60,
        "prokaryotic/30/integrate": 52,
        "fac-kar-uneven/10/integrate": 78,
        "fac-kar-uneven/30/integrate": 90,
        "fac-kar-missing,snare-missing/10,30/integrate": 90,
      },
    },
  },
  targets,
};

function targets(rows: readonly Row[]): Target[] {
  const frame = frameOf(rows);
  const ours = rows.filter(({ method }) => method === "integrate");
  const scoreOf = (task: string, anchors: number, method: string = "integrate"): number =>
    meanWhere(frame, { task, anchors, method }, "foscttm") ?? Number.NaN;
  const mean = (anchors: number): number =>
    MAIN_TASKS.reduce((total, task) => total + scoreOf(task, anchors), 0) / MAIN_TASKS.length;
  const behindCca = MAIN_TASKS.flatMap((task) =>
    [10, 30].map((anchors) => scoreOf(task, anchors) - scoreOf(task, anchors, "cca")),
  );
  const shareTrusted = (tasks: readonly string[], trusted: boolean): number => {
    const runs = ours.filter(({ task }) => tasks.includes(String(task)));
    return runs.filter((run) => run.trusted === trusted).length / runs.length;
  };
  const atMost = (name: string, measured: number | undefined, required: number, aim?: number): Target => ({
    name: `integrate: ${name}`,
    bound: "at most",
    required,
    aim,
    decimals: 3,
    measured: Number.isFinite(measured) ? measured : undefined,
  });
  const worstTrusted = Math.max(
    ...ours.filter(({ trusted }) => trusted).map(({ foscttm }) => Number(foscttm)),
  );
  const good = ours.filter(({ foscttm }) => Number(foscttm) <= 0.2);
  const lacking = ours.filter(({ task }) => String(task).endsWith("-missing"));
  return [
    atMost("mean FOSCTTM of the six tasks, no anchors", mean(0), 0.2, 0.12),
    atMost("FOSCTTM on snare, no anchors", scoreOf("snare", 0), 0.23, 0.15),
    atMost("FOSCTTM on fac-pix, no anchors", scoreOf("fac-pix", 0), 0.02),
    atMost("FOSCTTM on kar-pix, no anchors", scoreOf("kar-pix", 0), 0.02),
    atMost("mean FOSCTTM of the six tasks, 10 anchors", mean(10), 0.14),
    atMost("mean FOSCTTM of the six tasks, 30 anchors", mean(30), 0.1),
    atMost("the most that one of the six tasks is behind CCA", Math.max(...behindCca), 0.01),
    atMost("FOSCTTM of the worst trusted run, on any task", worstTrusted, 0.3),
    atMost(
      "share of runs with a FOSCTTM up to 0.2 not trusted",
      good.filter(({ trusted }) => !trusted).length / good.length,
      0.33,
    ),
    atMost(
      "share of runs on fac-pix and kar-pix not trusted",
      shareTrusted(["fac-pix", "kar-pix"], false),
      0,
    ),
    atMost("share of runs on unrelated tables trusted", shareTrusted(UNRELATED_TASKS, true), 0),
    {
      name: "integrate: % of a lacking class marked as unmatched, 30 anchors",
      bound: "at least",
      required: 75,
      decimals: 1,
      measured: meanOf(
        lacking.filter(({ anchors }) => anchors === 30),
        "unmatchedLacking",
      ),
    },
    { ...atMost("% of other rows marked as unmatched", meanOf(ours, "unmatchedShared"), 2), decimals: 1 },
  ];
}

function meanOf(rows: readonly Row[], column: string): number | undefined {
  return rows.length > 0
    ? rows.reduce((total, row) => total + Number(row[column]), 0) / rows.length
    : undefined;
}
