// `pnpm fit:integrate`: fits the weights that turn the evidence of a search into the chance that it is right.
import { writeFileSync } from "node:fs";
import { chanceOf, type Example, fitLogistic, TRUSTED } from "@coot/geometry/internal";
import { integrate } from "@coot/integration";
import { SIGNALS, signalsOf } from "@coot/integration/internal/fitting";
import { range } from "../../../runner/job.ts";
import { foscttm, transferAccuracy } from "../scores.ts";
import { fittingProblems } from "./problems.ts";

const FILE = new URL("../../../../../packages/integration/src/search/fitted.json", import.meta.url);
/** An alignment is right up to the first FOSCTTM and wrong from the second. It is also right if it carries the classes. */
const RIGHT = { foscttm: [0.2, 0.3], accuracy: 0.85 };
const RIDGE = 0.01;
const FOLDS = 5;

const examples: Example[] = [];
for (const { name, seed, draw } of fittingProblems()) {
  const drawn = await draw();
  const { x, y, anchors, partners } = drawn;
  const { xEmbedding, yEmbedding, evidence, heldOut } = integrate(x, y, { anchors, seed });
  const embeddings = { x: xEmbedding, y: yEmbedding };
  const [good, bad] = RIGHT.foscttm;
  const byPartners = Math.max(0, Math.min(1, (bad - foscttm(embeddings, partners)) / (bad - good)));
  const right = transferAccuracy(embeddings, drawn) >= RIGHT.accuracy ? 1 : byPartners;
  examples.push({ signals: signalsOf(evidence, heldOut, Math.min(x.rows, y.rows)), right });
  process.stderr.write(`${name}: right ${right.toFixed(2)}\n`);
}

const byFold = range(FOLDS).map((fold) =>
  fitLogistic(
    examples.filter((_, k) => k % FOLDS !== fold),
    RIDGE,
  ),
);
const isTrusted = examples.map(({ signals }, k) => chanceOf(signals, byFold[k % FOLDS]) >= TRUSTED);
for (const [kind, isRight] of [
  ["right", true],
  ["wrong", false],
] as const) {
  const some = isTrusted.filter((_, k) => Number(examples[k].right) >= 1 / 2 === isRight);
  console.log(
    `In cross-validation, ${some.filter(Boolean).length} of ${some.length} ${kind} alignments are trusted.`,
  );
}
const weights = fitLogistic(examples, RIDGE).map((weight, k) => [SIGNALS[k], Number(weight.toFixed(2))]);
writeFileSync(FILE, `${JSON.stringify(Object.fromEntries(weights), null, 2)}\n`);
console.log(`Wrote ${FILE.pathname}.`);
