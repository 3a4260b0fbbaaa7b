import type { DenseMatrix } from "@coot/core";
import { dot, sum, tabulate } from "@coot/core/internal";
import { ratio } from "../numbers.ts";
import { at } from "../points.ts";
import { coordinates } from "../spectrum.ts";
import { distances, type Portrait } from "./portrait.ts";

/** How far a cue is believed. `weight` and `bonus` are per degree of freedom, and `noise` is a deviation per entry. */
interface Trust {
  /** The evidence for each factor of e by which the mismatch falls. */
  readonly weight: number;
  /** The same, on top, once the two sides agree closely. */
  readonly bonus: number;
  /** What sampling alone would leave, so that a closer fit is luck. */
  readonly noise: number;
}

/** One measurement, made on both sides, that should agree once each class is matched with its group. */
export interface Cue extends Trust {
  readonly name: keyof typeof TRUST;
  /** Whether the columns stand for groups too, and so move with the matching. */
  readonly relation: boolean;
  readonly source: DenseMatrix;
  readonly target: DenseMatrix;
  /** The mismatch to expect of a random matching. */
  readonly chance: number;
}

/** One setting for all data. docs/adaptation.md says what each cue measures, and where the numbers come from. */
const TRUST = {
  distance: { weight: 0.02, bonus: 0.2, noise: 0.02 },
  mahalanobis: { weight: 0.03, bonus: 0.35, noise: 0.02 },
  affine: { weight: 0.04, bonus: 0.3, noise: 0.02 },
  angle: { weight: 0.2, bonus: 0, noise: 0.02 },
  standardised: { weight: 0.25, bonus: 0, noise: 0.02 },
  reach: { weight: 0.15, bonus: 0, noise: 0.15 },
  size: { weight: 0.5, bonus: 0.4, noise: 0.15 },
  spread: { weight: 0.6, bonus: 0, noise: 0.1 },
  profile: { weight: 0.05, bonus: 1, noise: 0.05 },
} satisfies Record<string, Trust>;

export function compare(source: Portrait, target: Portrait): Cue[] {
  const relations = keys(source.relations).map((name) =>
    relationCue(name, source.relations[name], target.relations[name]),
  );
  const traits = keys(source.traits).map((name) => traitCue(name, source.traits[name], target.traits[name]));
  const rank = Math.min(source.rank, target.rank);
  // K means that span K − 1 dimensions whiten to a regular simplex, which fits every matching alike.
  if (rank === 0 || rank >= source.axes.values.length - 1) return [...relations, ...traits];
  const [first, second] = [source, target].map(({ axes }) => distances(coordinates(axes, rank, 0)));
  return [...relations, relationCue("affine", first, second), ...traits];
}

function traitCue(name: Cue["name"], source: DenseMatrix, target: DenseMatrix): Cue {
  return {
    name,
    relation: false,
    source,
    target,
    ...calibrate(name, source, target, source.data.length, source.rows - 1),
  };
}

/** Two sides may differ in contrast, so the tables are brought to one deviation, as far as they have entries to spare. */
function relationCue(name: Cue["name"], first: DenseMatrix, second: DenseMatrix): Cue {
  const pairs = (first.rows * (first.rows - 1)) / 2;
  const tables = [first, second].map(offDiagonal);
  const norms = tables.map(({ data }) => Math.sqrt(dot(data, data)));
  const [source, target] = tables.map((table, side) => {
    const factor = ratio(Math.sqrt(norms[0] * norms[1]), norms[side]) ** Math.max(0, 1 - 3 / pairs);
    return { ...table, data: table.data.map((value) => value * factor) };
  });
  return { name, relation: true, source, target, ...calibrate(name, source, target, 2 * pairs, pairs) };
}

/** A Gaussian fit with m degrees of freedom has a log-likelihood of −(m / 2) log(mismatch). */
function calibrate(
  name: Cue["name"],
  source: DenseMatrix,
  target: DenseMatrix,
  entries: number,
  freedom: number,
): Trust & { chance: number } {
  const { weight, bonus, noise } = TRUST[name];
  return {
    chance: dot(source.data, source.data) + dot(target.data, target.data),
    weight: (weight * freedom) / 2,
    bonus: (bonus * freedom) / 2,
    noise: entries * noise ** 2,
  };
}

/** The table without its diagonal, minus the mean of the rest. */
function offDiagonal(table: DenseMatrix): DenseMatrix {
  const count = table.rows;
  const mean =
    sum(tabulate(count, count, (a, b) => (a === b ? 0 : at(table, a, b))).data) / (count * (count - 1));
  return tabulate(count, count, (a, b) => (a === b ? 0 : at(table, a, b) - mean));
}

function keys<K extends string>(record: Record<K, unknown>): K[] {
  return Object.keys(record) as K[];
}
