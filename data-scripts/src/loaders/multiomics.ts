import type { DenseMatrix } from "@coot/core";
import { transpose } from "@coot/core/internal/matrix";
import { readFiles } from "../fetch.ts";
import { classes, denseVariable } from "./variables.ts";

/** 177 cells on their way to pluripotency, in two assays, and their stages. Row i is the same cell in both. */
export async function loadScGem(): Promise<{
  expression: DenseMatrix;
  methylation: DenseMatrix;
  labels: number[];
}> {
  const [expressionFile, methylationFile, typeFile] = await readFiles(["scgem"]);
  const expression = denseVariable(expressionFile);
  return {
    expression,
    methylation: denseVariable(methylationFile),
    labels: classes(typeFile, expression.rows),
  };
}

/** 3,000 cells by 25 antibodies, and by their 25 genes. Row i is the same cell, and column j the same marker, in both. */
export async function loadCiteSeq(): Promise<{ antibodies: DenseMatrix; rna: DenseMatrix }> {
  const [antibodies, rna] = (await readFiles(["citeseq"])).map((file) => transpose(denseVariable(file)));
  return { antibodies, rna };
}
