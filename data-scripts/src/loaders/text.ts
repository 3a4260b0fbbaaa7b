import type { SparseMatrix } from "@coot/core";
import { denseToSparse, isSparse } from "@coot/core/internal/matrix";
import { readTable } from "@coot/io";
import { readFiles } from "../fetch.ts";
import { classes, type Labelled } from "./variables.ts";

const VARIABLES = {
  cstr: ["fea", "gnd"],
  classic3: ["A", "labels"],
  webace: ["fea", "gnd"],
  tdt2: ["fea", "gnd"],
} as const;

/**
 * Documents by terms, and each document's topic: from 0 in Classic3, and from 1 in the others. Classic3 and TDT2 hold
 * counts; CSTR and WebACE come weighted by tf-idf.
 */
export async function loadText(name: keyof typeof VARIABLES): Promise<Labelled<SparseMatrix>> {
  const [bytes] = await readFiles([name]);
  const [variable, topics] = VARIABLES[name];
  const { matrix } = readTable(bytes, { variable });
  return {
    x: isSparse(matrix) ? matrix : denseToSparse(matrix),
    labels: classes(bytes, matrix.rows, topics),
  };
}
