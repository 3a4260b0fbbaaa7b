import type { DenseMatrix } from "@coot/core";
import { argmax, rowOf, tabulate } from "@coot/core/internal/matrix";
import { centre, inverse, standardise } from "@coot/geometry";
import { contentsOf, deviations, quantile, rowTotals, submatrix } from "@coot/geometry/internal";
import { adapt } from "@coot/hda";
import { integrate } from "@coot/integration";
import { alignLinked, linksByName } from "@coot/linked/internal";
import { range } from "../../runner/job.ts";
import { predictAlone, type Rival } from "../views/rivals.ts";
import type { Draw, NamedSet } from "./tasks.ts";

export const METHODS = [
  "adapt",
  "integrate",
  "no-feature-step",
  "logistic",
  "logistic-source-scale",
  "1nn",
] as const;
export type Method = (typeof METHODS)[number];

/** What a method is told. */
export interface Given extends Omit<Draw, "target"> {
  readonly target: Omit<NamedSet, "labels">;
}

export interface Answer {
  /** `null` for a row that is unmatched. */
  readonly labels: readonly (number | null)[];
  readonly trusted?: boolean;
}

export const RUN: Readonly<Record<Method, (given: Given, seed: number) => Answer>> = {
  adapt({ source, target, batches }, seed) {
    const { labels, unmatched, trusted } = adapt(source.x, target.x, {
      sourceLabels: source.labels,
      columnNames: { source: source.names, target: target.names },
      batches: { target: batches },
      seed,
    });
    return { labels: without(labels, unmatched), trusted };
  },

  integrate({ source, target, batches }, seed) {
    const { labels = [], trusted } = integrate(source.x, target.x, {
      xLabels: source.labels,
      columnNames: { x: source.names, y: target.names },
      batches: { y: batches },
      seed,
    });
    return { labels, trusted };
  },

  "no-feature-step"({ source, target, batches }, seed) {
    const classes = [...new Set(source.labels)];
    const { alignment } = alignLinked({
      tables: { x: source.x, y: target.x },
      links: linksByName({ x: source.names, y: target.names }),
      stated: false,
      anchors: [],
      batches: { x: undefined, y: batches },
      classes: { x: source.labels.map((label) => classes.indexOf(label)), y: undefined },
      featureStep: false,
      seed,
    });
    if (!alignment) return { labels: range(target.x.rows).map(() => null), trusted: false };
    const labels = range(target.x.rows).map((row) => classes[argmax(rowOf(alignment.probabilities, row))]);
    return { labels: without(labels, alignment.unmatched.y), trusted: alignment.trusted };
  },

  logistic: (given) => classify("logistic", given, "own"),
  "logistic-source-scale": (given) => classify("logistic", given, "source"),
  "1nn": (given) => classify("1nn", given, "own"),
};

function without(labels: readonly number[], unmatched: readonly number[]): (number | null)[] {
  return labels.map((label, row) => (unmatched.includes(row) ? null : label));
}

/** A classifier on the shared columns. The target is standardised by the source's figures, or each batch by its own. */
function classify(rival: Rival, { source, target, batches }: Given, scale: "own" | "source"): Answer {
  const links = linksByName({ x: source.names, y: target.names });
  const [x, y] = [source, target].map(({ x: table }, side) =>
    submatrix(
      logCounts(table),
      range(table.rows),
      links.map((link) => link[side]),
    ),
  );
  const [firstCentred, factors] = [rowOf(centre(x), 0), deviations(x).map(inverse)];
  const scaled = tabulate(
    y.rows,
    y.columns,
    (i, k) => (rowOf(y, i)[k] - x.data[k] + firstCentred[k]) * factors[k],
  );
  for (const batch of scale === "own" ? new Set(batches ?? [0]) : []) {
    const rows = range(y.rows).filter((row) => (batches?.[row] ?? 0) === batch);
    const own = standardise(submatrix(y, rows, range(y.columns)));
    for (const [k, row] of rows.entries()) rowOf(scaled, row).set(rowOf(own, k));
  }
  const data = Float64Array.from([...standardise(x).data, ...scaled.data]);
  const known = [...source.labels, ...range(y.rows).map(() => null)];
  return {
    labels: predictAlone(rival, { rows: known.length, columns: x.columns, data }, known).slice(x.rows),
  };
}

/** Whole counts are brought to the median depth, and their logarithms taken. */
function logCounts(table: DenseMatrix): DenseMatrix {
  if (contentsOf(table) !== "counts" || !table.data.every(Number.isInteger)) return table;
  const totals = rowTotals(table);
  const depth = quantile(totals, 1 / 2);
  return tabulate(table.rows, table.columns, (i, k) =>
    Math.log1p(table.data[i * table.columns + k] * depth * inverse(totals[i])),
  );
}
