import type { DenseMatrix } from "@coot/core";
import { readFiles } from "../fetch.ts";
import { classes, denseVariable } from "./variables.ts";

/** 1,047 cells in two assays, and their cell lines. Row i is the same cell in both. */
export async function loadSnareSeq(): Promise<{ rna: DenseMatrix; atac: DenseMatrix; labels: number[] }> {
  const [atacFile, rnaFile, typeFile] = await readFiles(["snareseq"]);
  const rna = denseVariable(rnaFile);
  return { rna, atac: denseVariable(atacFile), labels: classes(typeFile, rna.rows) };
}
