import type { DenseMatrix } from "@coot/core";
import { dot, rowOf } from "@coot/core/internal/matrix";
import { readFiles } from "../fetch.ts";
import type { OfficeDomain, OfficeFeatures } from "../manifest.ts";
import { classes, denseVariable, type Labelled } from "./variables.ts";

/** The root mean square of CaffeNet's features. The paper's epsilon and penalty presume that scale. */
export const CAFFENET_SCALE = 1.16;

/** One Office-Caltech domain, with labels from 1 to 10. Each row of decaf6 is brought to CaffeNet's scale. */
export async function loadOffice(features: OfficeFeatures, domain: OfficeDomain): Promise<Labelled> {
  const [bytes] = await readFiles([`office/${features}/${domain}`]);
  const decafVariables = domain === "amazon" ? ["S", "S_Label"] : ["feas", "labels"];
  const [samples, labels] = features === "decaf6" ? decafVariables : ["fts", "labels"];
  const x = denseVariable(bytes, samples);
  if (features === "decaf6") scaleRows(x, CAFFENET_SCALE);
  return { x, labels: classes(bytes, x.rows, labels) };
}

/** In place. A row of zeros stays. */
function scaleRows(x: DenseMatrix, rootMeanSquare: number): void {
  for (let i = 0; i < x.rows; i++) {
    const row = rowOf(x, i);
    const size = Math.sqrt(dot(row, row) / x.columns);
    const factor = size > 0 ? rootMeanSquare / size : 1;
    for (let j = 0; j < x.columns; j++) row[j] *= factor;
  }
}
