import type { DenseMatrix, SparseMatrix } from "@coot/core";
import { checkNonNegative, readChoice } from "@coot/core/internal/checks";
import { denseToSparse, isSparse, transposeSparse } from "@coot/core/internal/matrix";
import { blockMeans } from "../blocks.ts";
import type { Search } from "../restarts.ts";
import type { CoclusterLoss, CoclusterOptions, Fit } from "../types.ts";
import { searchBlocks } from "./descent.ts";
import { klLoss } from "./kl.ts";
import { gatherBlank, inOrderOfAppearance } from "./labels.ts";
import { squaredLoss } from "./squared.ts";
import { applyWeighting } from "./weighting.ts";

/** COOT clustering in which the clusters' weights are optimised too. */
export function fitFree(input: DenseMatrix | SparseMatrix, search: Search, options: CoclusterOptions): Fit {
  const x = isSparse(input) ? dropZeros(input) : denseToSparse(input);
  const loss = readChoice("loss", options.loss ?? suitedLoss(x), ["squared", "kl"]);
  const weighting = readChoice("weighting", options.weighting ?? (loss === "kl" ? "tf-idf" : "none"), [
    "none",
    "unit-rows",
    "tf-idf",
  ]);
  if (loss === "kl") checkNonNegative("x", x, 'for the "kl" loss');

  const weighted = applyWeighting(x, weighting, loss);
  const run = searchBlocks(loss === "kl" ? klLoss(weighted) : squaredLoss(weighted), search);
  const found =
    loss === "kl"
      ? [gatherBlank(run.rows, x), gatherBlank(run.columns, transposeSparse(x))]
      : [run.rows, run.columns];
  const [rows, columns] = found.map(inOrderOfAppearance);
  return {
    rowLabels: Array.from(rows.labels),
    columnLabels: Array.from(columns.labels),
    summary: blockMeans(x, rows, columns),
    value: run.objective,
    objective: run.objective,
    status: run.status,
    iterations: run.history.length,
    history: run.history,
    sweeps: run.history.length,
    loss,
    weighting,
    epsilon: { samples: 0, features: 0 },
  };
}

/** On a table of counts that is nearly all zeros, the squared loss sets a few heavy rows apart and lumps the rest. */
function suitedLoss({ rows, columns, values }: SparseMatrix): CoclusterLoss {
  return 10 * values.length < rows * columns && values.every((value) => value > 0) ? "kl" : "squared";
}

/** A stored zero must count as any other zero. */
function dropZeros(x: SparseMatrix): SparseMatrix {
  if (!x.values.includes(0)) return x;
  const rowStarts = new Int32Array(x.rows + 1);
  for (let i = 0, kept = 0; i < x.rows; i++) {
    for (let k = x.rowStarts[i]; k < x.rowStarts[i + 1]; k++) if (x.values[k] !== 0) kept++;
    rowStarts[i + 1] = kept;
  }
  const columnIndices = x.columnIndices.filter((_, k) => x.values[k] !== 0);
  return { ...x, rowStarts, columnIndices, values: x.values.filter((value) => value !== 0) };
}
