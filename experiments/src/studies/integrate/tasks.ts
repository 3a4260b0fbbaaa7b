import type { DenseMatrix } from "@coot/core";
import { selectRows, tabulate } from "@coot/core/internal/matrix";
import { createRandom, type Random } from "@coot/core/internal/random";
import {
  type DataSetName,
  loadCiteSeq,
  loadMfeat,
  loadMultiView,
  loadScGem,
  loadSnareSeq,
  type MfeatView,
} from "@coot/data-scripts";
import { kmeans } from "@coot/geometry";
import { cached, range } from "../../runner/job.ts";

/** Two descriptions of the same individuals, row by row, and their classes. */
export interface Paired {
  readonly x: DenseMatrix;
  readonly y: DenseMatrix;
  readonly labels: readonly number[];
}

/** What a method is given, and what scores it. */
export interface Draw {
  readonly x: DenseMatrix;
  readonly y: DenseMatrix;
  readonly anchors: readonly (readonly [number, number])[];
  readonly xLabels: readonly number[];
  readonly yLabels: readonly number[];
  /** For each row of X that is scored, its partner in Y. */
  readonly partners: readonly (readonly [number, number])[];
}

/**
 * Who is on each side. `same`: the same individuals. `split`: one half each. `uneven`: as split, with 70 % of every
 * second class taken from X. `missing`: as split, with one class taken from X. `apart`: no class in common.
 */
export type Protocol = "same" | "split" | "uneven" | "missing" | "apart";

interface Source {
  readonly data: readonly DataSetName[];
  load(): Promise<Paired>;
  /** The rows used when both sides hold the same individuals. Default: all. */
  keeps?(row: number): boolean;
}

const CITE_CLUSTERS = 7;
const MOST_SPLIT_ROWS = 2000;
const UNEVEN_SHARE = 0.3;

function digits(first: MfeatView, second: MfeatView): Source {
  async function load(): Promise<Paired> {
    const [{ x, labels }, { x: y }] = [await loadMfeat(first), await loadMfeat(second)];
    return { x, y, labels };
  }
  return { data: ["mfeat"], load, keeps: (row) => row % 2 === 0 };
}

function multiView(name: "wikipedia" | "prokaryotic", second: number): Source {
  async function load(): Promise<Paired> {
    const [{ x, labels }, { x: y }] = [await loadMultiView(name, 1), await loadMultiView(name, second)];
    return { x, y, labels };
  }
  return { data: [`views/${name}`], load };
}

const SOURCES = {
  snare: {
    data: ["snareseq"],
    load: () => loadSnareSeq().then(({ atac, rna, labels }) => ({ x: atac, y: rna, labels })),
  },
  scgem: {
    data: ["scgem"],
    load: () =>
      loadScGem().then(({ expression, methylation, labels }) => ({ x: expression, y: methylation, labels })),
  },
  cite: {
    data: ["citeseq"],
    // The files have no cell types. Clusters of the antibodies stand in for them.
    load: () =>
      loadCiteSeq().then(({ antibodies, rna }) => ({
        x: antibodies,
        y: rna,
        labels: Array.from(kmeans(antibodies, CITE_CLUSTERS, createRandom(0)).groups),
      })),
    keeps: (row) => row < 1000,
  },
  "fac-pix": digits("fac", "pix"),
  "kar-pix": digits("kar", "pix"),
  "kar-zer": digits("kar", "zer"),
  "fac-kar": digits("fac", "kar"),
  "fac-zer": digits("fac", "zer"),
  "kar-fou": digits("kar", "fou"),
  wikipedia: { ...multiView("wikipedia", 2), keeps: (row) => row % 3 === 0 },
  prokaryotic: multiView("prokaryotic", 3),
  // Cells against digits: row i of one has nothing to do with row i of the other.
  "snare-pix": {
    data: ["snareseq", "mfeat"],
    async load(): Promise<Paired> {
      const [{ atac, labels }, { x }] = [await loadSnareSeq(), await loadMfeat("pix")];
      return { x: atac, y: selectRows(x, createRandom(0).permutation(x.rows).slice(0, atac.rows)), labels };
    },
  },
} satisfies Record<string, Source>;

type SourceName = keyof typeof SOURCES;

