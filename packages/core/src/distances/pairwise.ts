// The value of every pair of tables. The pairs do not depend on each other, so threads solve them side by side.

import { coot } from "../coot/coot.ts";
import type { CootOptions } from "../coot/types.ts";
import type { Distance } from "../costs/clouds.ts";
import { ROUNDING } from "../descent/minimise.ts";
import { matchProfiles, profileStarts } from "../descent/profiles.ts";
import { defineSearch, type Runner } from "../descent/search.ts";
import { sideBySide } from "../descent/side-by-side.ts";
import { describePosition, InputError, restate } from "../error.ts";
import { gromovWasserstein } from "../gromov/gromov-wasserstein.ts";
import { emd } from "../linear/emd.ts";
import { zeros } from "../matrix/dense.ts";
import { isLarge } from "../matrix/limits.ts";
import { isSparse, sparseToDense } from "../matrix/sparse.ts";
import type { DenseMatrix, Matrix } from "../matrix/types.ts";
import type { Status } from "../status.ts";

export interface Pairwise {
  /** What messages call the tables. */
  readonly names: readonly string[];
  readonly matrices: readonly Matrix[];
  readonly method: "coot" | "wasserstein" | "gw";
  readonly distance: Distance | undefined;
  readonly options: Pick<CootOptions, "restarts" | "seed" | "maxIterations" | "tolerance">;
}

interface Solved {
  readonly value: number;
  readonly status: Status;
}

const SEARCH = /* @__PURE__ */ defineSearch(import.meta.url, "distances", prepare);

/** The symmetric matrix of values, and the status of the first pair that fell short, if any did. */
export function solvePairs(
  input: Pairwise,
  onPair: (done: number, count: number) => void,
): { distances: DenseMatrix; status: Status } {
  const { matrices } = input;
  const { length } = matrices;
  const pairs = pairsOf(length);
  const distances = zeros(length, length);
  let [done, status]: [number, Status] = [0, "converged"];
  const runs = {
    count: pairs.length,
    bytes: bytesOf(matrices),
    input: (): Pairwise => input,
    run: prepare(input),
  };
  for (const output of sideBySide(SEARCH, runs)) {
    const [[s, t], solved] = [pairs[done], output()];
    distances.data[s * length + t] = distances.data[t * length + s] = solved.value;
    if (status === "converged") status = solved.status;
    onPair(++done, pairs.length);
  }
  return { distances, status };
}

/** Each s < t. */
function pairsOf(count: number): (readonly [number, number])[] {
  return Array.from({ length: count }, (_, t) => Array.from({ length: t }, (_, s) => [s, t] as const)).flat();
}

function prepare({ names, matrices, method, distance, options }: Pairwise): Runner<null, Solved> {
  const pairs = pairsOf(matrices.length);
  function solve(x: Matrix, y: Matrix, onIteration: () => boolean): Solved {
    if (method === "wasserstein") return emd({ x, y, distance }, { onIteration });
    const settings = { ...options, onIteration };
    const plain = (method === "gw" ? gromovWasserstein : coot)(x, y, settings);
    // A poor local optimum would make two similar tables look far apart, so the profiles' starts are tried too.
    if (plain.value === 0 || [x, y].some((table) => isSparse(table) && isLarge(table.rows * table.columns)))
      return plain;
    const [first, second] = [x, y].map((table) => (isSparse(table) ? sparseToDense(table) : table));
    const once = { ...settings, restarts: 0, perturb: false };
    const others =
      method === "gw"
        ? [gromovWasserstein(x, y, { ...once, start: matchProfiles(first, second) })]
        : Array.from(profileStarts(first, second), (start) => coot(x, y, { ...once, start }));
    return [plain, ...others].reduce((best, run) => (run.value < (1 - ROUNDING) * best.value ? run : best));
  }
  return (index, report) => {
    const [s, t] = pairs[index];
    try {
      const { value, status } = solve(matrices[s], matrices[t], () => report(null));
      return { value, status };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const files: Record<string, string> = { x: names[s], a: names[s], y: names[t], b: names[t] };
      const message = restate(error, { argument: (name) => files[name] ?? name, position: describePosition });
      throw new InputError(`${names[s]} against ${names[t]}: ${message}`);
    }
  };
}

/** A thread holds a copy of every table, and for the largest a few more copies and a cost against itself. */
function bytesOf(matrices: readonly Matrix[]): number {
  const sizes = matrices.map((matrix) => (isSparse(matrix) ? matrix.values : matrix.data).byteLength);
  const costs = matrices.map(({ rows, columns }) => Math.min(2 ** 28, 8 * Math.max(rows, columns) ** 2));
  return sizes.reduce((a, b) => a + b) + 8 * Math.max(...sizes) + Math.max(...costs);
}
