// `pnpm fit:adapt`: fits the weights of adapt's search, writes them into @coot/hda, and prints what each term is worth.
// It does not read the present weights, so it writes the same file every time.
import { writeFileSync } from "node:fs";
import { sum } from "@coot/core/internal/matrix";
import { type Regime, SIGNALS, TERMS } from "@coot/hda/internal/fitting";
import { toMarkdown } from "../../../report/output/table.ts";
import { range } from "../../../runner/job.ts";
import { choiceLoss, fitConfidence, fitEvidence, fitLuck } from "./models.ts";
import { fittingProblems } from "./problems.ts";
import { type Exercise, exercisesOf, type FittingRun, runSearch, type Weights } from "./runs.ts";

const FILE = new URL("../../../../../packages/hda/src/search/fitted.json", import.meta.url);
const REGIMES = ["labelled", "unlabelled"] as const;
const NAMES = TERMS.labelled.map(({ name }) => name);
const FOLDS = 3;

/** The weights decide which answers the search finds, so searching and fitting alternate, from weights of 1. */
const ROUNDS = 2;

const exercises: Exercise[] = [];
for await (const problem of fittingProblems()) exercises.push(...exercisesOf(problem));

let evidence: Weights = { labelled: NAMES.map(() => 1), unlabelled: NAMES.map(() => 1) };
let runs: FittingRun[] = [];
for (let round = 0; round < ROUNDS; round++) {
  runs = exercises.map((exercise) => runSearch(exercise, evidence));
  const [labelled, unlabelled] = REGIMES.map((regime) =>
    rounded(fitEvidence(runsIn(regime), evidence[regime], 300)),
  );
  evidence = { labelled, unlabelled };
}
// The weights are fitted to related tables, and the cap for luck covers the others.
const confidence = rounded(
  fitConfidence(
    runs.filter(({ weight }) => weight > 0),
    evidence,
  ),
);
const fitted = {
  labelled: named(NAMES, evidence.labelled),
  unlabelled: named(NAMES, evidence.unlabelled),
  confidence: named(SIGNALS, confidence),
  luck: fitLuck(runs, evidence, confidence),
};
writeFileSync(FILE, `${JSON.stringify(fitted, null, 2)}\n`);

const whole = REGIMES.map((regime) => heldOutLoss(regime));
const lines = NAMES.map((term, t) => [
  term,
  ...REGIMES.flatMap((regime, k) => [
    String(evidence[regime][t]),
    (heldOutLoss(regime, t) - whole[k]).toFixed(1),
  ]),
]);
const header = ["Term", ...REGIMES.flatMap((regime) => [`Weight, ${regime}`, "Loss added without it"])];
const note = `Each run is judged by weights fitted without its task. With every term the losses are ${whole.map(Math.round).join(" and ")}.`;
console.log(toMarkdown({ title: "Ablation", header, groups: [lines], note }, 1));

function runsIn(regime: Regime): FittingRun[] {
  return runs.filter((run) => run.regime === regime && run.weight > 0);
}

/** The loss in cross-validation over the tasks, with one term left out or none. */
function heldOutLoss(regime: Regime, without?: number): number {
  const tasks = [...new Set(runsIn(regime).map(({ task }) => task))];
  const losses = range(FOLDS).map((fold) => {
    const isHeld = ({ task }: FittingRun): boolean => tasks.indexOf(task) % FOLDS === fold;
    const weights = fitEvidence(
      runsIn(regime).filter((run) => !isHeld(run)),
      evidence[regime],
      60,
      without,
    );
    return choiceLoss(runsIn(regime).filter(isHeld))(weights, new Float64Array(weights.length));
  });
  return sum(losses);
}

function rounded(weights: readonly number[]): number[] {
  return weights.map((weight) => Number(weight.toFixed(2)));
}

function named(names: readonly string[], weights: readonly number[]): Record<string, number> {
  return Object.fromEntries(names.map((name, k) => [name, weights[k]]));
}
