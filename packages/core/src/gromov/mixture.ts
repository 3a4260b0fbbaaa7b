import { EntryList, sparseToDense } from "../matrix/sparse.ts";
import { forEachStored } from "../matrix/sparse-entries.ts";
import type { Matrix, SparseMatrix } from "../matrix/types.ts";
import { dot } from "../matrix/vector.ts";
import { type Coupling, forEachEntry } from "../plans/coupling.ts";

/** One of the plans that are mixed: the start, or a copy of a vertex. */
export interface Atom {
  readonly plan: Coupling | SparseMatrix;
  /** ⟨prior, plan⟩. */
  readonly penalty: number;
}

/** The most pairwise steps in one correction, per atom. */
const MOVES = 100;

/**
 * Frank-Wolfe's plan T = Σ w_k S_k. Its value is w'Γw, where Γ holds the four-index sums of the pairs of atoms, so the
 * weights can be improved without touching a plan.
 */
export class Mixture {
  private atoms: Atom[];
  private weights: number[] = [1];
  private gram: number[][];

  constructor(atom: Atom, value: number) {
    this.atoms = [atom];
    this.gram = [[value]];
  }

  copy(): Mixture {
    const copy = new Mixture(this.atoms[0], 0);
    [copy.atoms, copy.weights, copy.gram] = [[...this.atoms], [...this.weights], this.gram];
    return copy;
  }

  get isVertex(): boolean {
    return this.atoms.length === 1 && !("kind" in this.atoms[0].plan);
  }

  get value(): number {
    return dot(
      this.weights,
      this.gram.map((row) => dot(row, this.weights)),
    );
  }

  get penalty(): number {
    return dot(
      this.weights,
      this.atoms.map(({ penalty }) => penalty),
    );
  }

  /** T ← (1 − step) T + step · atom. `pairedWith` gives the new atom's entry of Γ with an earlier one. */
  add(atom: Atom, value: number, pairedWith: (other: Atom) => number, step: number): void {
    const row = this.atoms.map(pairedWith);
    this.gram = [...this.gram.map((earlier, k) => [...earlier, row[k]]), [...row, value]];
    this.weights = [...this.weights.map((weight) => (1 - step) * weight), step];
    this.atoms.push(atom);
  }

  /** The vertices' part of T, and the share that a start which is not sparse still has. */
  split(
    rows: number,
    columns: number,
  ): { vertices: SparseMatrix; start?: { plan: Coupling; share: number } } {
    const entries = new EntryList();
    let start: { plan: Coupling; share: number } | undefined;
    this.atoms.forEach(({ plan }, k) => {
      if ("kind" in plan) start = { plan, share: this.weights[k] };
      else forEachStored(plan, (i, j, mass) => entries.add(i, j, this.weights[k] * mass));
    });
    return { vertices: entries.toSparse(rows, columns), start };
  }

  download(rows: number, columns: number): Matrix {
    const { vertices, start } = this.split(rows, columns);
    if (!start) return vertices;
    const plan = sparseToDense(vertices);
    forEachEntry(start.plan, (i, j, mass) => {
      plan.data[i * columns + j] += start.share * mass;
    });
    return plan;
  }

  /**
   * Improves the weights by pairwise steps: moves weight from the atom of the greatest slope to that of the least, by the
   * best amount, and drops the atoms left with none. Plain Frank-Wolfe zigzags toward an optimum inside a face.
   */
  correct(): void {
    const { weights, gram, atoms } = this;
    const slopes = atoms.map(({ penalty }, k) => 2 * dot(gram[k], weights) + penalty);
    for (let move = 0, first = 0; move < MOVES * atoms.length; move++) {
      let [from, to] = [weights.findIndex((weight) => weight > 0), 0];
      for (let k = 0; k < slopes.length; k++) {
        if (weights[k] > 0 && slopes[k] > slopes[from]) from = k;
        if (slopes[k] < slopes[to]) to = k;
      }
      const gap = slopes[from] - slopes[to];
      first ||= gap;
      if (gap <= 1e-4 * first) break;
      const curvature = gram[from][from] + gram[to][to] - 2 * gram[from][to];
      const amount = curvature > 0 ? Math.min(weights[from], gap / (2 * curvature)) : weights[from];
      weights[from] -= amount;
      weights[to] += amount;
      for (let k = 0; k < slopes.length; k++) slopes[k] += 2 * amount * (gram[to][k] - gram[from][k]);
    }
    const kept = <T>(list: T[]): T[] => list.filter((_, k) => weights[k] > 0);
    [this.atoms, this.weights, this.gram] = [kept(atoms), kept(weights), kept(gram).map(kept)];
  }
}
