import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createRandom, type Random } from "@coot/core/internal/random";
import type { Case } from "../../case.ts";

/** Reading a CSV file with a header and row names, from disk. The value is the sum of its numbers. */
function csv(what: string, rows: number, columns: number, cell: (random: Random) => string | number): Case {
  return {
    title: `CSV of ${what}, ${rows} x ${columns}`,
    peer: "pandas",
    target: 1,
    memoryTarget: 1,
    values: "equal",
    task(seed, folder) {
      const random = createRandom(seed);
      const path = join(folder, "table.csv");
      writeFileSync(path, `name,${Array.from({ length: columns }, (_, j) => `feature_${j}`)}\n`);
      for (let i = 0; i < rows; ) {
        let lines = "";
        for (; i < rows && lines.length < 2 ** 20; i++)
          lines += `sample_${i},${Array.from({ length: columns }, () => cell(random))}\n`;
        appendFileSync(path, lines);
      }
      return { solver: "csv", settings: {}, problems: [{}] };
    },
  };
}

export const CASES: Readonly<Record<string, Case>> = {
  "csv-digits": csv("full doubles", 5000, 2000, (random) => 1 + random.normal()),
  "csv-counts": csv("counts", 5000, 4000, (random) => Math.floor(-Math.log(1 - random.uniform()))),
  "csv-tall": csv("rounded numbers", 1_000_000, 10, (random) => (100 * random.uniform()).toFixed(3)),
};
