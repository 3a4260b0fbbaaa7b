import { counted, formatNumber, percent } from "../text.ts";

/** An alignment beside the same solve on tables whose structure is gone. A mismatch is a value per unit of mass. */
export interface Fit {
  readonly mismatch: number;
  /** The mismatch after each shuffle of the second table, in which every column is put in a random order of its own. */
  readonly shuffled: readonly number[];
  /** Whether the mismatch is lower than the shuffles' by more than their scatter explains. */
  readonly betterThanShuffled: boolean;
  /** Given if the solve was too costly to repeat, so that exact solves of random parts, at most this large, stood in. */
  readonly sample?: { readonly rows: number; readonly columns: number };
}

export function describeFit({ mismatch, shuffled, betterThanShuffled, sample }: Fit, second: string): string {
  const mean = shuffled.reduce((total, value) => total + value) / shuffled.length;
  const figures = `${formatNumber(mismatch, 3)} against ${formatNumber(mean, 3)}, the mean of ${counted(shuffled.length, "shuffle")}`;
  const baseline = `when the values in each column of ${second} are shuffled (${figures})`;
  const parts = sample
    ? `on random parts of at most ${sample.rows} x ${sample.columns}, solved exactly, `
    : "";
  if (betterThanShuffled) {
    const gain = 1 - mismatch / mean;
    return (
      `Better than chance: ${parts}the mismatch is ${gain < 0.01 ? "under 1%" : percent(gain)} lower than ${baseline}. ` +
      "The tables have a like structure, which does not prove each match right."
    );
  }
  return sample
    ? `Cannot tell: ${parts}the mismatch is not clearly lower than ${baseline}. The whole tables may still fit.`
    : `No better than chance: the mismatch is not clearly lower than ${baseline}. The matches may mean nothing, though further restarts can find better ones.`;
}
