import type { SparseMatrix } from "@coot/core";
import { denseToSparse, isSparse } from "@coot/core/internal/matrix";
import { readTable } from "@coot/io";
import { readFiles } from "../fetch.ts";
import { classes, type Labelled } from "./variables.ts";

const VARIABLES = { cstr: ["fea", "gnd"], classic3: ["A", "labels"] } as const;

/** Documents by terms, and each document's topic: 1 to 4 in CSTR, 0 to 2 in Classic3. */
export async function loadText(name: "cstr" | "classic3"): Promise<Labelled<SparseMatrix>> {
  const [bytes] = await readFiles([name]);
  const [variable, topics] = VARIABLES[name];
  const { matrix } = readTable(bytes, { variable });
  return {
    x: isSparse(matrix) ? matrix : denseToSparse(matrix),
    labels: classes(bytes, matrix.rows, topics),
  };
}
