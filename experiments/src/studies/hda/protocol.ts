import type { ProtocolByDataset } from "../../report/study.ts";
import { choice } from "../../runner/flags.ts";
import { chooseDataset, DATASETS, DIRECTIONS } from "./datasets.ts";
import { DSLR_PAIRS } from "./tasks.ts";

const COMMON = "--nt 0,1,3,5 --repeats 10";

const DSLR = DIRECTIONS.map(
  (direction) => `${COMMON} --dataset paper --direction ${direction} --pairs ${DSLR_PAIRS[direction]}`,
);

export const protocol: ProtocolByDataset = {
  flag: {
    argument: "<name>",
    help: `the adaptation data: ${DATASETS.join(", ")}, or auto for paper if it can be had, else decaf6`,
    fallback: "auto",
    parse: choice(["auto", ...DATASETS]),
  },
  generated: ["simulated"],
  async commands(wanted: string): Promise<string[]> {
    const dataset = wanted === "auto" ? await bestDataset() : wanted;
    const main = `${COMMON} --dataset ${dataset} --direction ${DIRECTIONS.join()}`;
    return dataset === "simulated" ? [main] : [main, ...DSLR];
  },
  datasetOf: ({ settings }) => String(settings.dataset),
};

/** Resolves `auto` here, so that the published notes do not carry this machine's reasons. Never generated data. */
async function bestDataset(): Promise<string> {
  const { dataset } = await chooseDataset("auto", DIRECTIONS, undefined);
  return dataset === "paper" ? "paper" : "decaf6";
}
