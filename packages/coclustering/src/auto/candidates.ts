/** The most clusters that `"auto"` tries on a side. */
export const MOST_CLUSTERS = 40;

/** The numbers of clusters that are tried first. Those in between are tried only near the best. */
const LADDER = [1, 2, 3, 4, 5, 6, 8, 10, 13, 16, 20, 25, 32, MOST_CLUSTERS];
/** A climb goes this many steps past the best number. */
const PATIENCE = 2;

/** Goes up the ladder while `isBest`, which tries a number, keeps finding a new best. */
export function climb(limit: number, isBest: (clusters: number) => boolean): void {
  let failures = 0;
  for (const clusters of new Set(LADDER.map((step) => Math.min(step, limit)))) {
    failures = isBest(clusters) ? 0 : failures + 1;
    if (failures === PATIENCE) return;
  }
}

/** The numbers to compare with the best so far: 1, the next on each side, and the nearest steps of the ladder. */
export function rivalsOf(clusters: number, limit: number): number[] {
  const below = LADDER.filter((step) => step < clusters).slice(-1);
  const above = LADDER.filter((step) => step > clusters).slice(0, PATIENCE);
  return [1, ...below, clusters - 1, clusters + 1, ...above].filter(
    (rival) => rival >= 1 && rival <= Math.min(limit, MOST_CLUSTERS),
  );
}
