import { InputError } from "@coot/core";
import {
  type DataSetName,
  ensureData,
  type Labelled,
  loadOffice,
  missingFiles,
  type OfficeFeatures,
} from "@coot/data-scripts";
import { cached } from "../../runner/job.ts";
import { tell } from "../../runner/messages.ts";
import { type Network, simulateDomain } from "./simulate.ts";

/** From the best to the last resort. */
export const DATASETS = ["paper", "decaf6", "simulated"] as const;
export const DIRECTIONS = ["decaf-googlenet", "googlenet-decaf"] as const;

const DOMAINS = { C: "caltech10", A: "amazon", W: "webcam", D: "dslr" } as const;

export type Dataset = (typeof DATASETS)[number];
export type Direction = (typeof DIRECTIONS)[number];
export type Domain = keyof typeof DOMAINS;
export type Pair = `${Domain}-${Domain}`;

/** One domain as one network sees it. */
export type View = readonly [network: Network, domain: Domain];

function pairsOf(domains: readonly Domain[]): Pair[] {
  return domains.flatMap((first) => domains.map((second): Pair => `${first}-${second}`));
}

export const PAIRS: readonly Pair[] = pairsOf(["C", "A", "W", "D"]);

export const DEFAULT_PAIRS: Readonly<Record<Dataset, readonly Pair[]>> = {
  paper: pairsOf(["C", "A", "W"]),
  decaf6: pairsOf(["A", "W"]),
  simulated: pairsOf(["A", "W"]),
};

const DESCRIPTIONS: Readonly<Record<Dataset, string>> = {
  paper: "the paper's own CaffeNet and GoogleNet features.",
  decaf6: "a STAND-IN, with the paper's GoogleNet features but another edition of Decaf.",
  simulated: "GENERATED DATA. Its results cannot be compared with the paper's.",
};

/** The side named first, in the direction and in the pair, is the one whose labels are predicted: the target. */
export function viewsOf(direction: Direction, pair: Pair): { source: View; target: View } {
  const networks = direction.split("-") as Network[];
  const domains = pair.split("-") as Domain[];
  return { target: [networks[0], domains[0]], source: [networks[1], domains[1]] };
}

/** The rows drawn from each class, on both sides. The smallest class of dslr has only 8. */
export function rowsPerClass(pair: Pair): number {
  return pair.includes("D") ? 8 : 20;
}

function featuresOf(dataset: Dataset, network: Network): OfficeFeatures {
  if (network === "googlenet") return "googlenet1024";
  return dataset === "paper" ? "caffenet4096" : "decaf6";
}

export function dataOf(dataset: Dataset, direction: Direction, pair: Pair): DataSetName[] {
  if (dataset === "simulated") return [];
  return Object.values(viewsOf(direction, pair)).map(
    ([network, domain]) => `office/${featuresOf(dataset, network)}/${DOMAINS[domain]}` as DataSetName,
  );
}

export const loadView: (dataset: Dataset, ...view: View) => Promise<Labelled> = cached(
  (dataset: Dataset, network: Network, domain: Domain) =>
    dataset === "simulated"
      ? simulateDomain(network, domain)
      : loadOffice(featuresOf(dataset, network), DOMAINS[domain]),
);

/**
 * The data set asked for or, for `auto`, the best that can be had, with a note that says which and why. The note is
 * stored with the results, so it names no folder of this machine.
 */
export async function chooseDataset(
  wanted: Dataset | "auto",
  directions: readonly Direction[],
  pairs: readonly Pair[] | undefined,
): Promise<{ dataset: Dataset; note: string }> {
  const reasons: string[] = [];
  for (const dataset of wanted === "auto" ? (["paper", "decaf6"] as const) : [wanted]) {
    const obstacle = await findObstacle(dataset, directions, pairs ?? DEFAULT_PAIRS[dataset]);
    if (obstacle === undefined) return announce(dataset, reasons);
    if (wanted !== "auto") throw new InputError(obstacle.detail);
    tell(obstacle.detail);
    reasons.push(`Why not ${dataset}: ${obstacle.reason}.`);
  }
  return announce("simulated", reasons);
}

/** Fetches what the data set lacks, or says why it cannot be used. */
async function findObstacle(
  dataset: Dataset,
  directions: readonly Direction[],
  pairs: readonly Pair[],
): Promise<{ reason: string; detail: string } | undefined> {
  const absent = pairs
    .filter((pair) => dataset === "decaf6" && !DEFAULT_PAIRS.decaf6.includes(pair))
    .join(", ");
  if (absent !== "") {
    const detail = `decaf6 has only the pairs ${DEFAULT_PAIRS.decaf6.join(", ")}, not ${absent}`;
    return { reason: `it does not have ${absent}`, detail };
  }
  const names = [
    ...new Set(directions.flatMap((way) => pairs.flatMap((pair) => dataOf(dataset, way, pair)))),
  ];
  try {
    await ensureData(names);
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const missing = missingFiles(names).length;
    const fault = missing === 0 ? "a file of it is damaged" : `${missing} of its files cannot be had`;
    return { reason: `${fault} (see pnpm data:fetch)`, detail: error.message };
  }
}

function announce(dataset: Dataset, reasons: readonly string[]): { dataset: Dataset; note: string } {
  return { dataset, note: [`*** Data set ${dataset}: ${DESCRIPTIONS[dataset]} ***`, ...reasons].join("\n") };
}
