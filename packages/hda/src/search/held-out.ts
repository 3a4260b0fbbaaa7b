import { classSizes, type Known } from "../classes.ts";
import { range, winners } from "../numbers.ts";
import { conclude } from "./posterior.ts";
import { candidatesOf, type Scene } from "./scene.ts";
import type { Term } from "./terms.ts";

const FOLDS = 3;

/**
 * Hides a third of each class's labels in turn, searches again, and returns the class that each hidden row of the table
 * then gets. A class's only label stays, since the search would then face a harder task than the one it is judged on.
 */
export function predictHeldOut(scene: Scene, known: Known, terms: readonly Term[]): Map<number, number> {
  const sizes = classSizes(known);
  const seen = sizes.map(() => 0);
  // Each class starts at another fold, so that classes of two labels do not all lose one at once.
  const folds = known.map((c) => (c === null || sizes[c] === 1 ? null : (c + seen[c]++) % FOLDS));
  const predictions = new Map<number, number>();
  for (const fold of range(FOLDS).filter((fold) => folds.includes(fold))) {
    const kept = known.map((label, i) => (folds[i] === fold ? null : label));
    const classes = winners(conclude(candidatesOf(scene, kept, terms), kept, Infinity).beliefs);
    for (const [i, row] of scene.space.sample.entries())
      if (folds[i] === fold) predictions.set(row, classes[i]);
  }
  return predictions;
}
