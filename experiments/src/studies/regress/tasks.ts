import type { DenseMatrix } from "@coot/core";
import { rowOf, selectRows, transpose } from "@coot/core/internal/matrix";
import { type DataSetName, loadCiteSeq, loadMfeat, loadScGem, type MfeatView } from "@coot/data-scripts";
import { range } from "../../runner/job.ts";

/** Two descriptions of the same items, and a measurement of each that is in neither. */
export interface Measured {
  readonly source: DenseMatrix;
  readonly target: DenseMatrix;
  readonly values: ArrayLike<number>;
}

interface Task {
  readonly data: DataSetName;
  load(): Promise<Measured>;
}

export const TASKS = {
  "digit-kar": digits("fac", "pix", "kar"),
  "digit-fou": digits("kar", "fac", "fou"),
  stage: {
    data: "scgem",
    load: () =>
      loadScGem().then(({ methylation, expression, labels }) => ({
        source: methylation,
        target: expression,
        values: labels,
      })),
  },
  antibody: { data: "citeseq", load: antibody },
} as const satisfies Record<string, Task>;

/** The measurement is the first column of a third description. */
function digits(...views: [source: MfeatView, target: MfeatView, measured: MfeatView]): Task {
  const load = async (): Promise<Measured> => {
    const [source, target, measured] = await Promise.all(views.map((view) => loadMfeat(view)));
    return { source: source.x, target: target.x, values: rowOf(transpose(measured.x), 0) };
  };
  return { data: "mfeat", load };
}

/** The first antibody's level, from the cells' genes in the source to their other antibodies in the target. */
async function antibody(): Promise<Measured> {
  const { antibodies, rna } = await loadCiteSeq();
  const columns = transpose(antibodies);
  return {
    source: rna,
    target: transpose(selectRows(columns, range(columns.rows).slice(1))),
    values: rowOf(columns, 0),
  };
}
