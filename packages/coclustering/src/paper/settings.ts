import { type DenseMatrix, InputError, type MatrixLike } from "@coot/core";
import { checkShape, readChoice, readInteger, readMatrix, readNonNegative } from "@coot/core/internal/checks";
import { sum } from "@coot/core/internal/matrix";
import type { RunSettings } from "../restarts.ts";
import type { CoclusterOptions } from "../types.ts";

const STARTS = ["scaled", "standard-normal", "random-plans"] as const;

/** The checked options of the paper's method, and the scale of the data. */
export interface Settings {
  readonly mean: number;
  readonly variance: number;
  readonly start: (typeof STARTS)[number] | DenseMatrix;
  readonly epsilon: CoclusterOptions["epsilon"];
  readonly maxSweeps: number;
  readonly absoluteTolerance: number;
}

export function readSettings(x: DenseMatrix, runs: RunSettings, options: CoclusterOptions): Settings {
  if (options.loss !== undefined && readChoice("loss", options.loss, ["squared", "kl"]) === "kl") {
    throw new InputError('the method "coot" has only the "squared" loss; "kl" needs the method "coot-free"');
  }
  const mean = sum(x.data) / x.data.length;
  let squares = 0;
  for (let k = 0; k < x.data.length; k++) squares += (x.data[k] - mean) ** 2;
  const variance = squares / x.data.length;
  const tolerance = readNonNegative("tolerance", options.tolerance ?? 1e-7);
  return {
    mean,
    variance,
    start: readStart(options.start ?? "scaled", runs),
    epsilon: options.epsilon,
    maxSweeps: readInteger("maxSweeps", options.maxSweeps ?? 100, 1),
    absoluteTolerance: readNonNegative(
      "absoluteTolerance",
      options.absoluteTolerance ?? tolerance * variance,
    ),
  };
}

function readStart(start: string | MatrixLike, { rows, columns }: RunSettings): Settings["start"] {
  if (typeof start === "string") return readChoice("start", start, STARTS);
  const summary = readMatrix("start", start);
  checkShape("start", summary, rows, columns);
  return summary;
}
