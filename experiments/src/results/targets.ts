import { CORPORA } from "../report/analyses/text.ts";
import { estimateOf, type Frame, first, frameOf, numbers, split, where } from "../report/frame.ts";
import { ABSENT } from "../report/output/cells.ts";
import type { Line, Table } from "../report/output/table.ts";
import type { Row } from "../runner/types.ts";

/** What one of this project's own methods set out to reach. */
interface Target {
  readonly name: string;
  readonly bound: "at least" | "at most";
  readonly required: number;
  /** A harder figure, hoped for but not required. */
  readonly aim?: number;
  readonly decimals: number;
  /** `undefined` if the rows lack what it takes. */
  readonly measured: number | undefined;
}

/** Each target beside what the rows show. `rowsOf` gives an experiment's rows. */
export function targetTable(rowsOf: (experiment: string) => readonly Row[]): Table {
  const [hda, cocluster, text] = ["hda", "cocluster", "text"].map((name) => frameOf(rowsOf(name)));
  return {
    title: "Targets",
    header: ["Quantity", "Measured", "Target", "Result", "Aim", "Result"],
    groups: [searchTargets(hda), freeTargets(cocluster, text)].map((targets) => targets.map(line)),
  };
}

function line({ name, bound, required, aim, decimals, measured }: Target): Line {
  const against = (limit: number | undefined): string[] => {
    if (limit === undefined) return [ABSENT, ABSENT];
    if (measured === undefined) return [`${bound} ${limit}`, "not run"];
    const met = bound === "at least" ? measured >= limit : measured <= limit;
    return [`${bound} ${limit}`, met ? "met" : "MISSED"];
  };
  return [name, measured?.toFixed(decimals) ?? ABSENT, ...against(required), ...against(aim)];
}

function meanOf(frame: Frame, cells: Row, column: string): number | undefined {
  const rows = where(frame, cells);
  return rows.numRows() > 0 ? estimateOf(rows, column).mean : undefined;
}

function largest(values: readonly number[]): number | undefined {
  return values.length > 0 ? Math.max(...values) : undefined;
}

function searchTargets(hda: Frame): Target[] {
  const subject = `coot-search${hda.numRows() > 0 ? ` on ${first(hda).dataset}` : ""}`;
  const againstCoot = (
    nt: number,
    column: string,
    combine: (ours: number, coot: number) => number,
  ): number | undefined => {
    const [ours, coot] = ["coot-search", "coot"].map((variant) => meanOf(hda, { nt, variant }, column));
    return ours === undefined || coot === undefined ? undefined : combine(ours, coot);
  };
  return [
    {
      name: `${subject}, nt = 0: mean accuracy in %`,
      bound: "at least",
      required: 75,
      aim: 90,
      decimals: 2,
      measured: meanOf(hda, { nt: 0, variant: "coot-search" }, "accuracy"),
    },
    {
      name: `${subject}, nt = 0: time as a multiple of COOT's`,
      bound: "at most",
      required: 3,
      decimals: 2,
      measured: againstCoot(0, "seconds", (ours, coot) => ours / coot),
    },
    {
      name: `${subject}, nt = 1: points of accuracy above COOT`,
      bound: "at least",
      required: 0,
      decimals: 2,
      measured: againstCoot(1, "accuracy", (ours, coot) => ours - coot),
    },
  ];
}

function freeTargets(cocluster: Frame, text: Frame): Target[] {
  const variant = "coot-free";
  const settings = split(where(cocluster, { variant }), "noise", "dataset");
  const information = (dataset: string, required: number, aim: number): Target => ({
    name: `${variant} on ${CORPORA[dataset]}: mean NMI of the rows`,
    bound: "at least",
    required,
    aim,
    decimals: 4,
    measured: meanOf(text, { dataset, variant }, "nmi"),
  });
  return [
    {
      name: `${variant} on D1–D4: the largest mean CCE of ${settings.length} data sets and noise levels`,
      bound: "at most",
      required: 0.005,
      decimals: 4,
      measured: largest(settings.map((runs) => estimateOf(runs, "cce").mean)),
    },
    information("cstr", 0.75, 0.8),
    information("classic3", 0.935, 0.96),
    {
      name: `${variant} on Classic3: seconds of the slowest fit`,
      bound: "at most",
      required: 5,
      decimals: 2,
      measured: largest(numbers(where(text, { dataset: "classic3", variant }), "seconds")),
    },
  ];
}
