import { combinations, range } from "../../src/runner/job.ts";

export const runOf = (experiment, rows, arrays = rows.map(() => ({}))) => ({
  experiment,
  settings: {},
  notes: [],
  rows,
  arrays,
});

/** Rows of exp:hda for every combination of the lists. `measure` gives each its accuracy and any other measure. */
export const hdaRows = (lists, measure) =>
  combinations({
    dataset: ["decaf6"],
    direction: ["decaf-googlenet"],
    nt: [3],
    pair: ["A-W"],
    setting: [null],
    method: ["coot"],
    repeat: range(10),
    ...lists,
  }).map((job) => ({ ...job, margin: null, converged: true, seconds: 1, ...measure(job) }));

export const coclusterRows = (lists, measure) =>
  combinations({ noise: ["paper"], dataset: ["D4"], setting: [null], repeat: range(10), ...lists }).map(
    (job) => ({
      ...job,
      purityCce: 0,
      found: true,
      seconds: 1,
      ...measure(job),
    }),
  );

/** A table's lines as records of text, keyed by its header. */
export const recordsOf = ({ header, groups }) =>
  groups.flat().map((line) => Object.fromEntries(line.map((cell, k) => [header[k], cell.text ?? cell])));
