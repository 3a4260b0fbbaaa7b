// The four jobs, in a newcomer's words.

export const ROLES = ["first", "second", "firstLabels", "secondLabels", "anchors"] as const;
/** What a file is for. A file keeps its role when the job changes. */
export type Role = (typeof ROLES)[number];

export interface Input {
  readonly title: string;
  readonly hint: string;
  /** The flag that takes this file. A table has none. */
  readonly flag?: string;
  readonly optional?: boolean;
  /** Its file in examples/. */
  readonly example?: string;
}

export interface Job {
  readonly command: "adapt" | "integrate" | "cocluster" | "align";
  readonly title: string;
  readonly summary: string;
  /** What the example files hold. */
  readonly story: string;
  readonly inputs: Readonly<Partial<Record<Role, Input>>>;
}

const ONE_FOR_EACH_ROW = "A list with one label for each row.";
const SOME_ROWS = "Even one for each class helps. Write ? where you do not know.";

export const JOBS: readonly Job[] = [
  {
    command: "adapt",
    title: "Carry labels over",
    summary: "Label the rows of a new table from a labelled one that measured other things.",
    story: "Made-up plants: 60 of known species from a greenhouse, and 45 seen by other sensors in a field.",
    inputs: {
      first: { title: "Labelled table", hint: "One row for each sample or cell.", example: "greenhouse.csv" },
      second: { title: "Table to label", hint: "Other samples, and any columns.", example: "field.csv" },
      firstLabels: {
        title: "Labels of the labelled table",
        hint: ONE_FOR_EACH_ROW,
        flag: "--source-labels",
        example: "greenhouse-species.csv",
      },
      secondLabels: {
        title: "Labels that you already know",
        hint: SOME_ROWS,
        flag: "--target-labels",
        optional: true,
        example: "field-species.csv",
      },
    },
  },
  {
    command: "integrate",
    title: "Join two assays",
    summary: "Place the cells of two tables, such as RNA and protein, in one shared space.",
    story: "Made-up cells: RNA counts with cell types, protein levels, and a few cells known to be in both.",
    inputs: {
      first: { title: "First table", hint: "One row for each cell or sample.", example: "cells-rna.csv" },
      second: {
        title: "Second table",
        hint: "The same kinds of cell, measured another way.",
        example: "cells-protein.csv",
      },
      firstLabels: {
        title: "Labels of the first table",
        hint: `${ONE_FOR_EACH_ROW} They are carried over to the second.`,
        flag: "--x-labels",
        optional: true,
        example: "cells-types.csv",
      },
      secondLabels: {
        title: "Labels of the second table",
        hint: SOME_ROWS,
        flag: "--y-labels",
        optional: true,
      },
      anchors: {
        title: "Anchors",
        hint: "Rows known to be the same: on each line, a row of each table, by name or by number from 1.",
        flag: "--anchors",
        optional: true,
        example: "cells-anchors.csv",
      },
    },
  },
  {
    command: "cocluster",
    title: "Find groups",
    summary: "Group the rows and the columns at once, such as samples and genes.",
    story: "Made-up ratings, by three kinds of viewer, of three genres of film.",
    inputs: { first: { title: "Table", hint: "Measurements or counts.", example: "ratings.csv" } },
  },
  {
    command: "align",
    title: "Match two tables",
    summary: "Find which rows, and which columns, of two tables correspond.",
    story: "Made-up plants: 6 traits in a greenhouse, and 12 sensors in a field, two for each trait.",
    inputs: {
      first: { title: "First table", hint: "One row for each sample.", example: "greenhouse.csv" },
      second: { title: "Second table", hint: "Any number of rows and columns.", example: "field.csv" },
    },
  },
];
