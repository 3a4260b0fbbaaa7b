// The four jobs and their flags, in a newcomer's words.

export const TABLE_SLOTS = ["first", "second"] as const;
export type TableSlot = (typeof TABLE_SLOTS)[number];

/** The place for a file: a table's, "first-labels" or "second-labels", or else the name of the flag that takes the file. */
export type Slot = string;

/** A flag of the command. scripts/flags.ts reads them from its definitions. */
export interface Flag {
  readonly name: string;
  /** A "switch" is given or not. An "either" also has a form with `no-`, and is detected if neither is given. */
  readonly kind: "switch" | "either" | "choice" | "text" | "file";
  readonly help: string;
  readonly choices?: readonly string[];
  readonly preset?: string;
  /** Whether it says how to read a table, and so belongs to that table's file. */
  readonly reading: boolean;
}

export interface JobTable {
  readonly title: string;
  readonly hint: string;
  readonly labels: {
    readonly hint: string;
    /** The flag that takes them as a file, if the job has one. */
    readonly flag?: string;
    readonly needed?: boolean;
  };
}

export interface Job {
  readonly command: "adapt" | "integrate" | "cocluster" | "align";
  readonly title: string;
  readonly summary: string;
  readonly tables: readonly JobTable[];
  /** The flags that are always in view. The others are under "More options". */
  readonly leading: readonly string[];
  /** What the example holds, and its files in examples/. */
  readonly story: string;
  readonly example: Readonly<Record<Slot, string>>;
}

const SOME_ROWS = "Even one for each class helps. Write ? where you do not know.";
const ONLY_SHOWN = { hint: "They are kept out of the data, and the report counts them." };

export const JOBS: readonly Job[] = [
  {
    command: "adapt",
    title: "Carry labels over",
    summary: "Label the rows of a new table from a labelled one that measured other things.",
    tables: [
      {
        title: "Labelled table",
        hint: "One row for each sample or cell.",
        labels: { hint: "The class of each row, or a measurement.", flag: "source-labels", needed: true },
      },
      {
        title: "Table to label",
        hint: "Other samples, and any columns.",
        labels: { hint: SOME_ROWS, flag: "target-labels" },
      },
    ],
    leading: ["regress"],
    story: "Made-up plants: 60 of known species from a greenhouse, and 45 seen by other sensors in a field.",
    example: {
      first: "greenhouse.csv",
      second: "field.csv",
      "first-labels": "greenhouse-species.csv",
      "second-labels": "field-species.csv",
    },
  },
  {
    command: "integrate",
    title: "Join two assays",
    summary: "Place the cells of two tables, such as RNA and protein, in one shared space.",
    tables: [
      {
        title: "First table",
        hint: "One row for each cell or sample.",
        labels: { hint: "They are carried over to the second table.", flag: "x-labels" },
      },
      {
        title: "Second table",
        hint: "The same kinds of cell, measured another way.",
        labels: { hint: SOME_ROWS, flag: "y-labels" },
      },
    ],
    leading: ["anchors"],
    story: "Made-up cells: RNA counts with cell types, protein levels, and a few cells known to be in both.",
    example: {
      first: "cells-rna.csv",
      second: "cells-protein.csv",
      "first-labels": "cells-types.csv",
      anchors: "cells-anchors.csv",
    },
  },
  {
    command: "cocluster",
    title: "Find groups",
    summary: "Group the rows and the columns at once, such as samples and genes.",
    tables: [{ title: "Table", hint: "Measurements or counts.", labels: ONLY_SHOWN }],
    leading: ["rows", "columns"],
    story: "Made-up ratings, by three kinds of viewer, of three genres of film.",
    example: { first: "ratings.csv" },
  },
  {
    command: "align",
    title: "Match two tables",
    summary: "Find which rows, and which columns, of two tables correspond.",
    tables: [
      { title: "First table", hint: "One row for each sample.", labels: ONLY_SHOWN },
      { title: "Second table", hint: "Any number of rows and columns.", labels: ONLY_SHOWN },
    ],
    leading: ["scale"],
    story: "Made-up plants: 6 traits in a greenhouse, and 12 sensors in a field, two for each trait.",
    example: { first: "greenhouse.csv", second: "field.csv" },
  },
];
