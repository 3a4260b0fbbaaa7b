// The models of the search, each fitted by maximum likelihood with a light ridge.
import { argmax, dot, rowOf, sum } from "@coot/core/internal/matrix";
import { fitLogistic } from "@coot/geometry/internal";
import { conclude, judge, leadOverLuck, TERMS } from "@coot/hda/internal/fitting";
import { range } from "../../../runner/job.ts";
import { type FittingRun, termsOf } from "./runs.ts";

/** The loss at some weights. Its gradient is added to `gradient`. */
type Loss = (weights: readonly number[], gradient: Float64Array) => number;

/** An answer that gets a tenth fewer rows right than the best one is worth exp(−1.5) as much. */
const SHARPNESS = 15;

const RIDGE = 0.02;
const FOLDS = 3;

/** −Σ log Σ_k p_k worth_k over the runs, where p_k ∝ exp(weights · terms_k): the chance of picking a good answer. */
function choiceLoss(runs: readonly FittingRun[]): Loss {
  const worths = runs.map(({ choices }) => {
    const best = Math.max(...choices.map(({ accuracy }) => accuracy));
    return choices.map(({ accuracy }) => Math.exp(SHARPNESS * (accuracy - best)));
  });
  return (weights, gradient) => {
    let loss = 0;
    for (const [run, { choices, weight }] of runs.entries()) {
      const evidence = choices.map(({ terms, count }) => dot(terms, weights) + Math.log(count));
      const top = Math.max(...evidence);
      const odds = evidence.map((value) => Math.exp(value - top));
      const [total, good] = [odds.reduce((a, b) => a + b), dot(odds, worths[run])];
      loss -= weight * Math.log(good / total);
      for (let k = 0; k < choices.length; k++) {
        const pull = weight * odds[k] * (1 / total - worths[run][k] / good);
        const { terms } = choices[k];
        if (Math.abs(pull) > 1e-9) for (let t = 0; t < terms.length; t++) gradient[t] += pull * terms[t];
      }
    }
    return loss;
  };
}

/** The weights of the evidence, with the term `without` held at 0. Agreement in geometry never counts against a matching. */
export function fitEvidence(
  runs: readonly FittingRun[],
  start: readonly number[],
  steps: number,
  without?: number,
): number[] {
  return minimise(choiceLoss(runs), start, steps, (weight, t) =>
    t === without ? 0 : TERMS[t].geometric ? Math.max(0, weight) : weight,
  );
}

/** The loss in cross-validation over the tasks, with the term `without` left out, or none. */
export function crossValidate(
  runs: readonly FittingRun[],
  start: readonly number[],
  without?: number,
): number {
  const tasks = [...new Set(runs.map(({ task }) => task))];
  const losses = range(FOLDS).map((fold) => {
    const isHeld = ({ task }: FittingRun): boolean => tasks.indexOf(task) % FOLDS === fold;
    const weights = fitEvidence(
      runs.filter((run) => !isHeld(run)),
      start,
      60,
      without,
    );
    return choiceLoss(runs.filter(isHeld))(weights, new Float64Array(weights.length));
  });
  return sum(losses);
}

/** Logistic regression of whether a row's class is right on its signals. Each run counts as one example. */
export function fitConfidence(runs: readonly FittingRun[], weights: readonly number[]): number[] {
  const terms = termsOf(weights);
  const examples = runs.flatMap(({ found, source, known, truth }) => {
    const candidates = found.map(({ trial, matching }) => judge(trial, matching, terms));
    const { beliefs, signals } = conclude(candidates, known, leadOverLuck(source, candidates, terms));
    const hidden = range(known.length).filter((row) => known[row] === null);
    return hidden.map((row) => ({
      signals: rowOf(signals, row),
      right: argmax(rowOf(beliefs, row)) === truth[row],
      weight: 1 / hidden.length,
    }));
  });
  return fitLogistic(examples, RIDGE);
}

/** Adam (Kingma and Ba 2015) with a step that falls to 0. `allow` projects each weight after every step. */
function minimise(
  loss: Loss,
  start: readonly number[],
  steps: number,
  allow: (weight: number, k: number) => number,
): number[] {
  let weights = start.map(allow);
  const [drift, energy] = [0, 1].map(() => new Float64Array(start.length));
  for (let step = 1; step <= steps; step++) {
    const gradient = Float64Array.from(weights, (weight) => RIDGE * weight);
    loss(weights, gradient);
    weights = weights.map((weight, k) => {
      drift[k] += 0.1 * (gradient[k] - drift[k]);
      energy[k] += 0.05 * (gradient[k] ** 2 - energy[k]);
      const direction = drift[k] / (1 - 0.9 ** step) / (Math.sqrt(energy[k] / (1 - 0.95 ** step)) + 1e-9);
      return allow(weight - 0.05 * (0.5 + Math.abs(weight)) * (1 - step / steps) * direction, k);
    });
  }
  return weights;
}
