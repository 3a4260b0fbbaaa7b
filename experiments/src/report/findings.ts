import type { Run } from "../runner/types.ts";
import type { Table } from "./output/table.ts";
import type { Comparison } from "./tolerance.ts";

export interface Figure {
  /** An SVG file, or a PNG file for panels that show third-party images. */
  readonly file: string;
  readonly caption: string;
  /** Returns SVG. Absent if the run lacks what the figure shows. */
  readonly draw?: () => string;
}

/** All that is said about one run. It is computed from the run's rows and arrays alone. */
export interface Findings {
  /** The paper's figures beside ours, for the terminal and the results page. */
  readonly overview?: readonly Table[];
  /** Tables in the paper's own layout. */
  readonly tables?: readonly Table[];
  /** Tables of the methods and data sets that are not in the paper. */
  readonly beyond?: readonly Table[];
  readonly comparisons?: readonly Comparison[];
  readonly figures?: readonly Figure[];
}

export type Analysis = (run: Run) => Findings;
