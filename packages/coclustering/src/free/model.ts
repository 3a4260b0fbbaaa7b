import type { DenseMatrix, SparseMatrix } from "@coot/core";
import { checkNonNegative, inputError, named, readChoice } from "@coot/core/internal/checks";
import { denseToSparse, isSparse } from "@coot/core/internal/matrix";
import type { CoclusterLoss, CoclusterOptions, CoclusterSearch, Weighting } from "../types.ts";
import { defaultLoss, defaultSearch } from "./defaults.ts";

/** A table, and how `"coot-free"` fits it, whatever the numbers of clusters. */
export interface Model {
  /** It has no stored zeros, unless the absent entries are missing. */
  readonly x: SparseMatrix;
  readonly absent: "zero" | "missing";
  readonly loss: CoclusterLoss;
  readonly weighting: Weighting;
  readonly search: CoclusterSearch;
}

type ModelOptions = Pick<CoclusterOptions, "loss" | "weighting" | "search" | "absent">;

/** Checks the options that are given, and takes the others from the data. */
export function readModel(input: DenseMatrix | SparseMatrix, options: ModelOptions): Model {
  if (readChoice("absent", options.absent ?? "zero", ["zero", "missing"]) === "missing")
    return readObserved(input, options);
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
  return { x, absent: "zero", loss, weighting, search };
}

/** The other losses, weightings and searches all rest on totals, which missing entries leave unknown. */
function readObserved(x: DenseMatrix | SparseMatrix, options: ModelOptions): Model {
  if (!isSparse(x) || x.values.length === 0)
    throw inputError`${named("absent")} "missing" needs ${named("x")} as a sparse matrix that stores the known entries`;
  const model = { x, absent: "missing", loss: "squared", weighting: "none", search: "descent" } as const;
  const other = (["loss", "weighting", "search"] as const).find(
    (key) => (options[key] ?? model[key]) !== model[key],
  );
  if (other) throw inputError`${named(other)} must be "${model[other]}" when ${named("absent")} is "missing"`;
  return model;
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
