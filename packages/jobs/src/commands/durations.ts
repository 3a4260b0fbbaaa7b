// How long each solver takes on one core, from the size of its input. Each rate is only an order of magnitude, in
// seconds for one unit of the work that dominates; `pnpm bench` times such cases.
import type { Forecast } from "../output/forecast.ts";

/** For each pair of a linear problem that is solved exactly, and for each pair of one with entropy. */
const PAIR = { exact: 1e-8, soft: 3e-7 };
/** The same for each stored entry of a sparse cost. */
const ENTRY = { exact: 1e-5, soft: 3e-6 };
/** So many coordinates double the work on a pair. */
const WIDE = 40;
/** For each term of the four-index sum under the absolute loss: summed once for exact plans, and often for soft ones. */
const TERM = { exact: 5e-10, soft: 3e-8 };
/** For each of the n m (n + m) terms of Gromov-Wasserstein's matrix products. */
const PRODUCT = { exact: 1e-10, soft: 3e-9 };
/** For each entry of the table, cluster and run of a co-clustering. */
const MOVE = { "coot-free": 2e-8, coot: 5e-7 };
/** For each point and direction of a sliced distance. */
const SLICE = 1e-7;
/** The rounds of a barycenter take about as long as solving each table this many times from nothing. */
const ROUNDS = 8;

interface Size {
  readonly rows: number;
  readonly columns: number;
}

/** The flags of `align` and `gw` that bear on their time. */
interface Descent {
  readonly loss: string;
  readonly restarts: number;
  readonly rho?: unknown;
}

const kindOf = (soft: boolean): "soft" | "exact" => (soft ? "soft" : "exact");

/** `width` is the points' number of coordinates, and `entries` that of a cost that stays sparse. */
export function forecastTransport(
  { rows, columns, width = 0, entries }: Size & { readonly width?: number; readonly entries?: number },
  soft: boolean,
): Forecast {
  const kind = kindOf(soft);
  return {
    seconds: entries === undefined ? linearSeconds(rows * columns, width, soft) : ENTRY[kind] * entries,
    quicker: anyOf([
      soft && entries === undefined && "solve exactly by leaving out --epsilon",
      soft && "raise --epsilon or --tolerance",
      entries === undefined ? FEWER_ROWS : "list fewer pairs",
    ]),
  };
}

export function forecastAlignment(
  x: Size,
  y: Size,
  flags: Descent & {
    readonly epsilonSamples?: number;
    readonly epsilonFeatures?: number;
    readonly shuffles?: number;
  },
): Forecast {
  const [softSamples, softFeatures] = [flags.epsilonSamples, flags.epsilonFeatures].map(
    (epsilon) => Boolean(epsilon) || flags.rho !== undefined,
  );
  const [samples, features] = [x.rows * y.rows, x.columns * y.columns];
  const once =
    linearSeconds(samples, Math.min(x.columns, y.columns), softSamples) +
    linearSeconds(features, Math.min(x.rows, y.rows), softFeatures);
  const { seconds, quicker } = descentForecast(
    once,
    samples * features,
    softSamples || softFeatures,
    flags,
    "the epsilons",
  );
  const { shuffles = 0 } = flags;
  return {
    seconds: seconds * (1 + shuffles),
    quicker: anyOf([shuffles > 0 && "leave out --shuffles", quicker]),
  };
}

export function forecastGromov(
  n: number,
  m: number,
  flags: Descent & { readonly epsilon: number },
): Forecast {
  const soft = flags.epsilon > 0 || flags.rho !== undefined;
  return descentForecast(PRODUCT[kindOf(soft)] * n * m * (n + m), (n * m) ** 2, soft, flags, "--epsilon");
}

export function forecastSlices(points: number, width: number, directions: number): Forecast {
  return { seconds: SLICE * points * directions * (1 + width / (10 * WIDE)), quicker: "lower --sliced" };
}

/** The flags of `barycenter` and `distances` that bear on their time. */
interface Many {
  readonly method: "coot" | "wasserstein" | "gw";
  readonly restarts: number;
  readonly epsilon?: number;
}

export function forecastBarycenter(tables: readonly Size[], shape: Size, flags: Many): Forecast {
  const { seconds, quicker } = forecastPairs(
    tables.map((table) => [table, shape]),
    flags,
  );
  return { seconds: ROUNDS * seconds, quicker: anyOf(["lower --rows", quicker]) };
}

export function forecastDistances(tables: readonly Size[], flags: Many): Forecast {
  return forecastPairs(
    tables.flatMap((x, t) => tables.slice(0, t).map((y) => [x, y])),
    flags,
  );
}

function forecastPairs(
  pairs: readonly (readonly Size[])[],
  { method, restarts, epsilon = 0 }: Many,
): Forecast {
  const flags = { loss: "squared", restarts, epsilon, epsilonSamples: epsilon, epsilonFeatures: epsilon };
  const each = pairs.map(([x, y]): number => {
    if (method === "coot") return forecastAlignment(x, y, flags).seconds;
    if (method === "gw") return forecastGromov(x.rows, y.rows, flags).seconds;
    return (restarts + 1) * linearSeconds(x.rows * y.rows, x.columns, epsilon > 0);
  });
  return {
    seconds: each.reduce((a, b) => a + b),
    quicker: anyOf([
      epsilon > 0 && "solve exactly by leaving out --epsilon",
      restarts > 0 && "make fewer --restarts",
      FEWER_ROWS,
    ]),
  };
}

/** `entries` are those that the method reads, and `clusters` is the sum of the numbers on both sides. */
export function forecastCoclustering(
  entries: number,
  clusters: number,
  runs: number,
  method: keyof typeof MOVE,
): Forecast {
  return {
    seconds: MOVE[method] * entries * clusters * runs,
    quicker: anyOf([
      method === "coot" && "leave out --method coot",
      runs > 1 && "make one run with --restarts 0",
      "give small numbers for --rows and --columns",
      "use a sample of the rows",
    ]),
  };
}

const FEWER_ROWS = "use a sample of the rows (a tenth of each table takes a hundredth of the time, or less)";

function linearSeconds(pairs: number, width: number, soft: boolean): number {
  return PAIR[kindOf(soft)] * pairs * (1 + width / WIDE);
}

function descentForecast(
  once: number,
  terms: number,
  soft: boolean,
  { loss, restarts, rho }: Descent,
  epsilon: string,
): Forecast {
  const summed = loss === "absolute" ? TERM[kindOf(soft)] * terms : 0;
  return {
    seconds: (once + summed) * (restarts + 1),
    quicker: anyOf([
      summed > once && "use --loss squared",
      soft &&
        (rho === undefined
          ? `solve exactly by leaving out ${epsilon}`
          : "solve exactly with --mass in place of --rho"),
      restarts > 0 && "make fewer --restarts",
      FEWER_ROWS,
    ]),
  };
}

function anyOf(remedies: readonly (string | false)[]): string {
  return remedies.filter(Boolean).join(", or ");
}
