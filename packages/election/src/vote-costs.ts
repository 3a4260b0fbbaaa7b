import { dot } from "@coot/core/internal/matrix";
import type { Votes } from "./votes.ts";

/** Above any cost: with 12 candidates, none exceeds 72. */
const LARGEST = 127;
const EACH_BYTE = 0x01010101;

/**
 * The cost Σ_k |X_ik − Y_jσ(k)| of each pair of votes, for every prefix of a matching σ of the candidates.
 * A cost is at most m²/2, so it fits in a byte, and one 32-bit operation adds or compares four.
 */
export class VoteCosts {
  private readonly a: Votes;
  private readonly b: Votes;
  /** The 32-bit words in a row of costs. */
  private readonly words: number;
  /** For each partner l and rank r, the row |r − Y_jl|. */
  private readonly displacements: Int32Array;
  /** Level k holds the costs over the first k candidates. */
  private readonly levels: Int32Array[];
  private readonly bytes: Uint8Array[];
  private readonly columnMinima: Int32Array;

  constructor(a: Votes, b: Votes) {
    const { rows, columns: candidates, data } = b.ranks;
    this.a = a;
    this.b = b;
    this.words = Math.ceil(rows / 4);
    this.displacements = new Int32Array(candidates * candidates * this.words);
    this.levels = Array.from({ length: candidates + 1 }, () => new Int32Array(a.ranks.rows * this.words));
    this.bytes = this.levels.map((level) => new Uint8Array(level.buffer));
    this.columnMinima = new Int32Array(this.words);
    // The padding at the end of a row must never be its minimum.
    for (let i = 0; i < a.ranks.rows; i++)
      this.bytes[0].fill(LARGEST, 4 * i * this.words + rows, 4 * (i + 1) * this.words);
    const table = new Uint8Array(this.displacements.buffer);
    for (let p = 0; p < candidates * candidates; p++) {
      const [l, rank] = [Math.floor(p / candidates), p % candidates];
      for (let j = 0; j < rows; j++)
        table[4 * p * this.words + j] = Math.abs(rank - data[j * candidates + l]);
    }
  }

  /** Fills level k + 1, with candidate k paired with l. */
  pair(k: number, l: number): void {
    const { words, displacements } = this;
    const { rows, columns, data } = this.a.ranks;
    const from = this.levels[k];
    const to = this.levels[k + 1];
    for (let i = 0, p = 0; i < rows; i++) {
      const row = ((l * columns + data[i * columns + k]) * words) | 0;
      for (let w = 0; w < words; w++, p++) to[p] = from[p] + displacements[row + w];
    }
  }

  /** The costs of vote i at a level, sharing memory. */
  row(level: number, i: number): Uint8Array {
    return this.bytes[level].subarray(4 * i * this.words, 4 * i * this.words + this.b.ranks.rows);
  }

  /**
   * A lower bound on the cheapest matching of the voters at a level: the value of the feasible potentials f = the row
   * minima and g = the column minima of what f leaves. It may stop early once it reaches `enough`.
   */
  lowerBound(level: number, enough: number): number {
    const { words } = this;
    const costs = this.levels[level];
    const minima = this.columnMinima.fill(LARGEST * EACH_BYTE);
    const { counts } = this.a;
    let bound = 0;
    for (let i = 0, from = 0; i < counts.length; i++, from += words) {
      let four = LARGEST * EACH_BYTE;
      for (let w = 0; w < words; w++) four = smallerBytes(four, costs[from + w]);
      const two = smallerBytes(four, four >> 16);
      const least = smallerBytes(two, two >> 8) & 255;
      const shift = Math.imul(least, EACH_BYTE);
      for (let w = 0; w < words; w++) minima[w] = smallerBytes(minima[w], (costs[from + w] - shift) | 0);
      bound += counts[i] * least;
      if (bound >= enough) return bound;
    }
    return bound + dot(this.b.counts, new Uint8Array(minima.buffer));
  }
}

/** The smaller of each of four pairs of bytes below 128. A byte of 128 + a − b keeps its top bit just where a ≥ b. */
function smallerBytes(a: number, b: number): number {
  const tops = ((a | ~0x7f7f7f7f) - b) & ~0x7f7f7f7f;
  const mask = (tops - (tops >>> 7)) | 0;
  return a ^ ((a ^ b) & mask);
}
