import type { Row, Run } from "../runner/types.ts";
import type { Claim } from "./claims.ts";
import type { TextTable } from "./output/table.ts";
import type { Comparison } from "./tolerance.ts";

export interface Figure {
  /** An SVG file, or a PNG file for panels that show third-party images. */
  readonly file: string;
  readonly caption: string;
  /** What a reader should see in it, in Markdown. */
  readonly reading?: string;
  /** Returns SVG. Absent if the run lacks what the figure shows. */
  readonly draw?: () => string;
}

/** One line of the README's table that sets our tools beside their simplest rivals. Each field is Markdown. */
export interface Highlight {
  /** The tool and what it was asked to do. */
  readonly job: string;
  readonly measure: string;
  /** How many tasks, and whether the tool was designed on them. */
  readonly tasks: string;
  readonly ours: string;
  readonly rival: { readonly name: string; readonly score: string };
}

/** All that is said about one run. It is computed from the run's rows and arrays alone. */
export interface Findings {
  /** The paper's claims that the study tests. They lead the results page. */
  readonly claims?: readonly Claim[];
  readonly highlights?: readonly Highlight[];
  /** Tables that lead the study's page. */
  readonly headline?: readonly TextTable[];
  /** Paragraphs that open the study's page. */
  readonly remarks?: readonly string[];
  /** The paper's values beside ours, for the terminal. The study's page shows the first. */
  readonly overview?: readonly TextTable[];
  /** Tables in the paper's own layout. */
  readonly tables?: readonly TextTable[];
  /** Tables of the methods and data sets that are not in the paper. */
  readonly beyond?: readonly TextTable[];
  /** Shorter tables, which the study's page shows in place of the first of `overview` and of `beyond`. */
  readonly summary?: { readonly overview?: TextTable; readonly beyond?: TextTable };
  readonly comparisons?: readonly Comparison[];
  readonly figures?: readonly Figure[];
}

/** The text of a study's page, `results/NAME/README.md`, in Markdown. It does not depend on the rows. */
export interface Section {
  readonly title: string;
  /** Paragraphs that say what the study does, and define its terms. */
  readonly introduction?: readonly string[];
  /** For a control: the difference from the paper that it explains. */
  readonly explains?: string;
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
  /** Tables and figures that also need other studies' rows. They are published in this study's folder. */
  analyseAcross?(rowsOf: (study: string) => readonly Row[]): Pick<Findings, "beyond" | "figures">;
}
