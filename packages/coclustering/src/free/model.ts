import type { DenseMatrix, SparseMatrix } from "@coot/core";
import { checkNonNegative, inputError, named, readChoice } from "@coot/core/internal/checks";
import { denseToSparse, isSparse } from "@coot/core/internal/matrix";
import type { CoclusterLoss, CoclusterOptions, CoclusterSearch, Weighting } from "../types.ts";
import { defaultLoss, defaultSearch } from "./defaults.ts";

/** A table without stored zeros, and how `"coot-free"` fits it, whatever the numbers of clusters. */
export interface Model {
  readonly x: SparseMatrix;
  readonly loss: CoclusterLoss;
  readonly weighting: Weighting;
  readonly search: CoclusterSearch;
}

/** Checks the options that are given, and takes the others from the data. */
export function readModel(
  input: DenseMatrix | SparseMatrix,
  options: Pick<CoclusterOptions, "loss" | "weighting" | "search">,
): Model {
  const x = isSparse(input) ? dropZeros(input) : denseToSparse(input);
  const loss = readChoice("loss", options.loss ?? (options.search === "spectral" ? "kl" : defaultLoss(x)), [
    "squared",
    "kl",
  ]);
  const weighting = readChoice("weighting", options.weighting ?? (loss === "kl" ? "tf-idf" : "none"), [
    "none",
    "unit-rows",
    "tf-idf",
  ]);
  const search = readChoice("search", options.search ?? defaultSearch(x, loss, weighting), [
    "descent",
    "spectral",
  ]);
  if (loss === "kl") checkNonNegative("x", x, 'for the "kl" loss');
  else if (search === "spectral") throw inputError`${named("search")} "spectral" needs the "kl" loss`;
  return { x, loss, weighting, search };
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
