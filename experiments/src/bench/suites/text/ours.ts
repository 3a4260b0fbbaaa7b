import { cocluster, normalizedMutualInformation } from "@coot/coclustering";
import type { Solve } from "../../task.ts";

export const SOLVERS: Readonly<Record<string, Solve>> = {
  topics: ({ starts, indices, values, labels }, { words, topics, seed }) => {
    const x = {
      rows: labels.columns,
      columns: words,
      rowStarts: new Int32Array(starts.data),
      columnIndices: new Int32Array(indices.data),
      values: values.data,
    };
    const { rowLabels, status } = cocluster(x, { rows: topics, columns: topics + 1, seed });
    return { value: normalizedMutualInformation(Array.from(labels.data), rowLabels), status };
  },
};