/** The six tasks that the method was designed on. */
export const MAIN_TASKS = ["snare", "scgem", "cite", "fac-pix", "kar-pix", "kar-zer"] as const;
export const SPLIT_TASKS = MAIN_TASKS.map((name) => `${name}-split` as const);
/** Not run until the method was fixed. */
export const HELD_BACK_TASKS = ["fac-kar", "fac-zer", "kar-fou", "wikipedia", "prokaryotic"] as const;
export const UNEVEN_TASKS = ["fac-kar-uneven", "fac-kar-missing", "snare-missing"] as const;
export const UNRELATED_TASKS = ["snare-pix", "fac-kar-apart"] as const;
export const TASKS = [
  ...MAIN_TASKS,
  ...SPLIT_TASKS,
  ...HELD_BACK_TASKS,
  ...UNEVEN_TASKS,
  ...UNRELATED_TASKS,
] as const;

export type Task = (typeof TASKS)[number];

const load = cached((name: SourceName) => SOURCES[name].load());

function parse(task: Task): { name: SourceName; protocol: Protocol } {
  const [name, protocol = "same"] = task.split(/-(split|uneven|missing|apart)$/);
  return { name: name as SourceName, protocol: protocol as Protocol };
}

export function dataOf(task: Task): DataSetName[] {
  return [...SOURCES[parse(task).name].data];
}

/** With `mostRows`, only that many random individuals take part. */
export async function drawTask(
  task: Task,
  anchors: number,
  random: Random,
  mostRows?: number,
): Promise<Draw> {
  const { name, protocol } = parse(task);
  const { keeps }: Source = SOURCES[name];
  const whole = await load(name);
  if (mostRows === undefined) return draw(whole, protocol, anchors, random, keeps);
  const rows = random.permutation(whole.x.rows).slice(0, mostRows);
  const [x, y] = [whole.x, whole.y].map((table) => selectRows(table, rows));
  return draw({ x, y, labels: rows.map((row) => whole.labels[row]) }, protocol, anchors, random);
}

/**
 * Shuffles the rows of both tables and the columns of Y. Anchors are on both sides under every protocol, and are not
 * scored. Where the sides hold different individuals, a random row of the same class stands in for a row's partner.
 */
export function draw(
  { x, y, labels }: Paired,
  protocol: Protocol,
  anchorCount: number,
  random: Random,
  keeps: (row: number) => boolean = () => true,
): Draw {
  const order = random.permutation(x.rows);
  const individuals = protocol === "same" ? order.filter(keeps) : order.slice(0, MOST_SPLIT_ROWS);
  const classes = [...new Set(labels)].sort((a, b) => a - b);
  const lacking = random.integer(classes.length);
  const isLow = (individual: number): boolean => classes.indexOf(labels[individual]) < classes.length / 2;
  const eligible = individuals.filter((individual) => {
    const rank = classes.indexOf(labels[individual]);
    if (protocol === "uneven") return rank % 2 === 0 || random.uniform() < UNEVEN_SHARE;
    return protocol === "missing" ? rank !== lacking : protocol !== "apart" || isLow(individual);
  });
  const anchored = eligible.slice(0, anchorCount);
  const rest = individuals.filter((individual) => !anchored.includes(individual));
  const half = (side: number): number[] => rest.filter((_, k) => protocol === "same" || k % 2 === side);
  const allowed = new Set(eligible);
  const inX = [...anchored, ...half(0).filter((individual) => allowed.has(individual))];
  const unshuffled = [
    ...anchored,
    ...half(1).filter((individual) => protocol !== "apart" || !isLow(individual)),
  ];
  const inY = random.permutation(unshuffled.length).map((k) => unshuffled[k]);

  const scored = range(inY.length).filter((j) => !anchored.includes(inY[j]));
  const partnerOf = (individual: number): number => {
    if (inY.includes(individual)) return inY.indexOf(individual);
    const alike = scored.filter((j) => protocol === "apart" || labels[inY[j]] === labels[individual]);
    return alike[random.integer(alike.length)];
  };
  const pairs = inX.map((individual, i) => [i, partnerOf(individual)] as const);
  const columns = random.permutation(y.columns);
  return {
    x: selectRows(x, inX),
    y: tabulate(inY.length, y.columns, (j, k) => y.data[inY[j] * y.columns + columns[k]]),
    anchors: pairs.slice(0, anchored.length),
    xLabels: inX.map((individual) => labels[individual]),
    yLabels: inY.map((individual) => labels[individual]),
    partners: pairs.slice(anchored.length),
  };
}
