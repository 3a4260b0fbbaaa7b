import { auction, augmentPaths, type Matching } from "../../kernels/simplex/augmenting-paths.ts";
import { SparseBlock } from "../../kernels/sparse-block.ts";
import { withWorkspace } from "../../kernels/workspace.ts";
import { entryAt } from "../../matrix/sparse-entries.ts";
import type { SparseMatrix } from "../../matrix/types.ts";
import { largestMagnitude } from "../../matrix/vector.ts";

/** Rows scanned, or bids made, for each row of the cost: a brief try, and one before giving up. */
const [BRIEF, LONG] = [3, 200];
/** The auction's steps, as shares of the gap between a typical row's two best entries. */
const STEPS = [1 / 2, 1 / 16, 1 / 128, 1 / 1024];
const SAMPLED_ROWS = 128;
/** Potentials this many times the costs in use would round too much of them away. */
const SWAMPING = 2 ** 16;

/**
 * The cheapest assignment on the stored entries, for no more rows than columns. Returns nothing if there is none, or if
 * the network simplex would be quicker or more precise.
 *
 * Augmenting paths solve an easy problem at once. A harder square one first gets nearly optimal potentials from an
 * auction, which keeps the paths short.
 */
export function matchSparse(cost: SparseMatrix): Matching | undefined {
  return withWorkspace((workspace) => {
    const block = new SparseBlock(workspace, cost);
    if (cost.rows < cost.columns) return augmentPaths(block, LONG);
    const easy = workspace.scoped(() => augmentPaths(block, BRIEF));
    if (easy) return easy;
    const gap = typicalGap(cost);
    const steps = gap < 1e290 ? STEPS.map((share) => share * gap) : [];
    const matching = augmentPaths(block, LONG, auction(block, steps, LONG));
    if (!matching) return undefined;
    const used = matching.matches.reduce((most, j, i) => Math.max(most, Math.abs(entryAt(cost, i, j))), 0);
    return largestMagnitude(matching.potentials) <= SWAMPING * used ? matching : undefined;
  });
}

/** The median, over a sample of rows, of the gap between the two least distinct entries. Infinity if no row has two. */
function typicalGap({ rows, rowStarts, values }: SparseMatrix): number {
  const gaps: number[] = [];
  for (let i = 0; i < rows; i += Math.ceil(rows / SAMPLED_ROWS)) {
    const row = values.slice(rowStarts[i], rowStarts[i + 1]).sort();
    const next = row.find((cost) => cost > row[0]);
    if (next !== undefined) gaps.push(next - row[0]);
  }
  return gaps.sort((a, b) => a - b)[gaps.length >> 1] ?? Infinity;
}

/** The rows' potentials, for which each matched pair has a reduced cost of 0. */
export function rowPotentials(cost: SparseMatrix, { matches, potentials }: Matching): Float64Array {
  return new Float64Array(matches.length).map(
    (_, i) => entryAt(cost, i, matches[i]) - potentials[matches[i]],
  );
}
