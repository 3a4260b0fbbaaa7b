import type { DenseMatrix } from "@coot/core";
import { selectRows, transpose, zeros } from "@coot/core/internal/matrix";
import {
  type DataSetName,
  type Labelled,
  loadMfeat,
  loadMnist,
  loadMultiView,
  loadOffice,
  loadOlivetti,
  loadScGem,
  loadSnareSeq,
  loadText,
  loadUsps,
  type MfeatView,
  type MultiViewSet,
  type OfficeDomain,
  type OfficeFeatures,
} from "@coot/data-scripts";
import { standardise } from "@coot/geometry";
import { range } from "../../runner/job.ts";
import type { Views } from "./draw.ts";

export interface Task {
  readonly data: readonly DataSetName[];
  load(): Promise<Views>;
}

/** The tasks that the study's targets are set on. No constant is fitted to them. */
export const MAIN_TASKS = {
  "fac-pix": mfeat("fac", "pix"),
  "kar-fac": mfeat("kar", "fac"),
  "kar-zer": mfeat("kar", "zer"),
  "pix-fou": mfeat("pix", "fou"),
  reuters: multiView("reuters", 1, 2),
  prokaryotic: multiView("prokaryotic", 1, 3),
  wikipedia: multiView("wikipedia", 1, 2),
} as const;

/** Tasks that had no part in the choice of the method or its constants. */
export const HELD_OUT_TASKS = {
  classic3: vocabulary("classic3"),
  "tdt2-rare": vocabulary("tdt2", (topic) => topic > 15),
  "reuters-4-5": multiView("reuters", 4, 5),
  "zer-pix": mfeat("zer", "pix"),
  scgem: assays("scgem", loadScGem, "methylation", "expression"),
} as const;

/** The tasks that the constants are fitted to. None has the target table of a task above. */
export const FITTING_TASKS = {
  "pix-kar": mfeat("pix", "kar"),
  "fac-kar": mfeat("fac", "kar"),
  "fou-kar": mfeat("fou", "kar"),
  "zer-kar6": altered(mfeat("zer", "kar"), (views) => ({
    ...views,
    target: takeColumns(views.target, range(6)),
  })),
  "reuters-3-4": multiView("reuters", 3, 4),
  "prokaryotic-3-1": multiView("prokaryotic", 3, 1),
  "prokaryotic-1-2": multiView("prokaryotic", 1, 2),
  "wikipedia-2-1": multiView("wikipedia", 2, 1),
  cstr: vocabulary("cstr"),
  webace: vocabulary("webace"),
  "tdt2-common": vocabulary("tdt2", (topic) => topic <= 8),
  "mnist-usps": digits(),
  "usps-mnist": reversed(digits()),
  "atac-rna": assays("snareseq", loadSnareSeq, "atac", "rna"),
  "rna-atac": assays("snareseq", loadSnareSeq, "rna", "atac"),
  faces: faces(),
  "amazon-dslr": office(["googlenet1024", "amazon"], ["caffenet4096", "dslr"]),
  "amazon-webcam": office(["googlenet1024", "amazon"], ["decaf6", "webcam"]),
  "webcam-amazon": office(["decaf6", "webcam"], ["googlenet1024", "amazon"]),
} as const;

function paired(data: DataSetName[], load: () => Promise<Labelled>[]): Task {
  return {
    data,
    load: async (): Promise<Views> => {
      const [source, target] = await Promise.all(load());
      return { source, target, paired: true };
    },
  };
}

function altered({ data, load }: Task, alter: (views: Views) => Views): Task {
  return { data, load: () => load().then(alter) };
}

function unpaired(task: Task): Task {
  return altered(task, (views) => ({ ...views, paired: false }));
}

function reversed(task: Task): Task {
  return altered(task, ({ source, target, paired }) => ({ source: target, target: source, paired }));
}

function mfeat(...views: [MfeatView, MfeatView]): Task {
  return paired(["mfeat"], () =>
    views.map((view) => loadMfeat(view).then(({ x, labels }) => ({ x: standardise(x), labels }))),
  );
}

function multiView(name: MultiViewSet, ...views: [number, number]): Task {
  return paired([`views/${name}`], () => views.map((view) => loadMultiView(name, view)));
}

function digits(): Task {
  return unpaired(paired(["mnist", "usps"], () => [loadMnist(), loadUsps()]));
}

function assays<A extends string>(
  name: DataSetName,
  load: () => Promise<Record<A, DenseMatrix> & { labels: number[] }>,
  ...sides: [A, A]
): Task {
  return paired([name], () =>
    sides.map((assay) => load().then((data) => ({ x: data[assay], labels: data.labels }))),
  );
}

/** The left half of each face against the right, at half the resolution. */
function faces(): Task {
  const half = (side: number): number[] => range(512).map((k) => 128 * (k >> 4) + 32 * side + 2 * (k % 16));
  return paired(["olivetti"], () =>
    [0, 1].map((side) => loadOlivetti().then((all) => takeColumns(all, half(side)))),
  );
}

export function office(...sides: [OfficeFeatures, OfficeDomain][]): Task {
  const data = sides.map(([features, domain]): DataSetName => `office/${features}/${domain}`);
  return unpaired(paired(data, () => sides.map((side) => loadOffice(...side))));
}

/** The 4,000 most widely used terms of a corpus are dealt to the two sides in turn. Each keeps at most 3,000 documents. */
function vocabulary(
  name: Parameters<typeof loadText>[0],
  hasTopic: (topic: number) => boolean = () => true,
): Task {
  const load = async (): Promise<Views> => {
    const { x, labels } = await loadText(name);
    const uses = new Int32Array(x.columns);
    for (const term of x.columnIndices) uses[term]++;
    const terms = range(x.columns)
      .sort((a, b) => uses[b] - uses[a])
      .slice(0, 4000);
    const ranks = new Map(terms.map((term, rank) => [term, rank]));
    const wanted = range(x.rows).filter((row) => hasTopic(labels[row]));
    const rows = wanted.filter((_, k) => k % Math.ceil(wanted.length / 3000) === 0);
    const sides = [0, 1].map(() => zeros(rows.length, Math.ceil(terms.length / 2)));
    rows.forEach((row, i) => {
      for (let k = x.rowStarts[row]; k < x.rowStarts[row + 1]; k++) {
        const rank = ranks.get(x.columnIndices[k]);
        if (rank !== undefined) sides[rank % 2].data[i * sides[0].columns + (rank >> 1)] = x.values[k];
      }
    });
    const [source, target] = sides.map((side) => ({ x: side, labels: rows.map((row) => labels[row]) }));
    return { source, target, paired: true };
  };
  return { data: [name], load };
}

export function takeColumns({ x, labels }: Labelled, columns: readonly number[]): Labelled {
  return { x: transpose(selectRows(transpose(x), columns)), labels };
}
