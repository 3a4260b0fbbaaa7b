import type { DenseMatrix } from "@coot/core";
import { tabulate, zeros } from "@coot/core/internal/matrix";
import { createRandom, type Random } from "@coot/core/internal/random";
import type { Case } from "../../case.ts";

/** Row i is of class i mod `CLASSES`, and the first `LABELS` target rows of each class are labelled. */
const CLASSES = 6;
const LABELS = 3;

const WORDS_PER_DOCUMENT = 150;

/** Word counts under Zipf's law. A sixth of a document's words are drawn from a ranking of its topic's own. */
function documents(random: Random, rows: number, columns: number): DenseMatrix {
  const rankings = Array.from({ length: CLASSES + 1 }, () => random.permutation(columns));
  const counts = zeros(rows, columns);
  for (let i = 0; i < rows; i++) {
    for (let word = 0; word < WORDS_PER_DOCUMENT; word++) {
      const ranking = rankings[word % 6 === 0 ? i % CLASSES : CLASSES];
      counts.data[i * columns + ranking[Math.floor(columns ** random.uniform()) - 1]]++;
    }
  }
  return counts;
}

function gaussians(random: Random, rows: number, columns: number): DenseMatrix {
  const means = tabulate(CLASSES, columns, () => random.normal() / 2);
  return tabulate(rows, columns, (i, k) => means.data[(i % CLASSES) * columns + k] + random.normal());
}

function adaptation(draw: (random: Random) => { source: DenseMatrix; target: DenseMatrix }): Case["task"] {
  return (seed) => ({
    solver: "adapt",
    settings: { classes: CLASSES, labels: LABELS },
    problems: [draw(createRandom(seed))],
  });
}

export const CASES: Readonly<Record<string, Case>> = {
  "adapt-words": {
    title: "adapt, 400 rows of 5,000 word counts a side; the value is the accuracy",
    seconds: 3,
    task: adaptation((random) => ({
      source: documents(random, 400, 5000),
      target: documents(random, 400, 5000),
    })),
  },
  "adapt-rows": {
    title: "adapt, 2,000 x 80 to 50,000 x 50; the value is the accuracy",
    seconds: 60,
    megabytes: 1000,
    task: adaptation((random) => ({
      source: gaussians(random, 2000, 80),
      target: gaussians(random, 50_000, 50),
    })),
  },
};
