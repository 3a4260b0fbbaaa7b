import type { DenseMatrix } from "@coot/core";
import { dot, mapEntries } from "@coot/core/internal/matrix";
import { coordinates } from "@coot/geometry";
import { ratio } from "../numbers.ts";
import type { Portrait, Relation, Trait } from "./portrait.ts";
import { distances, offDiagonal } from "./tables.ts";

/** One measurement, made on both sides, that should agree once each class is matched with its group. */
export interface Cue {
  readonly name: Relation | Trait | "affine";
  /** Whether the columns stand for groups too, and so move with the matching. */
  readonly relation: boolean;
  readonly source: DenseMatrix;
  readonly target: DenseMatrix;
  /** The mismatch to expect of a random matching. */
  readonly chance: number;
  /** The mismatch that sampling alone would leave, so that a closer fit is luck. */
  readonly noise: number;
  /** The evidence for each factor of e by which the mismatch falls. */
  readonly weight: number;
  /** The same, on top, once the two sides agree closely. */
  readonly bonus: number;
}

/**
 * One setting for all data: the weight with `few` and with `many` features and the bonus, each per degree of freedom,
 * and the noise as a deviation per entry. docs/adaptation.md says where the numbers come from.
 */
const TRUST: Record<Cue["name"], { few: number; many: number; bonus: number; noise: number }> = {
  distance: { few: 0.05, many: 0.02, bonus: 0.15, noise: 0.01 },
  mahalanobis: { few: 0.35, many: 0, bonus: 0.15, noise: 0.01 },
  affine: { few: 0.6, many: 0, bonus: 0.3, noise: 0.01 },
  angle: { few: 0.03, many: 0.03, bonus: 0, noise: 0.01 },
  near: { few: 0, many: 0.4, bonus: 0, noise: 0.01 },
  far: { few: 0, many: 0.4, bonus: 0, noise: 0.01 },
  standardised: { few: 0.03, many: 0.35, bonus: 0, noise: 0.01 },
  rooted: { few: 0, many: 0.2, bonus: 0, noise: 0.01 },
  uncentred: { few: 0.2, many: 0.2, bonus: 0, noise: 0.005 },
  reach: { few: 0.1, many: 0.15, bonus: 0, noise: 0.05 },
  size: { few: 0.5, many: 0.5, bonus: 0.8, noise: 0.1 },
  spread: { few: 0.2, many: 0.2, bonus: 0.3, noise: 0.07 },
  profile: { few: 0.8, many: 0.1, bonus: 0.6, noise: 0.03 },
};

/** The number of features, on the side with fewer, at which a cue's weight is halfway from `few` to `many`. */
const HALFWAY = 200;

/** Pairs the two sides' tables. */
export function compare(source: Portrait, target: Portrait): Cue[] {
  const features = Math.min(source.features, target.features);
  const richness = features / (features + HALFWAY);
  const cues = [
    ...keys(source.relations).map((name) =>
      relationCue(name, [source.relations[name], target.relations[name]], richness),
    ),
    ...keys(source.traits).map((name) =>
      makeCue(name, false, [source.traits[name], target.traits[name]], richness),
    ),
  ];
  const rank = Math.min(source.rank, target.rank);
  // K means that span K − 1 dimensions whiten to a regular simplex, which fits every matching alike.
  if (rank === 0 || rank >= source.axes.values.length - 1) return cues;
  const whitened = [source, target].map(({ axes }) => distances(coordinates(axes, rank, 0)));
  return [...cues, relationCue("affine", whitened, richness)];
}

/** Two sides may differ in contrast, so the tables are brought to one deviation, as far as they have entries to spare. */
function relationCue(name: Cue["name"], sides: readonly DenseMatrix[], richness: number): Cue {
  const tables = sides.map(offDiagonal);
  const norms = tables.map(({ data }) => Math.sqrt(dot(data, data)));
  const power = Math.max(0, 1 - 3 / pairCount(tables[0].rows));
  const factors = norms.map((norm) => ratio(Math.sqrt(norms[0] * norms[1]), norm) ** power);
  const scaled = tables.map((table, side) => mapEntries(table, (entry) => entry * factors[side]));
  return makeCue(name, true, scaled, richness);
}

/** A Gaussian fit with m degrees of freedom has a log-likelihood of −(m / 2) log(mismatch): hence the halves. */
function makeCue(
  name: Cue["name"],
  relation: boolean,
  [source, target]: readonly DenseMatrix[],
  richness: number,
): Cue {
  const { few, many, bonus, noise } = TRUST[name];
  const freedom = relation ? pairCount(source.rows) : source.rows - 1;
  return {
    name,
    relation,
    source,
    target,
    chance: dot(source.data, source.data) + dot(target.data, target.data),
    noise: source.data.length * noise ** 2,
    weight: ((few + richness * (many - few)) * freedom) / 2,
    bonus: (bonus * freedom) / 2,
  };
}

function pairCount(count: number): number {
  return (count * (count - 1)) / 2;
}

function keys<K extends string>(record: Record<K, unknown>): K[] {
  return Object.keys(record) as K[];
}
