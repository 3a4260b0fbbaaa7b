import type { Row, Run } from "../runner/types.ts";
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
  /** Tables that lead the results page. */
  readonly headline?: readonly Table[];
  /** Paragraphs that open the study's section of the results page. */
  readonly remarks?: readonly string[];
  /** The paper's values beside ours, for the terminal. The results page shows the first. */
  readonly overview?: readonly Table[];
  /** Tables in the paper's own layout. */
  readonly tables?: readonly Table[];
  /** Tables of the methods and data sets that are not in the paper. */
  readonly beyond?: readonly Table[];
  /** Shorter tables, which the results page shows in place of the first of `overview` and of `beyond`. */
  readonly summary?: { readonly overview?: Table; readonly beyond?: Table };
  readonly comparisons?: readonly Comparison[];
  readonly figures?: readonly Figure[];
}

/** A study's text on the results page, in Markdown. It does not depend on the rows. */
export interface Section {
  readonly title: string;
  /** The paper's tables and figures that the study reproduces, if any. */
  readonly covers?: string;
  /** Where the paper, its authors' scripts and this study differ. */
  readonly differences?: readonly string[];
  /** The baselines that had to be reconstructed. */
  readonly reconstructions?: readonly string[];
  /** Paragraphs before the `beyond` tables: what our methods are, and which data they were tuned on. */
  readonly beyond?: readonly string[];
}

/** What `studies/NAME/analysis.ts` exports. */
export interface Analysis {
  readonly section: Section;
  analyse(run: Run): Findings;
  /** Tables and figures that also need other studies' rows. Their files go beside the results page. */
  analyseAcross?(rowsOf: (study: string) => readonly Row[]): Pick<Findings, "beyond" | "figures">;
}
