// `pnpm fit:adapt`: fits the weights of adapt's search, writes them into @coot/hda, and prints what each term is worth.
// It does not read the present weights, so it writes the same file every time.
import { writeFileSync } from "node:fs";
import { SIGNALS, TERMS } from "@coot/hda/internal/fitting";
import { toMarkdown } from "../../../report/output/table.ts";
import { crossValidate, fitConfidence, fitEvidence } from "./models.ts";
import { fittingProblems } from "./problems.ts";
import { type Exercise, exercisesOf, type FittingRun, runSearch } from "./runs.ts";

const FILE = new URL("../../../../../packages/hda/src/search/fitted.json", import.meta.url);
const NAMES = TERMS.map(({ name }) => name);

/** The weights decide which answers the search finds, so searching and fitting alternate, from weights of 1. */
const ROUNDS = 2;

const exercises: Exercise[] = [];
for await (const problem of fittingProblems()) exercises.push(...exercisesOf(problem));

let evidence = TERMS.map(() => 1);
let runs: FittingRun[] = [];
for (let round = 0; round < ROUNDS; round++) {
  runs = exercises.map((exercise) => runSearch(exercise, evidence));
  evidence = rounded(fitEvidence(runs.filter(isRelated), evidence, 300));
}
// Unrelated tables have no right matching to learn from, but they show what luck does to the confidence.
const fitted = {
  evidence: named(NAMES, evidence),
  confidence: named(SIGNALS, rounded(fitConfidence(runs, evidence))),
};
writeFileSync(FILE, `${JSON.stringify(fitted, null, 2)}\n`);

const related = runs.filter(isRelated);
const whole = crossValidate(related, evidence);
const lines = NAMES.map((name, t) => [
  name,
  String(evidence[t]),
  (crossValidate(related, evidence, t) - whole).toFixed(1),
]);
const note = `Each run is judged by weights fitted without its task. With every term the loss is ${Math.round(whole)}.`;
console.log(
  toMarkdown(
    { title: "Ablation", header: ["Term", "Weight", "Loss added without it"], groups: [lines], note },
    1,
  ),
);

function isRelated({ weight }: FittingRun): boolean {
  return weight > 0;
}

function rounded(weights: readonly number[]): number[] {
  return weights.map((weight) => Number(weight.toFixed(2)));
}

function named(names: readonly string[], weights: readonly number[]): Record<string, number> {
  return Object.fromEntries(names.map((name, k) => [name, weights[k]]));
}
