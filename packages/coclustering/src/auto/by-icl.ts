import { argmax } from "@coot/core/internal/matrix";
import type { Evidence } from "../types.ts";
import { climb, MOST_CLUSTERS, rivalsOf } from "./candidates.ts";
import type { IclTerms } from "./icl.ts";

export const DIMENSIONS = ["rows", "columns"] as const;
export type Dimension = (typeof DIMENSIONS)[number];
/** A number for the rows and one for the columns. */
export type Shape = Readonly<Record<Dimension, number>>;
export type Wanted = Readonly<Record<Dimension, number | "auto">>;

/** The numbers of clusters, and the evidence for each that was chosen. */
export interface Choice extends Shape {
  readonly evidence: { readonly rows?: Evidence; readonly columns?: Evidence };
}

type Trial = Shape & IclTerms;

/**
 * The numbers of clusters with the highest ICL, for a table of the given size. Both numbers first grow together, since a
 * chessboard shows on neither side alone. Then each is varied in turn, until the best has beaten all its rivals.
 * `fit` may return nothing, which rules those numbers out.
 */
export function chooseByIcl(
  size: Shape,
  wanted: Wanted,
  fit: (clusters: Shape) => IclTerms | undefined,
): Choice {
  const free = DIMENSIONS.filter((side) => wanted[side] === "auto");
  const trials: Trial[] = [];
  const seen = new Set<string>();
  const attempt = ({ rows, columns }: Shape): void => {
    // With fewer than two entries a block, too little is left over to measure the noise.
    if (seen.has(`${rows} ${columns}`) || (seen.size > 0 && 2 * rows * columns > size.rows * size.columns))
      return;
    seen.add(`${rows} ${columns}`);
    const terms = fit({ rows, columns });
    if (terms) trials.push({ rows, columns, ...terms });
  };
  const best = (): Trial => trials[argmax(scores(trials))];

  climb(Math.max(...free.map((side) => size[side])), (step) => {
    const [rows, columns] = DIMENSIONS.map((side) =>
      wanted[side] === "auto" ? Math.min(step, size[side]) : wanted[side],
    );
    const before = best();
    attempt({ rows, columns });
    return best() !== before;
  });
  for (let count = 0; count < trials.length; ) {
    count = trials.length;
    for (const side of free) {
      const held = best();
      for (const rival of rivalsOf(held[side], size[side])) attempt({ ...held, [side]: rival });
    }
  }
  const { rows, columns } = best();
  const evidence = free.map((side) => [side, evidenceOn(side, trials, size[side])]);
  return { rows, columns, evidence: Object.fromEntries(evidence) };
}

/** Each trial's ICL. All take the dispersion of the closest fit, since a poor fit counts structure as noise too. */
function scores(trials: readonly Trial[]): number[] {
  const noise = trials[argmax(trials.map(({ misfit }) => -misfit))]?.dispersion;
  return trials.map(({ misfit, penalty }) => -misfit / noise - penalty);
}

/** The trials that differ from the best on this side alone. */
function evidenceOn(side: Dimension, trials: readonly Trial[], length: number): Evidence {
  const other = side === "rows" ? "columns" : "rows";
  const all = scores(trials);
  const best = argmax(all);
  const candidates = trials
    .flatMap((trial, t) =>
      trial[other] === trials[best][other] ? [{ clusters: trial[side], score: all[t] - all[best] }] : [],
    )
    .sort((a, b) => a.clusters - b.clusters);
  return {
    criterion: "icl",
    candidates,
    atLimit: trials[best][side] === MOST_CLUSTERS && length > MOST_CLUSTERS,
  };
}
