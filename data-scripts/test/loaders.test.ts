import { isSparse, sparseToDense } from "@coot/core/internal/matrix";
import { expect, test } from "vitest";
import {
  loadMfeat,
  loadMnist,
  loadMovieLens,
  loadMultiView,
  loadOffice,
  loadOlivetti,
  loadPbmc,
  loadRnaMix,
  loadSnareSeq,
  loadText,
  loadUsps,
  missingFiles,
} from "../src/index.ts";

const office = (features, domain) => [`office/${features}/${domain}`, () => loadOffice(features, domain)];
const assay = (name) => [
  "snareseq",
  () => loadSnareSeq().then((data) => ({ x: data[name], labels: data.labels })),
];

// Rows, columns, Σ x_ij (1 + i mod 7)(1 + j mod 5) and Σ label_i (1 + i mod 7), as NumPy and SciPy load them.
test.for([
  [...office("caffenet4096", "dslr"), 157, 4096, 3021577.83489, 3529],
  [...office("googlenet1024", "webcam"), 295, 1024, 2140643.85168, 6691],
  [...office("decaf6", "amazon"), 200, 4096, 3792747.46323, 4376],
  [...office("decaf6", "webcam"), 295, 4096, 5361879.97744, 6691],
  ["mnist", loadMnist, 10000, 784, 12472398.651, 178756],
  ["usps", loadUsps, 7291, 256, 5733278.163, 113104],
  ["olivetti", loadOlivetti, 400, 4096, 10749394.0248, 31242],
  ["movielens", loadMovieLens, 943, 1682, 4280918, 0],
  ["cstr", () => loadText("cstr"), 475, 1000, 870868.851381, 5108],
  ["classic3", () => loadText("classic3"), 3891, 4303, 3057157, 17027],
  [...assay("rna"), 1047, 10, 96.1549613339, 8870],
  [...assay("atac"), 1047, 19, 2809543033, 8870],
  ["pbmc68k", loadPbmc, 700, 765, -11102.3752909, 14129],
  ["rnamix", () => loadRnaMix("sortseq"), 296, 15571, 135468274, 3780],
  ["mfeat", () => loadMfeat("kar"), 2000, 64, 109062.840478, 35992],
  ["views/prokaryotic", () => loadMultiView("prokaryotic", 3), 551, 438, -25.3206, 4203],
])("%s loads as in Python", async ([name, load, rows, columns, entrySum, labelSum], { skip }) => {
  skip(missingFiles([name]).length > 0, "run pnpm data:fetch");
  const { x, labels = [] } = await load();
  const { data } = isSparse(x) ? sparseToDense(x) : x;
  let total = 0;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) total += data[i * columns + j] * (1 + (i % 7)) * (1 + (j % 5));
  }
  expect([x.rows, x.columns]).toEqual([rows, columns]);
  expect(total / entrySum).toBeCloseTo(1, 9);
  expect(labels.reduce((sum, label, i) => sum + label * (1 + (i % 7)), 0)).toBe(labelSum);
});

test.skipIf(missingFiles(["movielens"]).length > 0)("film titles keep their accents", async () => {
  expect((await loadMovieLens()).titles[542]).toBe("Misérables, Les (1995)");
});
