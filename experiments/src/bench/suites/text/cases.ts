import type { DenseMatrix } from "@coot/core";
import { type Dataset, dataOf, loadCorpus } from "../../../studies/text/corpora.ts";
import type { Case } from "../../case.ts";
import type { Task } from "../../task.ts";

function asRow(values: ArrayLike<number>): DenseMatrix {
  return { rows: 1, columns: values.length, data: Float64Array.from(values) };
}

/** `cocluster` may take five times the peer's time. Both sides report the NMI of the documents' clusters as their value. */
function corpus(dataset: Dataset, name: string): Case {
  async function task(seed: number): Promise<Task> {
    const { x, labels } = await loadCorpus(dataset, seed);
    const arrays = { starts: asRow(x.rowStarts), indices: asRow(x.columnIndices), values: asRow(x.values) };
    return {
      solver: "topics",
      settings: { words: x.columns, topics: new Set(labels).size, seed },
      problems: [{ ...arrays, labels: asRow(labels) }],
    };
  }
  const title = `cocluster on ${name}, against tf-idf, SVD and k-means (the value is NMI)`;
  return { title, peer: "scikit-learn", values: "shown", data: [dataOf(dataset)], target: 0.2, task };
}

export const CASES: Readonly<Record<string, Case>> = {
  "text-reuters": corpus("reuters", "Reuters"),
  "text-webace": corpus("webace", "WebACE"),
  "text-tdt2": corpus("tdt2", "TDT2"),
};
