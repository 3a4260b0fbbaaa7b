import {
  forEachRowOf,
  forEachStrip,
  type GibbsFactors,
  multiplyFactors,
  transposeFactors,
} from "../kernels/gibbs/factors.ts";
import { withWorkspace } from "../kernels/workspace.ts";
import { zeros } from "../matrix/dense.ts";
import { EntryList } from "../matrix/sparse.ts";
import type { DenseMatrix, Marginals, SparseMatrix } from "../matrix/types.ts";
import { BasePlan, type Plan, type PlanEntry, StoredPlan } from "./plan.ts";

/** `entries` computes this many at a time. */
const BATCH = 2 ** 20;

/** An entropic plan that is kept as its formula. Each method but the two sums computes all its entries once. */
export class TiledPlan extends BasePlan {
  /** `heaviest` keeps this many of each row's entries. */
  static readonly HEAVIEST: number = 16;
  readonly rows: number;
  readonly columns: number;
  readonly sparse: boolean = false;
  private readonly factors: GibbsFactors;
  private readonly marginals: Marginals;
  private summary: StoredPlan | undefined;

  constructor(factors: GibbsFactors, marginals: Marginals) {
    super();
    this.rows = marginals.rows.length;
    this.columns = marginals.columns.length;
    this.factors = factors;
    this.marginals = marginals;
  }

  *entries(): IterableIterator<PlanEntry> {
    const height = Math.ceil(BATCH / this.columns);
    for (let top = 0; top < this.rows; top += height) {
      const batch = new StoredPlan(this.compute(top, Math.min(this.rows, top + height)));
      for (const { row, column, mass } of batch.entries()) yield { row: top + row, column, mass };
    }
  }

  matches(): (number | null)[] {
    return this.heaviest().matches();
  }

  /** The plan with only the heaviest few entries of each row: the first ones on a tie. */
  heaviest(): Plan {
    this.summary ??= new StoredPlan(heaviestEntries(this, TiledPlan.HEAVIEST));
    return this.summary;
  }

  /** Visits each row's masses, which are valid only during the visit. Far quicker than `entries`. */
  forEachRow(visit: (row: number, masses: Float64Array) => void): void {
    withWorkspace((workspace) => forEachRowOf(workspace, this.factors, visit));
  }

  rowSums(): Float64Array {
    return this.marginals.rows.slice();
  }

  columnSums(): Float64Array {
    return this.marginals.columns.slice();
  }

  transpose(): Plan {
    return new TiledPlan(transposeFactors(this.factors), {
      rows: this.marginals.columns,
      columns: this.marginals.rows,
    });
  }

  toMatrix(): DenseMatrix {
    return this.compute(0, this.rows);
  }

  protected times(matrix: DenseMatrix): DenseMatrix {
    return withWorkspace((workspace) => multiplyFactors(this.factors, workspace.upload(matrix), false));
  }

  /** The rows from `first` up to `last`. */
  private compute(first: number, last: number): DenseMatrix {
    const result = zeros(last - first, this.columns);
    withWorkspace((workspace) =>
      forEachStrip(
        workspace,
        this.factors,
        ({ top, masses }) => result.data.set(masses.data, (top - first) * this.columns),
        first,
        last,
      ),
    );
    return result;
  }
}

function heaviestEntries(plan: TiledPlan, count: number): SparseMatrix {
  const entries = new EntryList();
  // One row's heaviest so far, in falling order.
  const [places, best] = [new Int32Array(count), new Float64Array(count)];
  plan.forEachRow((i, row) => {
    best.fill(0);
    for (let j = 0, least = 0; j < row.length; j++) {
      if (!(row[j] > least)) continue;
      let k = count - 1;
      for (; k > 0 && row[j] > best[k - 1]; k--) {
        best[k] = best[k - 1];
        places[k] = places[k - 1];
      }
      best[k] = row[j];
      places[k] = j;
      least = best[count - 1];
    }
    for (let k = 0; k < count && best[k] > 0; k++) entries.add(i, places[k], best[k]);
  });
  return entries.toSparse(plan.rows, plan.columns);
}
