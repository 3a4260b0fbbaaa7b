import type { DenseMatrix } from "@coot/core";
import { tabulate } from "@coot/core/internal/matrix";
import { createRandom, type Random } from "@coot/core/internal/random";
import {
  type DataSetName,
  type Labelled,
  loadCiteSeq,
  loadMfeat,
  loadOffice,
  loadPbmc,
  loadRnaMix,
  loadText,
  loadUsps,
  type MfeatView,
  type RnaMixPlatform,
} from "@coot/data-scripts";
import { kmeans } from "@coot/geometry";
import { deviations, submatrix, toDense } from "@coot/geometry/internal";
import { cached, range } from "../../runner/job.ts";

/** A table, the names of its columns and the classes of its rows. */
export interface NamedSet extends Labelled {
  readonly names: readonly string[];
}

/** The target's labels only score a method. */
export interface Draw {
  readonly source: NamedSet;
  readonly target: NamedSet;
  readonly batches?: readonly number[];
}

interface Definition {
  readonly data: readonly DataSetName[];
  readonly description: string;
  draw(random: Random): Promise<Draw>;
}

const MOST_ROWS = 500;
const RNAMIX_GENES = 2000;
const CITE_CLUSTERS = 7;

function part(
  { x, labels, names }: NamedSet,
  rows: readonly number[],
  columns: readonly number[] = range(x.columns),
): NamedSet {
  return {
    x: submatrix(x, rows, columns),
    labels: rows.map((row) => labels[row]),
    names: columns.map((column) => names[column]),
  };
}

function keepRows(set: NamedSet, keeps: (label: number) => boolean): NamedSet {
  return part(
    set,
    range(set.x.rows).filter((row) => keeps(set.labels[row])),
  );
}

/** The first `shared` columns go to both sides, and the others to each in turn. */
function deal(columns: readonly number[], shared: number, side: number): number[] {
  return columns.filter((_, k) => k < shared || (k - shared) % 2 === side);
}

function named({ x, labels }: Labelled): NamedSet {
  return { x, labels, names: range(x.columns).map((column) => `measure ${column}`) };
}

/** Random rows for each side, and a random choice of the columns that they share. */
function split(sets: readonly Labelled[], shared: number, random: Random): Draw {
  const columns = random.permutation(sets[0].x.columns);
  const orders = sets.map(({ x }) => random.permutation(x.rows));
  const [source, target] = [0, 1].map((side) => {
    const rows = sets.length > 1 ? orders[side] : orders[0].filter((_, k) => k % 2 === side);
    return part(named(sets[side] ?? sets[0]), rows.slice(0, MOST_ROWS), deal(columns, shared, side));
  });
  return { source, target };
}

const pbmcSet = cached((_: "pbmc68k") => loadPbmc());

function pbmc(shared: number): Definition {
  return {
    data: ["pbmc68k"],
    description: `Two halves of one blood sample, with ${shared} genes in common`,
    async draw(): Promise<Draw> {
      const set = await pbmcSet("pbmc68k");
      const [source, target] = [0, 1].map((side) =>
        part(
          set,
          range(set.x.rows).filter((row) => row % 2 === side),
          deal(range(set.x.columns), shared, side),
        ),
      );
      return { source, target };
    },
  };
}

const mixtures = cached(async (platform: RnaMixPlatform) => {
  const { proportions, ...set } = await loadRnaMix(platform);
  const spreads = deviations(set.x);
  const genes = range(set.x.columns).sort((a, b) => spreads[b] - spreads[a]);
  return { ...part(set, range(set.x.rows), genes.slice(0, RNAMIX_GENES)), proportions };
});

function rnaMix(from: RnaMixPlatform, to: RnaMixPlatform, pure: boolean = false): Definition {
  return {
    data: ["rnamix"],
    description: `RNA mixtures from ${from} to ${to}${pure ? ", with only the three unmixed classes in the target" : ""}`,
    async draw(): Promise<Draw> {
      const [source, target] = [await mixtures(from), await mixtures(to)];
      return { source, target: keepRows(target, (label) => !pure || target.proportions[label].includes(1)) };
    },
  };
}

function digits(view: MfeatView | "usps", shared: number): Definition {
  return {
    data: [view === "usps" ? view : "mfeat"],
    description: `Digits (${view}), with ${shared} columns in common`,
    draw: async (random) => split([await (view === "usps" ? loadUsps() : loadMfeat(view))], shared, random),
  };
}

