/** The most earlier steps that are drawn on. */
const DEPTH = 6;

/**
 * Anderson acceleration of the iteration x ← x + d(x). It finds the combination of the last changes in d that cancels
 * most of the present d, and takes away the changes in x + d that went with them.
 */
export class Anderson {
  private readonly weights: Float64Array;
  /** Changes in d, made orthonormal, and the changes in x + d that belong to them. */
  private readonly changes: Float64Array[];
  private readonly effects: Float64Array[];
  private readonly lastDirection: Float64Array;
  private readonly lastStep: Float64Array;
  /** How many changes are held; −1 before the first step. */
  private count: number = -1;

  /** `weights` define the inner product. */
  constructor(weights: Float64Array) {
    const vector = (): Float64Array => new Float64Array(weights.length);
    this.weights = weights;
    this.changes = Array.from({ length: DEPTH }, vector);
    this.effects = Array.from({ length: DEPTH }, vector);
    this.lastDirection = vector();
    this.lastStep = vector();
  }

  /** To be called whenever x moves by anything but the step last returned. */
  forget(): void {
    this.count = -1;
  }

  /** Whether the next step draws on no earlier one. The weights may be changed before such a step. */
  get isFresh(): boolean {
    return this.count < 0 || this.count === DEPTH;
  }

  /** Turns the plain step into the accelerated one. */
  improve(direction: Float64Array): void {
    if (this.isFresh) this.count = 0;
    else this.remember(direction);
    this.lastDirection.set(direction);
    for (let k = 0; k < this.count; k++)
      subtract(direction, this.inner(this.lastDirection, this.changes[k]), this.effects[k]);
    this.lastStep.set(direction);
  }

  private remember(direction: Float64Array): void {
    const [change, effect] = [this.changes[this.count], this.effects[this.count]];
    for (let j = 0; j < change.length; j++) {
      change[j] = direction[j] - this.lastDirection[j];
      effect[j] = this.lastStep[j] + change[j];
    }
    const before = this.inner(change, change);
    for (let k = 0; k < this.count; k++) {
      const overlap = this.inner(change, this.changes[k]);
      subtract(change, overlap, this.changes[k]);
      subtract(effect, overlap, this.effects[k]);
    }
    const after = this.inner(change, change);
    // Start afresh if the change nearly lies in the span of the earlier ones: normalising it would magnify rounding error.
    if (!(after > 1e-4 * before)) {
      this.count = 0;
      return;
    }
    const factor = 1 / Math.sqrt(after);
    for (let j = 0; j < change.length; j++) {
      change[j] *= factor;
      effect[j] *= factor;
    }
    this.count++;
  }

  private inner(a: Float64Array, b: Float64Array): number {
    let total = 0;
    for (let j = 0; j < a.length; j++) total += this.weights[j] * a[j] * b[j];
    return total;
  }
}

function subtract(out: Float64Array, factor: number, x: Float64Array): void {
  for (let j = 0; j < out.length; j++) out[j] -= factor * x[j];
}
