import { coot } from "../coot/coot.ts";
import type { CootOptions, CootResult } from "../coot/types.ts";
import { profileStarts } from "../descent/profiles.ts";
import { checkOptions, readNonNegative } from "../input/options.ts";
import { tabulate } from "../matrix/dense.ts";
import type { DenseMatrix, MatrixLike } from "../matrix/types.ts";
import {
  type Alignment,
  BARYCENTER_KEYS,
  type BarycenterOptions,
  type BarycenterResult,
  drawPositions,
  findBarycenter,
  type Method,
  readLength,
} from "./alternate.ts";
import { blockMeans } from "./means.ts";
import { readTables, readWeightLists, type WeightLists } from "./tables.ts";

export interface CootBarycenterOptions extends BarycenterOptions {
  /** The barycenter's number of columns. Default: that of `start`, or else of the first table. */
  readonly columns?: number;
  /** As `rowWeights`, for each table's columns. */
  readonly columnWeights?: WeightLists;
}

type Plans = Pick<CootResult, "samples" | "features">;

/**
 * The COOT barycenter: the table B that is nearest to several tables of any shapes,
 *
 *     minimise Σ_t w_t COOT(X_t, B)  over  B,  under the squared loss.
 *
 * Each round solves COOT for every table, and then sets B to g m Σ_t w_t P_t' X_t Q_t, where B is g x m. With one table
 * that is the paper's co-clustering. The result is a local optimum, and the order of its rows and columns is arbitrary.
 *
 * @throws {@link InputError} if an argument is unusable.
 */
export function cootBarycenter(
  tables: readonly MatrixLike[],
  options: CootBarycenterOptions = {},
): BarycenterResult<Plans> {
  checkOptions("options", options, [...BARYCENTER_KEYS, "columns", "columnWeights"]);
  const given = readTables(tables);
  const rowWeights = readWeightLists("rowWeights", options.rowWeights, given, "rows");
  const columnWeights = readWeightLists("columnWeights", options.columnWeights, given, "columns");
  const [rows, columns] = [readLength("rows", options, given[0]), readLength("columns", options, given[0])];
  const epsilon = readNonNegative("epsilon", options.epsilon ?? 0);

  function alignFrom(t: number, barycenter: DenseMatrix, start: CootOptions["start"]): Alignment<Plans> {
    const weights = { xSamples: rowWeights[t], xFeatures: columnWeights[t] };
    return alignTable(given[t], barycenter, { weights, epsilon, start, perturb: !start, seed: options.seed });
  }
  const method: Method<Plans> = {
    rows,
    columns,
    draw(t, random) {
      const down = drawPositions(rowWeights[t], rows, random);
      const across = drawPositions(columnWeights[t], columns, random);
      return tabulate(rows, columns, (k, l) => given[t].data[down[k] * given[t].columns + across[l]]);
    },
    align: (t, barycenter, last) => alignFrom(t, barycenter, last?.plans),
    *alternatives(t, barycenter) {
      for (const start of profileStarts(given[t], barycenter, {
        rows: rowWeights[t],
        columns: columnWeights[t],
      }))
        yield alignFrom(t, barycenter, start);
    },
  };
  return findBarycenter(given, method, options);
}

/** Solves COOT between a table and a barycenter, and carries the table into the barycenter's shape. */
export function alignTable(
  table: DenseMatrix,
  barycenter: DenseMatrix,
  options: CootOptions,
): CootResult & Alignment<Plans> {
  const result = coot(table, barycenter, options);
  const { samples, features } = result;
  return { ...result, plans: { samples, features }, means: blockMeans(table, samples, features) };
}
