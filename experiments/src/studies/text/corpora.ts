import type { SparseMatrix } from "@coot/core";
import { denseToSparse, sparseFromEntries } from "@coot/core/internal/matrix";
import { createRandom, type Random } from "@coot/core/internal/random";
import { type DataSetName, type Labelled, loadMultiView, loadText } from "@coot/data-scripts";
import { cached, range } from "../../runner/job.ts";

export type Corpus = Labelled<SparseMatrix>;

/** The corpora that were looked at while `cocluster` was designed. */
export const SEEN = ["cstr", "classic3", "webace", "tdt2", "reuters"] as const;
/** Tasks that were first scored after its setting was fixed. */
export const HELD_OUT = ["reuters-2", "classic3-small", "webace-small", "tdt2-short"] as const;
export const DATASETS = [...SEEN, ...HELD_OUT] as const;

export type Dataset = (typeof DATASETS)[number];

/** A random part of a corpus: some of its topics, some of their documents, and some of each document's distinct words. */
interface Part {
  readonly of: "classic3" | "webace" | "tdt2";
  readonly topics: number;
  readonly documents: number;
  readonly words: number;
}

const PARTS: Readonly<Partial<Record<Dataset, Part>>> = {
  "classic3-small": { of: "classic3", topics: 3, documents: 90, words: Infinity },
  "webace-small": { of: "webace", topics: 6, documents: 500, words: Infinity },
  "tdt2-short": { of: "tdt2", topics: 8, documents: 2000, words: 12 },
};

export function dataOf(dataset: Dataset): DataSetName {
  if (dataset === "reuters" || dataset === "reuters-2") return "views/reuters";
  return PARTS[dataset]?.of ?? (dataset as DataSetName);
}

const loadWhole = cached(async (dataset: Dataset): Promise<Corpus> => {
  if (dataset !== "reuters" && dataset !== "reuters-2")
    return loadText(dataset as Parameters<typeof loadText>[0]);
  const { x, labels } = await loadMultiView("reuters", dataset === "reuters" ? 1 : 2);
  return { x: denseToSparse(x), labels };
});

/** A whole corpus, or the part of one that the seed draws. */
export async function loadCorpus(dataset: Dataset, seed: number): Promise<Corpus> {
  const part = PARTS[dataset];
  return part ? drawPart(await loadWhole(part.of), part, createRandom(seed)) : loadWhole(dataset);
}

function drawPart({ x, labels }: Corpus, { topics, documents, words }: Part, random: Random): Corpus {
  const draw = <T>(items: readonly T[], count: number): T[] =>
    random
      .permutation(items.length)
      .slice(0, count)
      .map((position) => items[position]);
  const kept = draw([...new Set(labels)], topics);
  const rows = draw(
    range(x.rows).filter((i) => kept.includes(labels[i])),
    documents,
  );
  const entries = rows.flatMap((i, row) =>
    draw(range(x.rowStarts[i + 1] - x.rowStarts[i]), words).map((k) => ({ row, at: x.rowStarts[i] + k })),
  );
  return {
    x: sparseFromEntries(
      rows.length,
      x.columns,
      entries.map(({ row }) => row),
      entries.map(({ at }) => x.columnIndices[at]),
      entries.map(({ at }) => x.values[at]),
    ),
    labels: rows.map((i) => labels[i]),
  };
}