/** A task with one thing changed. `classes` are the source's, in random order. */
function varied(
  base: Definition,
  change: string,
  vary: (drawn: Draw, classes: number[], random: Random) => Partial<Draw>,
): Definition {
  return {
    data: base.data,
    description: `${base.description}. ${change}`,
    async draw(random: Random): Promise<Draw> {
      const drawn = await base.draw(random);
      const classes = [...new Set(drawn.source.labels)];
      return {
        ...drawn,
        ...vary(
          drawn,
          random.permutation(classes.length).map((k) => classes[k]),
          random,
        ),
      };
    },
  };
}

const withClasses = (base: Definition, count: number): Definition =>
  varied(base, `The target has only ${count} of the classes`, ({ target }, classes) => ({
    target: keepRows(target, (label) => classes.indexOf(label) < count),
  }));

const withNewClass = (base: Definition): Definition =>
  varied(base, "The source lacks one class", ({ source }, [lacking]) => ({
    source: keepRows(source, (label) => label !== lacking),
  }));

/** Moves each column of the odd rows by a random amount, of about 1.5 deviations. */
function shiftOddRows(x: DenseMatrix, random: Random): DenseMatrix {
  const shifts = deviations(x).map((deviation) => 1.5 * deviation * random.normal());
  return tabulate(x.rows, x.columns, (i, k) => x.data[i * x.columns + k] + (i % 2) * shifts[k]);
}

const MAIN = {
  "pbmc-all": pbmc(765),
  "pbmc-100": pbmc(100),
  "pbmc-20": pbmc(20),
  "celseq-sortseq": rnaMix("celseq2", "sortseq"),
  "sortseq-celseq": rnaMix("sortseq", "celseq2"),
  pure: rnaMix("celseq2", "sortseq", true),
};

const HELD_BACK = {
  fac: digits("fac", 15),
  office: {
    data: ["office/googlenet1024/amazon", "office/googlenet1024/webcam"],
    description: "Photographs from a shop to those from a webcam, with 100 features in common",
    draw: async (random) =>
      split(
        [await loadOffice("googlenet1024", "amazon"), await loadOffice("googlenet1024", "webcam")],
        100,
        random,
      ),
  },
  classic3: {
    data: ["classic3"],
    description: "Abstracts, with 500 words in common",
    draw: (random) =>
      loadText("classic3").then(({ x, labels }) => split([{ x: toDense(x), labels }], 500, random)),
  },
  cite: {
    data: ["citeseq"],
    description:
      "From 25 antibodies to their genes in other cells. Seven k-means clusters of the antibodies stand in for classes",
    async draw(random: Random): Promise<Draw> {
      const { antibodies, rna } = await loadCiteSeq();
      const labels = Array.from(kmeans(antibodies, CITE_CLUSTERS, createRandom(0)).groups);
      const order = random.permutation(labels.length);
      const [source, target] = [antibodies, rna].map((x, side) =>
        part(named({ x, labels }), order.slice(side * MOST_ROWS, (side + 1) * MOST_ROWS)),
      );
      return { source, target };
    },
  },
  "kar-shares": varied(
    digits("kar", 20),
    "Half of the target's classes are cut to an eighth",
    ({ target }, classes, random) => ({
      target: keepRows(target, (label) => classes.indexOf(label) % 2 === 0 || random.integer(8) === 0),
    }),
  ),
  "usps-missing": withClasses(digits("usps", 60), 4),
  "fac-one": withClasses(digits("fac", 40), 1),
  "fac-new": withNewClass(digits("fac", 100)),
  "usps-new": withNewClass(digits("usps", 128)),
  "fac-batches": varied(
    digits("fac", 40),
    "Half of the target is a known batch, with every column shifted",
    ({ target }, _, random) => ({
      target: { ...target, x: shiftOddRows(target.x, random) },
      batches: range(target.x.rows).map((row) => row % 2),
    }),
  ),
} satisfies Record<string, Definition>;

const MISLEADING = {
  "kar-scrambled": varied(digits("kar", 30), "The target's names are shuffled", ({ target }, _, random) => ({
    target: { ...target, names: random.permutation(target.names.length).map((k) => target.names[k]) },
  })),
};

export const DEFINITIONS: Readonly<Record<Task, Definition>> = { ...MAIN, ...HELD_BACK, ...MISLEADING };

export type Task = keyof typeof MAIN | keyof typeof HELD_BACK | keyof typeof MISLEADING;

/** The tasks that the method was designed on. Their rows and columns are fixed, so a repeat changes only the seed. */
export const MAIN_TASKS = Object.keys(MAIN) as Task[];
/** These, and the misleading ones, were not run until the method was fixed. */
export const HELD_BACK_TASKS = Object.keys(HELD_BACK) as Task[];
export const MISLEADING_TASKS = Object.keys(MISLEADING) as Task[];
export const TASKS = Object.keys(DEFINITIONS) as Task[];
